# Spanish word formation. The shared templates are in ../common.tpl.

# A suffix takes the stress, so the base loses its accent or its diphthong.
UNSTRESSED: (<spelling stem> = "á>a","é>e","í>i","ó>o","ú>u","ie>e","ue>o").
# The first template keeps the theme vowel of the verb, and the second drops it.
THEMATIC: (<base pos> = VERB <base length> = 4 <spelling usual> = "ar>a","ir>i" <spelling also> = "er>e","er>i").
DEVERBAL: (THEMATIC !<spelling usual> = "ar>" !<spelling also> = "er>","ir>","car>qu","gar>gu","zar>c").
DENOMINAL: (UNSTRESSED <base pos> = NOUN,PROPN <spelling usual> = "o>"
  <spelling also> = ">","a>","e>","ia>","io>","co>qu","ca>qu","go>gu","ga>gu","z>c","za>c","zo>c").
NOMINAL: (DENOMINAL !<base pos> = ADJ,NOUN,PROPN).
DEADJECTIVAL: (DENOMINAL !<base pos> = ADJ).
MALE: (MASCULINE VARIABLE_GENDER).

# Adverbs
-mente = (MANNER_ADVERB FAMILY <dummy> = 3 <base pos> = ADJ <spelling usual> = "o>a" <spelling also> = ">","or>ora").

# Nouns
-ción = (THEMATIC ACTION_NOUN FEMININE TRUSTED FAMILY !<spelling also> = "tar>","ir>","uir>uc","ucir>uc").
-sión = (THEMATIC ACTION_NOUN FEMININE TRUSTED !<spelling usual> = "sar>" !<spelling also> = "dir>","der>","tir>").
-miento = (THEMATIC ACTION_NOUN MASCULINE TRUSTED FAMILY).
-dura = (THEMATIC ACTION_NOUN FEMININE).
-ncia = (THEMATIC ACTION_NOUN FEMININE).
-nza = (THEMATIC ACTION_NOUN FEMININE).
-aje = (DEVERBAL ACTION_NOUN MASCULINE TRUSTED).
-aje/noun = (DENOMINAL COLLECTIVE_NOUN MASCULINE).
-o = (DEVERBAL ACTION_NOUN MASCULINE).
-e = (DEVERBAL ACTION_NOUN MASCULINE).
-ido/noun = (DEVERBAL ACTION_NOUN MASCULINE).
-a = (DEVERBAL ACTION_NOUN FEMININE).
-ada/verb = (DEVERBAL ACTION_NOUN FEMININE).
-idad = (DEADJECTIVAL PROPERTY_NOUN FEMININE TRUSTED FAMILY !<spelling also> = ">","e>","ble>bil","z>c").
-edad = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-dad = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-ez = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-eza = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-ura = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-itud = (DEADJECTIVAL PROPERTY_NOUN FEMININE).
-cia = (PROPERTY_NOUN FEMININE <base pos> = ADJ <spelling usual> = "nte>n").
-ía = (NOMINAL STATUS_NOUN FEMININE).
-ería = (NOMINAL PLACE_NOUN FEMININE TRUSTED).
-dor = (THEMATIC AGENT_WORD MALE TRUSTED FAMILY).
-dora = (THEMATIC INSTRUMENT_NOUN FEMININE TRUSTED).
-dero = (THEMATIC PLACE_NOUN MASCULINE).
-nte = (THEMATIC AGENT_WORD TRUSTED FAMILY !<spelling usual> = "ar>a" !<spelling also> = "er>e","er>ie","ir>e","ir>ie").
-ero = (DENOMINAL PERSON_WORD MALE TRUSTED).
-era = (DENOMINAL INSTRUMENT_NOUN FEMININE).
-ista = (NOMINAL PERSON_WORD TRUSTED FAMILY).
-ismo = (NOMINAL DOCTRINE_NOUN MASCULINE TRUSTED FAMILY).
-ano = (DENOMINAL ORIGIN_WORD MALE).
-iano = (DENOMINAL ORIGIN_WORD MALE).
-eño = (DENOMINAL ORIGIN_WORD MALE).
-és = (DENOMINAL ORIGIN_WORD MALE).
-ino = (DENOMINAL ORIGIN_WORD MALE).
-ense = (DENOMINAL ORIGIN_WORD TRUSTED).
-esa = (DENOMINAL FEMALE_NOUN FEMININE).
-ito = (NOMINAL DIMINUTIVE MASCULINE).
-illo = (NOMINAL DIMINUTIVE MASCULINE).
-ete = (NOMINAL DIMINUTIVE MASCULINE).
-ín = (NOMINAL DIMINUTIVE MASCULINE).
-uelo = (NOMINAL DIMINUTIVE MASCULINE).
-ita = (NOMINAL DIMINUTIVE FEMININE !<spelling usual> = "a>" !<spelling also> = ">","o>","e>","ca>qu","ga>gu","za>c").
-illa = (NOMINAL DIMINUTIVE FEMININE !<spelling usual> = "a>" !<spelling also> = ">","o>","e>","ca>qu","ga>gu","za>c").
-eta = (NOMINAL DIMINUTIVE FEMININE !<spelling usual> = "a>" !<spelling also> = ">","o>","e>","ca>qu","ga>gu","za>c").
-cito = (NOMINAL DIMINUTIVE MASCULINE !<spelling usual> = ">" !<spelling also> = "o>e",">e").
-cillo = (NOMINAL DIMINUTIVE MASCULINE !<spelling usual> = ">" !<spelling also> = "o>e",">e").
-cita = (NOMINAL DIMINUTIVE FEMININE !<spelling usual> = ">" !<spelling also> = "a>e",">e").
-ón = (NOMINAL AUGMENTATIVE MALE).
-ote = (NOMINAL AUGMENTATIVE MALE).
-azo = (DENOMINAL AUGMENTATIVE MASCULINE TRUSTED).
-ada = (DENOMINAL COLLECTIVE_NOUN FEMININE).
-ato = (DENOMINAL STATUS_NOUN MASCULINE).
-azgo = (DENOMINAL STATUS_NOUN MASCULINE).
-itis = (DENOMINAL DISEASE_NOUN FEMININE TRUSTED).
-osis = (DENOMINAL DISEASE_NOUN FEMININE TRUSTED).
0/noun = (CONVERSION PERSON_NOUN <base pos> = ADJ).

