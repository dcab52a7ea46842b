# French word formation. The shared templates are in ../common.tpl.

# The vowel of the last syllable depends on whether the next one is mute.
ACCENT: (<spelling stem> = "è>é","è>e","é>è","e>è").
DEVERBAL: (<base pos> = VERB <base length> = 4 <spelling usual> = "er>"
  <spelling also> = "ir>iss","ir>","re>","ger>ge","cer>ç").
LATINATE: (DEVERBAL !<spelling also> = "quer>c","ifier>ific").
DENOMINAL: (ACCENT <base pos> = NOUN,PROPN
  <spelling also> = "e>","a>","o>","ie>","es>","s>",">&","eau>el","que>c","f>v","x>s").
NOMINAL: (DENOMINAL !<base pos> = ADJ,NOUN,PROPN).
DEADJECTIVAL: (DENOMINAL !<base pos> = ADJ).
MALE: (MASCULINE VARIABLE_GENDER).

# Adverbs
-ment = (MANNER_ADVERB TRUSTED FAMILY <base pos> = ADJ <spelling also> = ">e",">&e","f>ve","eux>euse","er>ère","et>ète","c>que","ant>am","ent>em","e>é",">é").

# Nouns
-ation = (LATINATE ACTION_NOUN FEMININE TRUSTED FAMILY).
-tion = (DEVERBAL ACTION_NOUN FEMININE TRUSTED !<spelling usual> = "ter>" !<spelling also> = "ir>i","uer>u","er>i","uire>uc").
-ement = (DEVERBAL ACCENT ACTION_NOUN MASCULINE TRUSTED FAMILY !<spelling also> = "ir>iss","re>","yer>i","eler>ell").
-age = (DEVERBAL ACTION_NOUN MASCULINE TRUSTED FAMILY).
-age/noun = (DENOMINAL COLLECTIVE_NOUN MASCULINE).
-ure = (DEVERBAL ACTION_NOUN FEMININE).
-ance = (DEVERBAL ACTION_NOUN FEMININE).
-aison = (DEVERBAL ACTION_NOUN FEMININE).
-ade = (DEVERBAL ACTION_NOUN FEMININE).
-ce = (PROPERTY_NOUN FEMININE <base pos> = ADJ <spelling usual> = "nt>n").
-ité = (DEADJECTIVAL PROPERTY_NOUN FEMININE TRUSTED FAMILY !<spelling usual> = "e>" !<spelling also> = ">","ble>bil","que>c","f>v","eux>os","el>al","aire>ar").
-eté = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-itude = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-esse = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-ise = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-eur/property = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-ie = (NOMINAL STATUS_NOUN FEMININE).
-erie = (NOMINAL PLACE_NOUN FEMININE TRUSTED !<spelling also> = "e>","er>","ier>",">&").
-erie/verb = (DEVERBAL ACTION_NOUN FEMININE).
-eur = (DEVERBAL AGENT_WORD MALE TRUSTED FAMILY).
-euse = (DEVERBAL AGENT_NOUN FEMININE TRUSTED).
-ateur = (LATINATE AGENT_WORD MALE TRUSTED FAMILY).
-atrice = (LATINATE AGENT_NOUN FEMININE TRUSTED FAMILY).
-oir = (DEVERBAL INSTRUMENT_NOUN MASCULINE).
-oire = (DEVERBAL INSTRUMENT_NOUN FEMININE).
-ier = (DENOMINAL PERSON_WORD MALE TRUSTED).
-ière = (DENOMINAL FEMALE_NOUN FEMININE).
-ienne = (DENOMINAL FEMALE_NOUN FEMININE).
-esse/female = (DENOMINAL FEMALE_NOUN FEMININE).
-iste = (NOMINAL PERSON_WORD TRUSTED FAMILY).
-isme = (NOMINAL DOCTRINE_NOUN MASCULINE TRUSTED FAMILY).
-ien = (DENOMINAL ORIGIN_WORD MALE TRUSTED).
-ais = (DENOMINAL ORIGIN_WORD MALE TRUSTED).
-ois = (DENOMINAL ORIGIN_WORD MALE TRUSTED).
-ain = (DENOMINAL ORIGIN_WORD MALE).
-éen = (DENOMINAL ORIGIN_WORD MALE).
-in = (DENOMINAL ORIGIN_WORD MALE).
-ard = (NOMINAL PERSON_WORD MALE).
-ette = (DENOMINAL DIMINUTIVE FEMININE TRUSTED).
-elle = (DENOMINAL DIMINUTIVE FEMININE).
-et = (DENOMINAL DIMINUTIVE MASCULINE).
-on = (DENOMINAL DIMINUTIVE MASCULINE).
-ot = (DENOMINAL DIMINUTIVE MASCULINE).
-eau = (DENOMINAL DIMINUTIVE MASCULINE).
-at = (DENOMINAL STATUS_NOUN MASCULINE).
-ée = (DENOMINAL COLLECTIVE_NOUN FEMININE).
-aie = (DENOMINAL COLLECTIVE_NOUN FEMININE).
-aille = (DENOMINAL COLLECTIVE_NOUN FEMININE).
-ine = (DENOMINAL THING_NOUN FEMININE).
-ite = (DENOMINAL DISEASE_NOUN FEMININE).
-ose = (DENOMINAL DISEASE_NOUN FEMININE).
0/noun = (CONVERSION PERSON_NOUN <base pos> = ADJ).

