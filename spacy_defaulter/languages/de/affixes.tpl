# German word formation. The shared templates are in ../common.tpl.

UMLAUT: (<spelling stem> = "a>ä","o>ö","u>ü").
# Structures show a verb by its stem: [dar+stell].
VERB_STEM: (<base hide> = en,n).
DEVERBAL: (VERB_STEM <base pos> = VERB <base length> = 4
  <spelling usual> = "en>","eln>el","ern>er" <spelling also> = "eln>l","nen>en").
DENOMINAL: (<base pos> = NOUN,PROPN <spelling also> = "e>","en>").
LINKED: (<base pos> = NOUN,PROPN <spelling also> = ">s",">n",">en",">es",">er","e>").
DEADJECTIVAL: (<base pos> = ADJ <spelling also> = "e>").
LEARNED: (<base pos> = ADJ,NOUN,PROPN
  <spelling also> = "e>","a>","o>","ie>","ik>","ien>","um>","us>","isch>","ismus>","ell>al","el>il","ös>os").
PLURAL_EN: (<class> = plural_en).
PLURAL_E: (<class> = plural_e).
PLURAL_ZERO: (<class> = plural_zero).
FEMININE_EN: (FEMININE PLURAL_EN).

# Nouns
-keit = (DEADJECTIVAL PROPERTY_NOUN TRUSTED !FEMININE_EN).
-heit = (DEADJECTIVAL PROPERTY_NOUN TRUSTED !FEMININE_EN !<base pos> = ADJ,NOUN).
-igkeit = (DEADJECTIVAL PROPERTY_NOUN !FEMININE_EN <base ending> = haft,los,e,t,u,ß).
-ität = (LEARNED PROPERTY_NOUN TRUSTED FAMILY !FEMININE_EN !<base pos> = ADJ).
-e/property = (DEADJECTIVAL UMLAUT PROPERTY_NOUN !FEMININE_EN).
-e/action = (DEVERBAL ACTION_NOUN !FEMININE_EN).
-ung = (DEVERBAL ACTION_NOUN TRUSTED FAMILY !FEMININE_EN).
-ation = (DEVERBAL ACTION_NOUN TRUSTED FAMILY !FEMININE_EN !<spelling usual> = "ieren>" !<spelling also> = "izieren>ik").
-ion = (DEVERBAL ACTION_NOUN !FEMININE_EN !<spelling usual> = "ieren>" !<spelling also> = "zieren>kt","dieren>s","ieren>t").
-erei = (DEVERBAL ACTION_NOUN TRUSTED !FEMININE_EN).
-ei = (DENOMINAL PLACE_NOUN !FEMININE_EN <base ending> = er,el).
-nis = (DEVERBAL UMLAUT ACTION_NOUN NEUTER !PLURAL_E).
-er/agent = (DEVERBAL UMLAUT AGENT_NOUN MASCULINE FAMILY !PLURAL_ZERO <dummy> = 6).
-er/person = (DENOMINAL UMLAUT PERSON_NOUN MASCULINE !PLURAL_ZERO).
-ler = (DENOMINAL UMLAUT PERSON_NOUN MASCULINE !PLURAL_ZERO).
-ner = (DENOMINAL UMLAUT PERSON_NOUN MASCULINE !PLURAL_ZERO).
-aner = (LEARNED PERSON_NOUN MASCULINE TRUSTED !PLURAL_ZERO).
-iker = (LEARNED PERSON_NOUN MASCULINE TRUSTED !PLURAL_ZERO).
-ist = (LEARNED PERSON_NOUN MASCULINE TRUSTED FAMILY !PLURAL_EN).
-ant = (DEVERBAL AGENT_NOUN MASCULINE TRUSTED !PLURAL_EN !<spelling usual> = "ieren>").
-ator = (DEVERBAL AGENT_NOUN MASCULINE TRUSTED !PLURAL_EN !<spelling usual> = "ieren>").
-eur = (DEVERBAL AGENT_NOUN MASCULINE TRUSTED !PLURAL_E !<spelling usual> = "ieren>").
-ling = (DENOMINAL UMLAUT PERSON_NOUN MASCULINE TRUSTED !PLURAL_E !<base pos> = ADJ,NOUN,VERB).
-in = (DENOMINAL UMLAUT FEMALE_NOUN FEMININE !<class> = plural_nen <dummy> = 7 <base ending> = er,t,e,r,d,f,g,n,l,z,h,m,s).
-chen = (DENOMINAL UMLAUT DIMINUTIVE NEUTER !PLURAL_ZERO <dummy> = 5).
-lein = (DENOMINAL UMLAUT DIMINUTIVE NEUTER !PLURAL_ZERO <dummy> = 5).
-schaft = (LINKED COLLECTIVE_NOUN TRUSTED !FEMININE_EN !<base pos> = ADJ,NOUN).
-tum = (LINKED STATUS_NOUN NEUTER TRUSTED !<class> = plural_er).
-wesen = (LINKED COLLECTIVE_NOUN NEUTER !PLURAL_ZERO).
-werk = (LINKED COLLECTIVE_NOUN NEUTER !PLURAL_E).
-ismus = (LEARNED DOCTRINE_NOUN MASCULINE TRUSTED FAMILY !PLURAL_EN).
-ik = (LEARNED THING_NOUN !FEMININE_EN).
-ie = (LEARNED THING_NOUN !FEMININE_EN).
ge-e = (DEVERBAL ACTION_NOUN NEUTER !PLURAL_ZERO).
0/infinitive = (CONVERSION ACTION_NOUN NEUTER !PLURAL_ZERO <base pos> = VERB).