# Adjectives
-ble = (THEMATIC POSSIBILITY_ADJECTIVE TRUSTED FAMILY).
-tivo = (THEMATIC ACTIVE_ADJECTIVE TRUSTED FAMILY).
-torio = (THEMATIC ACTIVE_ADJECTIVE TRUSTED).
-dizo = (THEMATIC ACTIVE_ADJECTIVE TRUSTED).
-ivo = (DENOMINAL RELATIONAL_ADJECTIVE !<spelling also> = "a>","e>","ción>t","sión>s").
-do = (THEMATIC PASSIVE_ADJECTIVE).
-ado = (DENOMINAL PROPERTY_ADJECTIVE).
-udo = (DENOMINAL PROPERTY_ADJECTIVE).
-iento = (DENOMINAL PROPERTY_ADJECTIVE).
-oso = (DENOMINAL PROPERTY_ADJECTIVE TRUSTED FAMILY).
-ico = (DENOMINAL RELATIONAL_ADJECTIVE TRUSTED !<spelling also> = ">","a>","e>","ía>","ia>","io>" !<spelling stem> = "a>á","e>é","i>í","o>ó","u>ú").
-ístico = (DENOMINAL RELATIONAL_ADJECTIVE TRUSTED).
-al = (DENOMINAL RELATIONAL_ADJECTIVE).
-ar/adjective = (DENOMINAL RELATIONAL_ADJECTIVE).
-ario = (DENOMINAL RELATIONAL_ADJECTIVE).
-il = (DENOMINAL RELATIONAL_ADJECTIVE).
-esco = (NOMINAL SIMILATIVE_ADJECTIVE).
-oide = (NOMINAL SIMILATIVE_ADJECTIVE).
-izo = (NOMINAL SIMILATIVE_ADJECTIVE).
-ísimo = (DEADJECTIVAL ELATIVE_ADJECTIVE <dummy> = 3 !<spelling also> = ">","e>","co>qu","go>gu","z>c","ble>bil").
-ito/adjective = (DEADJECTIVAL PROPERTY_ADJECTIVE !<semantics> = diminutive).

