# Dutch word formation. The shared templates are in ../common.tpl.

# A long vowel is single in an open syllable, and a consonant after a short one is doubled.
OPEN_SYLLABLE: (<spelling stem> = "aa>a","ee>e","oo>o","uu>u").
CLOSED_SYLLABLE: (<spelling stem> = "a>aa","e>ee","o>oo","u>uu").
# The first template of each pair is for suffixes that begin with a vowel.
DEVERBAL: (<base pos> = VERB <base length> = 4 <spelling usual> = "en>").
VERB_STEM: (DEVERBAL CLOSED_SYLLABLE <spelling also> = "&en>","ven>f","zen>s").
DENOMINAL: (OPEN_SYLLABLE <base pos> = NOUN,PROPN <spelling also> = ">&","e>","f>v","s>z").
LINKED: (<base pos> = NOUN,PROPN <spelling also> = ">s",">e",">en",">&e",">&en").
DEADJECTIVAL: (<base pos> = ADJ).
LEARNED: (OPEN_SYLLABLE <base pos> = ADJ,NOUN,PROPN
  <spelling also> = "e>","a>","ie>","iek>","ië>","um>","us>","isch>","isme>","eel>al","ief>iv","iek>ic","el>il").
LATINATE: (DEVERBAL !<spelling usual> = "eren>" <spelling also> = "ceren>c").
PLURAL_S: (<class> = plural_s).
PLURAL_EN: (<class> = plural_en).

# Nouns
-heid = (DEADJECTIVAL PROPERTY_NOUN COMMON TRUSTED !<class> = plural_heden).
-igheid = (DENOMINAL PROPERTY_NOUN COMMON !<base pos> = ADJ !<class> = plural_heden).
-iteit = (LEARNED PROPERTY_NOUN COMMON TRUSTED FAMILY !PLURAL_EN !<base pos> = ADJ).
-te = (DEADJECTIVAL PROPERTY_NOUN COMMON).
-ing = (DEVERBAL ACTION_NOUN COMMON TRUSTED FAMILY !PLURAL_EN).
-atie = (LATINATE ACTION_NOUN COMMON TRUSTED FAMILY !PLURAL_S).
-age = (LATINATE ACTION_NOUN COMMON !PLURAL_S).
-ement = (LATINATE ACTION_NOUN NEUTER TRUSTED !PLURAL_EN).
-enis = (DEVERBAL ACTION_NOUN COMMON TRUSTED !PLURAL_EN).
-erij = (DEVERBAL ACTION_NOUN COMMON TRUSTED !PLURAL_EN).
-ij = (DENOMINAL PLACE_NOUN COMMON !PLURAL_EN <base ending> = er,aar).
-sel = (VERB_STEM THING_NOUN NEUTER TRUSTED !PLURAL_S).
-er = (DEVERBAL AGENT_NOUN COMMON FAMILY !PLURAL_S <dummy> = 6).
-er/person = (DENOMINAL PERSON_NOUN COMMON !PLURAL_S).
-der = (VERB_STEM AGENT_NOUN COMMON !PLURAL_S <base ending> = ren).
-aar = (DEVERBAL AGENT_NOUN COMMON TRUSTED !PLURAL_S <base ending> = elen,enen,eren,igen).
-enaar = (DENOMINAL PERSON_NOUN COMMON TRUSTED !PLURAL_S).
-ster = (VERB_STEM AGENT_NOUN COMMON TRUSTED !PLURAL_S).
-ant = (LATINATE AGENT_NOUN COMMON TRUSTED).
-ator = (LATINATE AGENT_NOUN COMMON TRUSTED).
-eur = (LATINATE AGENT_NOUN COMMON TRUSTED).
-ist = (LEARNED PERSON_NOUN COMMON TRUSTED FAMILY !PLURAL_EN).
-iaan = (LEARNED PERSON_NOUN COMMON).
-icus = (LEARNED PERSON_NOUN COMMON).
-ier = (LEARNED PERSON_NOUN COMMON).
-eling = (DENOMINAL PERSON_NOUN COMMON TRUSTED !PLURAL_EN !<base pos> = ADJ,NOUN).
-erik = (DENOMINAL PERSON_NOUN COMMON !PLURAL_EN !<base pos> = ADJ).
-es = (DENOMINAL FEMALE_NOUN COMMON !PLURAL_EN).
-in = (DENOMINAL FEMALE_NOUN COMMON !PLURAL_EN).
-e/female = (DENOMINAL FEMALE_NOUN COMMON !PLURAL_S <base ending> = ant,ent,ist,oog).
-e/person = (DENOMINAL PERSON_NOUN COMMON !PLURAL_EN !<base pos> = ADJ).
SMALL: (DIMINUTIVE NEUTER !PLURAL_S <base pos> = NOUN <dummy> = 3).
-je = SMALL.
-tje = (SMALL <spelling also> = "a>aa","o>oo","u>uu","é>ee","i>ie",">'").
-pje = (SMALL <base ending> = m).
-etje = (SMALL <spelling also> = ">&").
-kje = (SMALL <spelling usual> = "ing>in").
-schap = (LINKED STATUS_NOUN NEUTER TRUSTED !PLURAL_EN).
-dom = (LINKED STATUS_NOUN NEUTER !PLURAL_EN !<base pos> = ADJ,NOUN).
-isme = (LEARNED DOCTRINE_NOUN NEUTER TRUSTED FAMILY).
-iek = (LEARNED THING_NOUN COMMON).
-ie = (LEARNED THING_NOUN COMMON).
ge-te = (LINKED COLLECTIVE_NOUN NEUTER).
ge-/noun = (VERB_STEM ACTION_NOUN NEUTER !<spelling usual> = "en>").
0/infinitive = (CONVERSION ACTION_NOUN NEUTER <base pos> = VERB).