# Adjectives
-able = (DEVERBAL POSSIBILITY_ADJECTIVE TRUSTED FAMILY).
-ible = (DEVERBAL POSSIBILITY_ADJECTIVE TRUSTED).
-tif = (DEVERBAL ACTIVE_ADJECTIVE TRUSTED FAMILY !<spelling usual> = "er>a" !<spelling also> = "quer>ca","ifier>ifica","ter>","ir>i").
-if = (DENOMINAL RELATIONAL_ADJECTIVE !<spelling usual> = "ion>" !<spelling also> = ">","e>").
-atoire = (LATINATE ACTIVE_ADJECTIVE TRUSTED).
-ant = (DEVERBAL AGENT_WORD MALE !<semantics> = active).
-é = (DEVERBAL PASSIVE_ADJECTIVE !<spelling also> = none).
-é/noun = (DENOMINAL PROPERTY_ADJECTIVE).
-u = (DENOMINAL PROPERTY_ADJECTIVE).
-ique = (DENOMINAL RELATIONAL_ADJECTIVE TRUSTED FAMILY !<spelling usual> = "ie>" !<spelling also> = ">","e>","a>","o>","isme>","se>t","e>at").
-al = (DENOMINAL RELATIONAL_ADJECTIVE).
-el = (DENOMINAL RELATIONAL_ADJECTIVE).
-iel = (DENOMINAL RELATIONAL_ADJECTIVE).
-aire = (DENOMINAL RELATIONAL_ADJECTIVE TRUSTED).
-eux = (DENOMINAL PROPERTY_ADJECTIVE TRUSTED).
-esque = (NOMINAL SIMILATIVE_ADJECTIVE TRUSTED).
-oïde = (NOMINAL SIMILATIVE_ADJECTIVE TRUSTED).
-âtre = (NOMINAL SIMILATIVE_ADJECTIVE TRUSTED).
-issime = (DEADJECTIVAL ELATIVE_ADJECTIVE TRUSTED).
-ième = (DENOMINAL RELATIONAL_ADJECTIVE !<base pos> = NUM !<spelling also> = "e>","q>qu","f>v").
in-able = (DEVERBAL POSSIBILITY_ADJECTIVE !NEGATION !<penalty> = 2).

# Verbs
-er = (NOMINAL ACTION_VERB).
-ir = (DEADJECTIVAL CAUSATIVE_VERB).
-iser = (NOMINAL CAUSATIVE_VERB TRUSTED FAMILY !<spelling also> = "e>","ie>","ique>","el>al","aire>ar","ble>bil","ain>an").
-ifier = (NOMINAL CAUSATIVE_VERB TRUSTED).
-oter = (DEVERBAL ACTION_VERB !<semantics> = diminutive).
-ouiller = (DEVERBAL ACTION_VERB !<semantics> = diminutive).
-ailler = (DEVERBAL ACTION_VERB !<semantics> = diminutive).
a-er = (NOMINAL CAUSATIVE_VERB).
en-er = (NOMINAL CAUSATIVE_VERB).
em-er = (NOMINAL CAUSATIVE_VERB).
a-ir = (NOMINAL CAUSATIVE_VERB).
dé-er = (NOMINAL CAUSATIVE_VERB !REVERSAL).

# Prefixes
BEFORE_VOWEL: (<base start> = a,e,é,h,i,o,u).
re- = (PREFIX REPETITION).
ré- = (PREFIX REPETITION BEFORE_VOWEL).
r- = (VERB_PREFIX REPETITION BEFORE_VOWEL).
dé- = (PREFIX REVERSAL).
dés- = (PREFIX REVERSAL BEFORE_VOWEL).
in- = (NOMINAL_PREFIX NEGATION).
a- = (NOMINAL_PREFIX NEGATION).
non- = (NOMINAL_PREFIX NEGATION).
im- = (NOMINAL_PREFIX NEGATION <base start> = b,m,p).
il- = (NOMINAL_PREFIX NEGATION <base start> = l).
ir- = (NOMINAL_PREFIX NEGATION <base start> = r).
mé- = (PREFIX WRONGLY).
mal- = (PREFIX WRONGLY).
anti- = (PREFIX OPPOSITION TRUSTED).
contre- = (PREFIX OPPOSITION TRUSTED).
sur- = (PREFIX EXCESS).
hyper- = (PREFIX EXCESS).
super- = (NOMINAL_PREFIX INTENSITY TRUSTED).
ultra- = (NOMINAL_PREFIX INTENSITY TRUSTED).
archi- = (NOMINAL_PREFIX INTENSITY TRUSTED).
méga- = (NOMINAL_PREFIX INTENSITY TRUSTED).
sous- = (PREFIX BELOW).
sub- = (PREFIX BELOW).
pré- = (PREFIX BEFORE).
post- = (PREFIX AFTER).
inter- = (PREFIX BETWEEN).
entre- = (PREFIX BETWEEN).
co- = (PREFIX TOGETHER).
semi- = (NOMINAL_PREFIX HALF).
demi- = (NOMINAL_PREFIX HALF).
en- = PREFIX.
trans- = PREFIX.
bi- = NOMINAL_PREFIX.
ex- = NOMINAL_PREFIX.
extra- = NOMINAL_PREFIX.
intra- = NOMINAL_PREFIX.
mini- = NOMINAL_PREFIX.
para- = NOMINAL_PREFIX.
pro- = NOMINAL_PREFIX.
tri- = NOMINAL_PREFIX.
vice- = NOMINAL_PREFIX.