# Adjectives
-bar = (DEVERBAL POSSIBILITY_ADJECTIVE TRUSTED FAMILY).
-abel = (DEVERBAL POSSIBILITY_ADJECTIVE TRUSTED !<spelling usual> = "ieren>").
-isch = (LEARNED UMLAUT PROPERTY_ADJECTIVE TRUSTED FAMILY !<base pos> = NOUN,PROPN).
-ig = (DENOMINAL UMLAUT PROPERTY_ADJECTIVE TRUSTED !<spelling also> = "e>","en>","el>l","er>r").
-ig/verb = (DEVERBAL UMLAUT PROPERTY_ADJECTIVE).
-lich/verb = (DEVERBAL UMLAUT PROPERTY_ADJECTIVE).
-lich = (DENOMINAL UMLAUT RELATIONAL_ADJECTIVE TRUSTED !<base pos> = ADJ,NOUN !<spelling also> = "e>","en>",">t","e>ent").
-sam = (DEVERBAL PROPERTY_ADJECTIVE TRUSTED).
-haft = (LINKED SIMILATIVE_ADJECTIVE TRUSTED).
-artig = (LINKED SIMILATIVE_ADJECTIVE TRUSTED).
-förmig = (LINKED SIMILATIVE_ADJECTIVE TRUSTED).
-los = (LINKED PRIVATIVE_ADJECTIVE TRUSTED).
-frei = (LINKED PRIVATIVE_ADJECTIVE TRUSTED).
-voll = (LINKED PROPERTY_ADJECTIVE TRUSTED).
-reich = (LINKED PROPERTY_ADJECTIVE TRUSTED).
-haltig = (LINKED PROPERTY_ADJECTIVE TRUSTED).
-farben = (LINKED PROPERTY_ADJECTIVE TRUSTED).
-mäßig = (LINKED RELATIONAL_ADJECTIVE TRUSTED).
-fähig = (DEVERBAL POSSIBILITY_ADJECTIVE TRUSTED).
-wert = (DEVERBAL POSSIBILITY_ADJECTIVE !<spelling usual> = ">s").
-end = (DEVERBAL ACTIVE_ADJECTIVE TRUSTED !<spelling usual> = "en>" !<spelling also> = none).
-nd = (DEVERBAL ACTIVE_ADJECTIVE TRUSTED !<spelling usual> = "eln>el","ern>er" !<spelling also> = none).
-t = (DEVERBAL PASSIVE_ADJECTIVE !<spelling also> = "en>e").
ge-t = (DEVERBAL PASSIVE_ADJECTIVE TRUSTED !<spelling also> = "en>e").
-al = (LEARNED RELATIONAL_ADJECTIVE !<base pos> = NOUN).
-ell = (LEARNED RELATIONAL_ADJECTIVE !<base pos> = NOUN).
-är = (LEARNED RELATIONAL_ADJECTIVE !<base pos> = NOUN).
-ös = (LEARNED PROPERTY_ADJECTIVE TRUSTED !<base pos> = NOUN).
-iv = (DENOMINAL PROPERTY_ADJECTIVE TRUSTED FAMILY !<spelling usual> = "ion>" !<spelling also> = ">").
-fach = (RELATIONAL_ADJECTIVE <base pos> = NUM).

# Adverbs
-erweise = (DEADJECTIVAL MANNER_ADVERB TRUSTED).
-weise = (LINKED MANNER_ADVERB TRUSTED).
-wärts = (LINKED DIRECTION_ADVERB TRUSTED !<base pos> = ADV,NOUN).