# Adjectives
-baar = (VERB_STEM POSSIBILITY_ADJECTIVE TRUSTED FAMILY).
-abel = (LATINATE POSSIBILITY_ADJECTIVE TRUSTED).
-elijk = (DEVERBAL POSSIBILITY_ADJECTIVE TRUSTED).
-elijk/noun = (DENOMINAL RELATIONAL_ADJECTIVE).
-lijk = (LINKED RELATIONAL_ADJECTIVE TRUSTED !<base pos> = ADJ,NOUN).
-ig = (DENOMINAL PROPERTY_ADJECTIVE TRUSTED).
-erig = (DEVERBAL PROPERTY_ADJECTIVE TRUSTED).
-isch = (LEARNED RELATIONAL_ADJECTIVE TRUSTED FAMILY !<base pos> = NOUN,PROPN).
-s = (LINKED RELATIONAL_ADJECTIVE !<spelling also> = "en>","e>").
-aans = (LEARNED RELATIONAL_ADJECTIVE TRUSTED !<semantics> = origin !<base pos> = NOUN,PROPN).
-ees = (LEARNED ORIGIN_WORD COMMON !<base pos> = PROPN).
-achtig = (LINKED SIMILATIVE_ADJECTIVE TRUSTED !<base pos> = ADJ,NOUN).
-vormig = (LINKED SIMILATIVE_ADJECTIVE TRUSTED !<base pos> = ADJ,NOUN).
-loos = (LINKED PRIVATIVE_ADJECTIVE TRUSTED).
-vrij = (LINKED PRIVATIVE_ADJECTIVE TRUSTED).
-vol = (LINKED PROPERTY_ADJECTIVE).
-rijk = (LINKED PROPERTY_ADJECTIVE).
-matig = (LINKED RELATIONAL_ADJECTIVE TRUSTED).
-kundig = (LINKED RELATIONAL_ADJECTIVE TRUSTED).
-zaam = (VERB_STEM PROPERTY_ADJECTIVE TRUSTED).
-end = (DEVERBAL ACTIVE_ADJECTIVE TRUSTED).
ge-d = (VERB_STEM PASSIVE_ADJECTIVE).
ge-t = (VERB_STEM PASSIVE_ADJECTIVE).
-aal = (LEARNED RELATIONAL_ADJECTIVE !<base pos> = NOUN).
-eel = (LEARNED RELATIONAL_ADJECTIVE !<base pos> = NOUN).
-air = (LEARNED RELATIONAL_ADJECTIVE !<base pos> = NOUN).
-eus = (LEARNED PROPERTY_ADJECTIVE TRUSTED !<base pos> = NOUN).
-ief = (DENOMINAL PROPERTY_ADJECTIVE TRUSTED FAMILY !<spelling usual> = "ie>" !<spelling also> = ">").
-esk = (LEARNED SIMILATIVE_ADJECTIVE TRUSTED).