# Combining forms
aéro- = INITIAL_FORM.
auto- = INITIAL_FORM.
bio- = INITIAL_FORM.
cyber- = INITIAL_FORM.
éco- = INITIAL_FORM.
électro- = INITIAL_FORM.
géo- = INITIAL_FORM.
hydro- = INITIAL_FORM.
macro- = INITIAL_FORM.
micro- = INITIAL_FORM.
mono- = INITIAL_FORM.
multi- = INITIAL_FORM.
nano- = INITIAL_FORM.
néo- = INITIAL_FORM.
neuro- = INITIAL_FORM.
photo- = INITIAL_FORM.
poly- = INITIAL_FORM.
pseudo- = INITIAL_FORM.
psycho- = INITIAL_FORM.
radio- = INITIAL_FORM.
télé- = INITIAL_FORM.
thermo- = INITIAL_FORM.
"*o-" = ANY_INITIAL_FORM.
LINKING_O: (<spelling also> = ">o","e>o","ie>o").
-logie = (SCIENCE_FORM FEMININE LINKING_O).
-graphie = (SCIENCE_FORM FEMININE LINKING_O).
-métrie = (SCIENCE_FORM FEMININE LINKING_O).
-cratie = (NOUN_FORM FEMININE LINKING_O).
-manie = (NOUN_FORM FEMININE LINKING_O).
-phobie = (NOUN_FORM FEMININE LINKING_O).
-thèque = (NOUN_FORM FEMININE LINKING_O).
-mètre = (NOUN_FORM MASCULINE LINKING_O).
-scope = (NOUN_FORM MASCULINE LINKING_O).
-logue = (NOUN_FORM LINKING_O <semantics> = person).
-phile = (ADJECTIVE_FORM LINKING_O !<pos> = ADJ,NOUN).
-phobe = (ADJECTIVE_FORM LINKING_O !<pos> = ADJ,NOUN).
-phone = (ADJECTIVE_FORM LINKING_O !<pos> = ADJ,NOUN).
-gène = (ADJECTIVE_FORM LINKING_O !<pos> = ADJ,NOUN).
-fère = (ADJECTIVE_FORM <spelling also> = ">i","e>i").
-forme = (ADJECTIVE_FORM <spelling also> = ">i","e>i").
-cide = (ADJECTIVE_FORM <spelling also> = ">i","e>i").
# Of medicine and biology
-mégalie = (NOUN_FORM FEMININE LINKING_O).
-ectomie = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-tomie = (NOUN_FORM FEMININE LINKING_O).
-stomie = (NOUN_FORM FEMININE LINKING_O).
-plastie = (NOUN_FORM FEMININE LINKING_O).
-scopie = (NOUN_FORM FEMININE LINKING_O).
-pathie = (NOUN_FORM FEMININE LINKING_O).
-algie = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-émie = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-pénie = (NOUN_FORM FEMININE LINKING_O).
-philie = (NOUN_FORM FEMININE LINKING_O).
-trophie = (NOUN_FORM FEMININE LINKING_O).
-plasie = (NOUN_FORM FEMININE LINKING_O).
-plégie = (NOUN_FORM FEMININE LINKING_O).
-genèse = (NOUN_FORM FEMININE LINKING_O).
-lyse = (NOUN_FORM FEMININE LINKING_O).
-stase = (NOUN_FORM FEMININE LINKING_O).
-urie = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-rrhée = (NOUN_FORM FEMININE LINKING_O).
-thérapie = (NOUN_FORM FEMININE LINKING_O).
-cyte = (NOUN_FORM MASCULINE LINKING_O).
-blaste = (NOUN_FORM MASCULINE LINKING_O).
-phage = (NOUN_FORM MASCULINE LINKING_O).
-philique = (ADJECTIVE_FORM LINKING_O).
-phobique = (ADJECTIVE_FORM LINKING_O).
-trophique = (ADJECTIVE_FORM LINKING_O).
-trope = (ADJECTIVE_FORM LINKING_O).
-lytique = (ADJECTIVE_FORM LINKING_O).
-toxique = (ADJECTIVE_FORM LINKING_O).
-morphe = (ADJECTIVE_FORM LINKING_O).