# Verbs
-ieren = (LEARNED ACTION_VERB TRUSTED).
-isieren = (LEARNED CAUSATIVE_VERB TRUSTED).
-ifizieren = (LEARNED CAUSATIVE_VERB TRUSTED).
-en = (DENOMINAL UMLAUT ACTION_VERB !<base pos> = ADJ,NOUN).
-n = (DENOMINAL UMLAUT ACTION_VERB <base ending> = el,er).
-eln = (DENOMINAL UMLAUT ACTION_VERB !<base pos> = ADJ,NOUN,VERB).
be-en = (DENOMINAL UMLAUT CAUSATIVE_VERB !<base pos> = ADJ,NOUN).
ver-en = (DENOMINAL UMLAUT CAUSATIVE_VERB !<base pos> = ADJ,NOUN).
er-en = (DENOMINAL UMLAUT CAUSATIVE_VERB !<base pos> = ADJ,NOUN).
ent-en = (DENOMINAL UMLAUT CAUSATIVE_VERB !REVERSAL).
be-igen = (DENOMINAL UMLAUT CAUSATIVE_VERB !<base pos> = ADJ,NOUN).

# Prefixes
INSEPARABLE: (VERB_PREFIX VERB_STEM).
be- = (INSEPARABLE !<complements> = object).
er- = (INSEPARABLE !<complements> = object).
ver- = (INSEPARABLE !<complements> = object).
zer- = (INSEPARABLE !<complements> = object).
ent- = (INSEPARABLE REVERSAL).
de- = (INSEPARABLE REVERSAL).
miss- = (INSEPARABLE WRONGLY !<base pos> = ADJ,NOUN,VERB).
re- = (INSEPARABLE REPETITION).
un- = (NOMINAL_PREFIX NEGATION <dummy> = 7).
nicht- = (NOMINAL_PREFIX NEGATION).
in- = (NOMINAL_PREFIX NEGATION).
anti- = (NOMINAL_PREFIX OPPOSITION TRUSTED).
ur- = (NOMINAL_PREFIX INTENSITY).
erz- = (NOMINAL_PREFIX INTENSITY).
super- = (NOMINAL_PREFIX INTENSITY).
ultra- = (NOMINAL_PREFIX INTENSITY).
hyper- = (NOMINAL_PREFIX INTENSITY).
halb- = (NOMINAL_PREFIX HALF).
inter- = (NOMINAL_PREFIX BETWEEN).
haupt- = NOMINAL_PREFIX.
ober- = NOMINAL_PREFIX.
gegen- = NOMINAL_PREFIX.
rück- = NOMINAL_PREFIX.
ex- = NOMINAL_PREFIX.
vize- = NOMINAL_PREFIX.

# A particle is nearly a word of its own, and adds nothing to a penalty.
PARTICLE: (INSEPARABLE <separable> = yes <penalty> = 0).
ab- = PARTICLE.
an- = PARTICLE.
auf- = PARTICLE.
aus- = PARTICLE.
auseinander- = PARTICLE.
bei- = PARTICLE.
dar- = PARTICLE.
davon- = PARTICLE.
durch- = PARTICLE.
ein- = PARTICLE.
empor- = PARTICLE.
entgegen- = PARTICLE.
fest- = PARTICLE.
fort- = PARTICLE.
frei- = PARTICLE.
her- = PARTICLE.
herab- = PARTICLE.
heran- = PARTICLE.
heraus- = PARTICLE.
herbei- = PARTICLE.
herein- = PARTICLE.
herum- = PARTICLE.
herunter- = PARTICLE.
hervor- = PARTICLE.
hin- = PARTICLE.
hinaus- = PARTICLE.
hinein- = PARTICLE.
hinzu- = PARTICLE.
hoch- = PARTICLE.
los- = PARTICLE.
nach- = PARTICLE.
nieder- = PARTICLE.
statt- = PARTICLE.
teil- = PARTICLE.
um- = PARTICLE.
unter- = PARTICLE.
voran- = PARTICLE.
voraus- = PARTICLE.
vorbei- = PARTICLE.
weg- = PARTICLE.
weiter- = PARTICLE.
wider- = PARTICLE.
zu- = PARTICLE.
zurück- = PARTICLE.
vor- = (PARTICLE BEFORE).
über- = (PARTICLE EXCESS).
wieder- = (PARTICLE REPETITION).
mit- = (PARTICLE TOGETHER).
zusammen- = (PARTICLE TOGETHER).