# Adverbs
-erwijs = (DENOMINAL MANNER_ADVERB !<base pos> = ADJ).
-jes = (DENOMINAL MANNER_ADVERB !<base pos> = ADJ).
-gewijs = (LINKED MANNER_ADVERB TRUSTED).
-halve = (LINKED MANNER_ADVERB TRUSTED).
-waarts = (LINKED DIRECTION_ADVERB TRUSTED !<base pos> = ADV,NOUN).

# Verbs
-eren = (LEARNED ACTION_VERB <dummy> = 5).
-iseren = (LEARNED CAUSATIVE_VERB TRUSTED).
-ificeren = (LEARNED CAUSATIVE_VERB TRUSTED).
-en = (DENOMINAL ACTION_VERB !<base pos> = ADJ,NOUN).
be-en = (DENOMINAL CAUSATIVE_VERB !<base pos> = ADJ,NOUN).
ver-en = (DENOMINAL CAUSATIVE_VERB !<base pos> = ADJ,NOUN).
ont-en = (DENOMINAL CAUSATIVE_VERB !REVERSAL).

# Prefixes
be- = (VERB_PREFIX !<complements> = object).
ver- = (VERB_PREFIX !<complements> = object).
ont- = (VERB_PREFIX REVERSAL).
de- = (VERB_PREFIX REVERSAL).
her- = (PREFIX REPETITION).
mis- = (PREFIX WRONGLY).
wan- = (PREFIX WRONGLY).
on- = (NOMINAL_PREFIX NEGATION <dummy> = 7).
niet- = (NOMINAL_PREFIX NEGATION).
non- = (NOMINAL_PREFIX NEGATION).
anti- = (NOMINAL_PREFIX OPPOSITION TRUSTED).
aarts- = (NOMINAL_PREFIX INTENSITY).
oer- = (NOMINAL_PREFIX INTENSITY).
super- = (NOMINAL_PREFIX INTENSITY).
hyper- = (NOMINAL_PREFIX INTENSITY).
ultra- = (NOMINAL_PREFIX INTENSITY).
inter- = (NOMINAL_PREFIX BETWEEN).
sub- = (NOMINAL_PREFIX BELOW).
semi- = (NOMINAL_PREFIX HALF).
ex- = NOMINAL_PREFIX.
oud- = NOMINAL_PREFIX.
vice- = NOMINAL_PREFIX.

# A particle is nearly a word of its own, and adds nothing to a penalty.
PARTICLE: (VERB_PREFIX <separable> = yes <penalty> = 0).
aan- = PARTICLE.
achter- = PARTICLE.
af- = PARTICLE.
bij- = PARTICLE.
binnen- = PARTICLE.
buiten- = PARTICLE.
dicht- = PARTICLE.
door- = PARTICLE.
in- = PARTICLE.
los- = PARTICLE.
neer- = PARTICLE.
om- = PARTICLE.
onder- = PARTICLE.
op- = PARTICLE.
open- = PARTICLE.
rond- = PARTICLE.
tegen- = PARTICLE.
terug- = PARTICLE.
thuis- = PARTICLE.
toe- = PARTICLE.
uit- = PARTICLE.
vast- = PARTICLE.
voort- = PARTICLE.
vrij- = PARTICLE.
weg- = PARTICLE.
voor- = (PARTICLE BEFORE).
na- = (PARTICLE AFTER).
over- = (PARTICLE EXCESS).
mee- = (PARTICLE TOGETHER).
samen- = (PARTICLE TOGETHER).