# Verbs
-ar = (NOMINAL ACTION_VERB).
-ear = (NOMINAL ACTION_VERB TRUSTED).
-izar = (NOMINAL CAUSATIVE_VERB TRUSTED FAMILY).
-ificar = (NOMINAL CAUSATIVE_VERB TRUSTED FAMILY).
-ecer = (NOMINAL CAUSATIVE_VERB).
a-ar = (NOMINAL CAUSATIVE_VERB).
en-ar = (NOMINAL CAUSATIVE_VERB).
em-ar = (NOMINAL CAUSATIVE_VERB).
en-ecer = (NOMINAL CAUSATIVE_VERB).
em-ecer = (NOMINAL CAUSATIVE_VERB).
des-ar = (NOMINAL CAUSATIVE_VERB !REVERSAL).

# Prefixes
# After a vowel, the r that begins a word is doubled.
DOUBLE_R: (<spelling start> = "r>rr").
re- = (PREFIX REPETITION).
des- = (PREFIX REVERSAL).
de- = (PREFIX REVERSAL).
dis- = (PREFIX REVERSAL).
in- = (NOMINAL_PREFIX NEGATION).
a- = (NOMINAL_PREFIX NEGATION).
im- = (NOMINAL_PREFIX NEGATION <base start> = b,p).
i- = (NOMINAL_PREFIX NEGATION <base start> = l).
ir- = (NOMINAL_PREFIX NEGATION <base start> = r).
mal- = (PREFIX WRONGLY).
anti- = (PREFIX DOUBLE_R OPPOSITION TRUSTED).
contra- = (PREFIX DOUBLE_R OPPOSITION TRUSTED).
sobre- = (PREFIX EXCESS TRUSTED).
hiper- = (PREFIX EXCESS TRUSTED).
super- = (NOMINAL_PREFIX DOUBLE_R INTENSITY TRUSTED).
ultra- = (NOMINAL_PREFIX DOUBLE_R INTENSITY TRUSTED).
archi- = (NOMINAL_PREFIX DOUBLE_R INTENSITY TRUSTED).
mega- = (NOMINAL_PREFIX DOUBLE_R INTENSITY TRUSTED).
sub- = (PREFIX BELOW).
infra- = (PREFIX BELOW).
pre- = (PREFIX DOUBLE_R BEFORE).
ante- = (PREFIX DOUBLE_R BEFORE).
pos- = (PREFIX AFTER).
post- = (PREFIX AFTER).
inter- = (PREFIX BETWEEN).
entre- = (PREFIX BETWEEN).
co- = (PREFIX TOGETHER).
con- = (PREFIX TOGETHER).
semi- = (NOMINAL_PREFIX DOUBLE_R HALF TRUSTED).
trans- = PREFIX.
tras- = PREFIX.
bi- = (NOMINAL_PREFIX DOUBLE_R).
ex- = (NOMINAL_PREFIX DOUBLE_R).
extra- = (NOMINAL_PREFIX DOUBLE_R).
intra- = (NOMINAL_PREFIX DOUBLE_R).
mini- = (NOMINAL_PREFIX DOUBLE_R).
pro- = (NOMINAL_PREFIX DOUBLE_R).
vice- = (NOMINAL_PREFIX DOUBLE_R).