# Combining forms
auto- = INITIAL_FORM.
bio- = INITIAL_FORM.
elektro- = INITIAL_FORM.
geo- = INITIAL_FORM.
hydro- = INITIAL_FORM.
makro- = INITIAL_FORM.
mikro- = INITIAL_FORM.
mono- = INITIAL_FORM.
multi- = INITIAL_FORM.
nano- = INITIAL_FORM.
neo- = INITIAL_FORM.
neuro- = INITIAL_FORM.
öko- = INITIAL_FORM.
poly- = INITIAL_FORM.
pseudo- = INITIAL_FORM.
psycho- = INITIAL_FORM.
tele- = INITIAL_FORM.
thermo- = INITIAL_FORM.
"*o-" = ANY_INITIAL_FORM.
LINKING_O: (<spelling also> = ">o","e>o").
-logie = (SCIENCE_FORM !FEMININE_EN LINKING_O).
-grafie = (SCIENCE_FORM !FEMININE_EN LINKING_O).
-graphie = (SCIENCE_FORM !FEMININE_EN LINKING_O).
-loge = (NOUN_FORM MASCULINE !PLURAL_EN <semantics> = person LINKING_O).
-thek = (NOUN_FORM !FEMININE_EN LINKING_O).
-phobie = (NOUN_FORM !FEMININE_EN LINKING_O).
-skop = (NOUN_FORM NEUTER !PLURAL_E LINKING_O).
-phil = (ADJECTIVE_FORM LINKING_O).
# Of medicine and biology
-megalie = (NOUN_FORM !FEMININE_EN LINKING_O).
-ektomie = (NOUN_FORM !FEMININE_EN <spelling also> = "o>","e>").
-tomie = (NOUN_FORM !FEMININE_EN LINKING_O).
-stomie = (NOUN_FORM !FEMININE_EN LINKING_O).
-plastik = (NOUN_FORM !FEMININE_EN LINKING_O).
-skopie = (NOUN_FORM !FEMININE_EN LINKING_O).
-metrie = (NOUN_FORM !FEMININE_EN LINKING_O).
-pathie = (NOUN_FORM !FEMININE_EN LINKING_O).
-algie = (NOUN_FORM !FEMININE_EN <spelling also> = "o>","e>").
-ämie = (NOUN_FORM !FEMININE_EN <spelling also> = "o>","e>").
-penie = (NOUN_FORM !FEMININE_EN LINKING_O).
-philie = (NOUN_FORM !FEMININE_EN LINKING_O).
-trophie = (NOUN_FORM !FEMININE_EN LINKING_O).
-plasie = (NOUN_FORM !FEMININE_EN LINKING_O).
-plegie = (NOUN_FORM !FEMININE_EN LINKING_O).
-genese = (NOUN_FORM !FEMININE_EN LINKING_O).
-lyse = (NOUN_FORM !FEMININE_EN LINKING_O).
-stase = (NOUN_FORM !FEMININE_EN LINKING_O).
-urie = (NOUN_FORM !FEMININE_EN <spelling also> = "o>","e>").
-rrhö = (NOUN_FORM !FEMININE_EN LINKING_O).
-therapie = (NOUN_FORM !FEMININE_EN LINKING_O).
-zyt = (NOUN_FORM MASCULINE !PLURAL_EN LINKING_O).
-blast = (NOUN_FORM MASCULINE !PLURAL_EN LINKING_O).
-phage = (NOUN_FORM MASCULINE !PLURAL_EN LINKING_O).
-phob = (ADJECTIVE_FORM LINKING_O).
-troph = (ADJECTIVE_FORM LINKING_O).
-trop = (ADJECTIVE_FORM LINKING_O).
-lytisch = (ADJECTIVE_FORM LINKING_O).
-toxisch = (ADJECTIVE_FORM LINKING_O).
-morph = (ADJECTIVE_FORM LINKING_O).

# Compounds and their linking letters
noun_first = (COMPOUND <base pos> = NOUN,PROPN <pos> = ADJ,NOUN,PROPN <spelling stem> = "a>ä","o>ö","u>ü" <spelling also> = ">s",">es",">n",">en",">ens",">er",">e","e>","e>s","a>en","um>en").
verb_first = (COMPOUND <base pos> = VERB <pos> = ADJ,NOUN <base length> = 5 <spelling usual> = "en>" <spelling also> = "en>e","ln>l","rn>r","nen>en").
modifier_first = (COMPOUND <base pos> = ADJ,ADP,ADV,NUM <pos> = ADJ,ADV,NOUN,VERB).