# Combining forms
auto- = INITIAL_FORM.
bio- = INITIAL_FORM.
eco- = INITIAL_FORM.
elektro- = INITIAL_FORM.
euro- = INITIAL_FORM.
geo- = INITIAL_FORM.
macro- = INITIAL_FORM.
micro- = INITIAL_FORM.
mini- = INITIAL_FORM.
mono- = INITIAL_FORM.
multi- = INITIAL_FORM.
neo- = INITIAL_FORM.
neuro- = INITIAL_FORM.
pseudo- = INITIAL_FORM.
psycho- = INITIAL_FORM.
tele- = INITIAL_FORM.
"*o-" = ANY_INITIAL_FORM.
LINKING_O: (<spelling also> = ">o","e>o").
-logie = (SCIENCE_FORM COMMON LINKING_O).
-grafie = (SCIENCE_FORM COMMON LINKING_O).
-loog = (NOUN_FORM COMMON LINKING_O).
-theek = (NOUN_FORM COMMON LINKING_O).
-fobie = (NOUN_FORM COMMON LINKING_O).
-scoop = (NOUN_FORM COMMON LINKING_O).
-fiel = (ADJECTIVE_FORM LINKING_O).
# Of medicine and biology
-megalie = (NOUN_FORM COMMON LINKING_O).
-ectomie = (NOUN_FORM COMMON <spelling also> = "o>","e>").
-tomie = (NOUN_FORM COMMON LINKING_O).
-stomie = (NOUN_FORM COMMON LINKING_O).
-plastiek = (NOUN_FORM COMMON LINKING_O).
-scopie = (NOUN_FORM COMMON LINKING_O).
-metrie = (NOUN_FORM COMMON LINKING_O).
-pathie = (NOUN_FORM COMMON LINKING_O).
-algie = (NOUN_FORM COMMON <spelling also> = "o>","e>").
-emie = (NOUN_FORM COMMON <spelling also> = "o>","e>").
-penie = (NOUN_FORM COMMON LINKING_O).
-filie = (NOUN_FORM COMMON LINKING_O).
-trofie = (NOUN_FORM COMMON LINKING_O).
-plasie = (NOUN_FORM COMMON LINKING_O).
-plegie = (NOUN_FORM COMMON LINKING_O).
-genese = (NOUN_FORM COMMON LINKING_O).
-lyse = (NOUN_FORM COMMON LINKING_O).
-stase = (NOUN_FORM COMMON LINKING_O).
-urie = (NOUN_FORM COMMON <spelling also> = "o>","e>").
-rroe = (NOUN_FORM COMMON LINKING_O).
-therapie = (NOUN_FORM COMMON LINKING_O).
-cyt = (NOUN_FORM COMMON LINKING_O).
-blast = (NOUN_FORM COMMON LINKING_O).
-faag = (NOUN_FORM COMMON LINKING_O).
-foob = (ADJECTIVE_FORM LINKING_O).
-troof = (ADJECTIVE_FORM LINKING_O).
-troop = (ADJECTIVE_FORM LINKING_O).
-lytisch = (ADJECTIVE_FORM LINKING_O).
-toxisch = (ADJECTIVE_FORM LINKING_O).
-morf = (ADJECTIVE_FORM LINKING_O).

# Compounds and their linking letters
noun_first = (COMPOUND OPEN_SYLLABLE <base pos> = NOUN,PROPN <pos> = ADJ,NOUN,PROPN <spelling also> = ">s",">e",">en",">n",">er",">&e",">&en","f>ven","s>zen").
verb_first = (COMPOUND VERB_STEM <pos> = ADJ,NOUN !<base length> = 5).
modifier_first = (COMPOUND <base pos> = ADJ,ADP,ADV,NUM <pos> = ADJ,ADV,NOUN,VERB).