# Combining forms
aero- = (INITIAL_FORM DOUBLE_R).
agro- = (INITIAL_FORM DOUBLE_R).
auto- = (INITIAL_FORM DOUBLE_R).
bio- = (INITIAL_FORM DOUBLE_R).
ciber- = (INITIAL_FORM DOUBLE_R).
eco- = (INITIAL_FORM DOUBLE_R).
electro- = (INITIAL_FORM DOUBLE_R).
foto- = (INITIAL_FORM DOUBLE_R).
geo- = (INITIAL_FORM DOUBLE_R).
hidro- = (INITIAL_FORM DOUBLE_R).
macro- = (INITIAL_FORM DOUBLE_R).
micro- = (INITIAL_FORM DOUBLE_R).
mono- = (INITIAL_FORM DOUBLE_R).
multi- = (INITIAL_FORM DOUBLE_R).
nano- = (INITIAL_FORM DOUBLE_R).
narco- = (INITIAL_FORM DOUBLE_R).
neo- = (INITIAL_FORM DOUBLE_R).
neuro- = (INITIAL_FORM DOUBLE_R).
poli- = (INITIAL_FORM DOUBLE_R).
pseudo- = (INITIAL_FORM DOUBLE_R).
psico- = (INITIAL_FORM DOUBLE_R).
radio- = (INITIAL_FORM DOUBLE_R).
tele- = (INITIAL_FORM DOUBLE_R).
"*o-" = ANY_INITIAL_FORM.
LINKING_O: (<spelling also> = ">o","a>o","e>o").
-logía = (SCIENCE_FORM FEMININE LINKING_O).
-grafía = (SCIENCE_FORM FEMININE LINKING_O).
-metría = (SCIENCE_FORM FEMININE LINKING_O).
-cracia = (NOUN_FORM FEMININE LINKING_O).
-fobia = (NOUN_FORM FEMININE LINKING_O).
-manía = (NOUN_FORM FEMININE LINKING_O).
-teca = (NOUN_FORM FEMININE LINKING_O).
-logo = (NOUN_FORM MALE <spelling usual> = "o>ó" <spelling also> = ">ó","a>ó","e>ó").
-metro = (NOUN_FORM MALE <spelling usual> = "o>ó" <spelling also> = ">ó","a>ó","e>ó").
-filo = (NOUN_FORM MALE <spelling usual> = "o>ó" <spelling also> = ">ó","a>ó","e>ó").
-cida = (ADJECTIVE_FORM <spelling also> = ">i","a>i","o>i").
-forme = (ADJECTIVE_FORM <spelling also> = ">i","a>i","o>i").
# Of medicine and biology
-megalia = (NOUN_FORM FEMININE LINKING_O).
-ectomía = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-tomía = (NOUN_FORM FEMININE LINKING_O).
-stomía = (NOUN_FORM FEMININE LINKING_O).
-plastia = (NOUN_FORM FEMININE LINKING_O).
-scopia = (NOUN_FORM FEMININE LINKING_O).
-patía = (NOUN_FORM FEMININE LINKING_O).
-algia = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-emia = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-penia = (NOUN_FORM FEMININE LINKING_O).
-filia = (NOUN_FORM FEMININE LINKING_O).
-trofia = (NOUN_FORM FEMININE LINKING_O).
-plasia = (NOUN_FORM FEMININE LINKING_O).
-plejia = (NOUN_FORM FEMININE LINKING_O).
-génesis = (NOUN_FORM FEMININE LINKING_O).
-lisis = (NOUN_FORM FEMININE LINKING_O).
-stasis = (NOUN_FORM FEMININE LINKING_O).
-uria = (NOUN_FORM FEMININE <spelling also> = "o>","e>").
-rrea = (NOUN_FORM FEMININE LINKING_O).
-terapia = (NOUN_FORM FEMININE LINKING_O).
-blasto = (NOUN_FORM MASCULINE LINKING_O).
-fago = (NOUN_FORM MASCULINE LINKING_O).
-fílico = (ADJECTIVE_FORM LINKING_O).
-fóbico = (ADJECTIVE_FORM LINKING_O).
-trófico = (ADJECTIVE_FORM LINKING_O).
-trópico = (ADJECTIVE_FORM LINKING_O).
-lítico = (ADJECTIVE_FORM LINKING_O).
-tóxico = (ADJECTIVE_FORM LINKING_O).
-morfo = (ADJECTIVE_FORM LINKING_O).
