# What every pair into English inherits: spelling, inflection, and transformations by meaning.

spelling = (<role> = spelling
  <joins> = "a_(?=[aeioAEIO]|u(?!ni[vtfqo]|[bcrst][aeiou])|ho(?:ur|nest|nou?r))>an_"
  <filler VERB> = "^to ", "\b(?:sb|sth|sb\./sth|sth\./sb)\.(?!\S)", " (?:oneself|yourself)$").
phrases = (<role> = phrases <of> = of <gerund> = ing
  <behind> = "^(?:that|who|of|in|on|by|with|without|like|full of|free of|rich in|able to) "
  <adverb> = "{base +ly} | in a {base} manner"
  <possessive> = ">'s" <plural_possessive> = "s>s' >'s").

# Forms
plural = (INFLECTION <pos> = NOUN <source> = "Number=Plur" <target> = "Number=Plur").
comparative = (INFLECTION <pos> = ADJ <source> = "Degree=Cmp" <target> = "Degree=Cmp").
superlative = (INFLECTION <pos> = ADJ <source> = "Degree=Sup" <target> = "Degree=Sup").
VERB_FORM: (INFLECTION <pos> = VERB).
infinitive = (VERB_FORM <source> = "VerbForm=Inf").
present_participle = (VERB_FORM <source> = "Tense=Pres|VerbForm=Part" <target> = "VerbForm=Ger").
participle = (VERB_FORM <source> = "VerbForm=Part" <target> = "Tense=Past|VerbForm=Part").
conditional = (VERB_FORM <source> = "Mood=Cnd" <before> = would).
future = (VERB_FORM <source> = "Tense=Fut" <before> = will).
past_plural = (VERB_FORM <source> = "Number=Plur|Tense=Imp,Past" <target> = "Number=Plur|Tense=Past|VerbForm=Fin").
past = (VERB_FORM <source> = "Tense=Imp,Past" <target> = "Tense=Past|VerbForm=Fin").
third_person = (VERB_FORM <source> = "Number=Sing|Person=3" <target> = "Number=Sing|Person=3|Tense=Pres").

# Operations
ing = (OPERATION <features> = "VerbForm=Ger").
ed = (OPERATION <features> = "Tense=Past|VerbForm=Part").
plural_of = (OPERATION <features> = "Number=Plur").
BEFORE_CONSONANT: (OPERATION <spelling> = "(..[^aeiou])y>\1i" <also> = "> y>i").
BEFORE_VOWEL: (OPERATION
  <spelling> = "^([^aeiou]*[aeiou])([bdgmnpt])>\1\2\2 ([^aeiou])y>\1i e>" <also> = "> ([lmnprt])>\1\1").
LEARNED: (OPERATION <spelling> = "[ey]>" <also> = "> (?:a|o|ia|um|us|ics?|ism)>").
+ness = BEFORE_CONSONANT.
+th = (OPERATION <spelling> = "e>"
  <except> = "long:length strong:strength deep:depth broad:breadth high:height proud:pride young:youth hot:heat wise:wisdom").
# The noun that an adjective comes from.
+/noun = (OPERATION <spelling> = "(?:ful|ous|al|ic|y)>" <also> = "iful>y ous>e ious>y ious>ion ical>y ic>y ry>er y>e").
+less = BEFORE_CONSONANT.
+ful = BEFORE_CONSONANT.
+hood = BEFORE_CONSONANT.
+ment = (BEFORE_CONSONANT !<also> = "> dge>dg ue>u").
+ly = (OPERATION <spelling> = "([^aeiou])le>\1 ll>l ic>ical (..[^aeiou])y>\1i" <also> = "> y>i e> le>l"
  <except> = "good:well fast:fast hard:hard early:early late:late").
+er = BEFORE_VOWEL.
+ed = BEFORE_VOWEL.
+ing = (BEFORE_VOWEL !<spelling> = "e>").
+age = BEFORE_VOWEL.
+ish = (BEFORE_VOWEL !<also> = "> y>").
+en = BEFORE_VOWEL.
+ery = (BEFORE_VOWEL !<also> = "> er>").
+y = (BEFORE_VOWEL !<also> = "> er>r ([lmnprt])>\1\1").
+able = (BEFORE_VOWEL
  !<spelling> = "^([^aeiou]*[aeiou])([bdgmnpt])>\1\2\2 ([^aeiou])y>\1i ([cge]e)>\1 e>"
  !<also> = "> e> ate> y>ic ([lmnprt])>\1\1").
+ible = (LEARNED !<also> = "de?>s mit>miss ceive>cept").
+ance = (BEFORE_VOWEL !<also> = "ate> ([lmnprt])>\1\1").
+ence = BEFORE_VOWEL.
+ant = (BEFORE_VOWEL !<also> = "ate> y>ic").
+ent = BEFORE_VOWEL.
+ure = BEFORE_VOWEL.
+ity = (OPERATION <spelling> = "ble>bil ous>os e>" <also> = "ous> ary>ar le>ic ious>").
+ty = (OPERATION <also> = "e>").
+ce = (OPERATION <spelling> = "nt>n").
+cy = (OPERATION <spelling> = "te?>").
+ation = (OPERATION <spelling> = "ify>ific ply>plic ate> e>" <also> = "y>i aim>am ain>an ([lr])>\1\1 ounce>unci").
+ion = (OPERATION <spelling> = "e>"
  <also> = "de?>s d>t mit>miss ceive>cept scribe>script duce>duct ose>osit ume>umpt olve>olut vert>vers pel>puls ceed>cess cede>cess e>it ish>it fy>fact >it >t").
+or = (OPERATION <spelling> = "e>" <also> = "e>at >at y>icat").
+ive = (OPERATION <spelling> = "e>" <also> = "de?>s e>at >at ion> mit>miss duce>duct scribe>script e>it y>icat").
+ory = (OPERATION <spelling> = "e>" <also> = "e>at >at ion>").
+ous = (LEARNED !<also> = "> y>i on> >i ity> our>or er>r >e >u").
+al = (LEARNED !<also> = "> y>i e>i (?:a|um|us|ics?)> >i >u nce>nti y>ic ics>ic le>ul").
+ic = (LEARNED !<also> = "(?:a|o|ia|um|us|ics|ism)> sis>t a>at e>at >at er>r ism>ist cy>t").
+ical = (LEARNED !<also> = "ics?> er>r").
+ary = LEARNED.
+ar = (LEARNED !<also> = "le>ul").
+ian = (LEARNED !<also> = "(?:a|o|ia|um|us|s)>").
+an = (LEARNED !<also> = "(?:a|o)> y>i >").
+ese = LEARNED.
+ist = (LEARNED !<also> = "> (?:a|o|ia|um|us|ics?|ism|istry)> sia>t").
+ism = (LEARNED !<also> = "> (?:a|o|ia|um|us|ist|ic|istic)>").
+ize = (LEARNED !<also> = "> (?:a|ic|ical|ous)> ble>bil a>at").
+ify = (LEARNED !<also> = "(?:ic|ity)>").
+ate = LEARNED.
+ess = (OPERATION <spelling> = "[eo]r>r e>" <also> = "> d>dd").
+ette = BEFORE_VOWEL.
in+ = (OPERATION <spelling> = "in(?=[bmp])>im inl>ill inr>irr").
en+ = (OPERATION <spelling> = "en(?=[bmp])>em").

# Nouns
property_noun = (TO_NOUN <semantics> = property,status OF_ADJECTIVE
  <target> = "(?<![ai]ble)$" <make> = "{base +ness}"
  <find> = "{base +ity} | {base +ce} | {base +cy} | {base +ty} | {base +ion} | {base +ism} | {base +th} | {base}y | {base}dom").
underived_property = (TO_NOUN <semantics> = property OF_ADJECTIVE RARE <target> = "(?:ful|ous|al|ic|y)$"
  <find> = "{base +/noun}").
latinate_property = (TO_NOUN <semantics> = property <target> = "[ai]ble$" <make> = "{base +ity}" <find> = "{base +ness}").
possibility_noun = (TO_NOUN <semantics> = property <inner semantics> = possibility <penalty> = 2
  <target> = " "
  <make> = "[ability] to be {base ed}").
state_of_being = (TO_NOUN <semantics> = property OF_ADJECTIVE RARE <target> = "^(?!that ).* "
  <make> = "[state] of being {base}").
action_noun = (TO_NOUN <semantics> = action OF_VERB <make> = "{base ing}"
  <find> = "{base +ation} | {base +ion} | {base +ment} | {base +ance} | {base +ence} | {base +al} | {base}").
other_action_noun = (TO_NOUN <semantics> = action OF_VERB RARE
  <find> = "{base +ure} | {base +age} | {base +ery} | {base +y}").
agent_noun = (TO_NOUN <semantics> = agent,instrument OF_VERB <make> = "{base +er}"
  <find> = "{base +or} | {base +ant} | {base +ent} | {base +ist}").
agent_phrase = (TO_NOUN <semantics> = agent OF_VERB <target> = " " <make> = "[person] who <{base}>").
active_noun = (TO_NOUN <semantics> = active OF_VERB <find> = "{base +ant} | {base +er} | {base +ent} | {base +or}").
person_noun = (TO_NOUN <semantics> = person,origin OF_NOUN
  <find> = "{base +ist} | {base +er} | {base +ian} | {base +an} | {base}man | {base +ese} | {base +or}").
national = (TO_NOUN <semantics> = person,origin OF_NOUN <target> = "^[A-Z]" <find> = "{base}n | {base}i").
person_phrase = (TO_NOUN <semantics> = person OF_NOUN RARE <make> = "{base} [person]").
inhabitant = (TO_NOUN <semantics> = origin,person <base pos> = PROPN <make> = "[inhabitant] of {base}").
person_of_quality = (TO_NOUN <semantics> = person OF_ADJECTIVE <make> = "{base} [person]"
  <find> = "{base +ist} | {base}").
female_noun = (TO_NOUN <semantics> = female OF_NOUN <make> = "{base} | female [{base}]" <find> = "{base +ess}").
small_noun = (TO_NOUN <semantics> = diminutive OF_NOUN <make> = "little [{base}] | small [{base}]"
  <find> = "{base}let | {base +ette}").
same_noun = (TO_NOUN <semantics> = diminutive,collective,thing OF_NOUN <penalty> = 2 <make> = "{base}").
large_noun = (TO_NOUN <semantics> = augmentative OF_NOUN <make> = "big [{base}]").
status_noun = (TO_NOUN <semantics> = status,collective,property OF_NOUN
  <find> = "{base}ship | {base +hood} | {base}dom | {base +y} | {base}ry | {base +cy} | {base +ism} | {base +age}").
doctrine_noun = (TO_NOUN <semantics> = doctrine <make> = "{base +ism}").
place_noun = (TO_NOUN <semantics> = place <make> = "{base} [shop]" <find> = "{base +ery} | {base +y} | {base}ry").

# Adjectives
# A verb that has its object already has no passive.
PASSIVE_VERB: (OF_VERB <target> = "^(?!be |.* (?:a|an|the|one's) )").
possibility = (TO_ADJECTIVE <semantics> = possibility PASSIVE_VERB
  <make> = "{base +able} | that can be {base ed}" <find> = "{base +ible}").
impossibility = (TO_ADJECTIVE <semantics> = negation <inner semantics> = possibility PASSIVE_VERB
  <make> = "that cannot be {base ed}").
active = (TO_ADJECTIVE <semantics> = active,agent OF_VERB <make> = "{base ing}"
  <find> = "{base +ive} | {base +ant} | {base +ent} | {base +ory}").
active_clause = (TO_ADJECTIVE <semantics> = active,agent OF_VERB RARE <make> = "that <{base}>").
passive = (TO_ADJECTIVE <semantics> = passive OF_VERB <make> = "{base ed}").
verbal_property = (TO_ADJECTIVE <semantics> = property OF_VERB
  <find> = "{base +able} | {base +ive} | {base ing} | {base +ible} | {base +ful} | {base +y} | {base +ent}").
property_adjective = (TO_ADJECTIVE <semantics> = property,relation,likeness OF_NOUN
  <find> = "{base +al} | {base +ic} | {base +y} | {base +ous} | {base +ical} | {base +ful} | {base +ary} | {base +ar} | {base +ive} | {base +ly} | {base +ish} | {base +ed}").
origin_adjective = (TO_ADJECTIVE <semantics> = origin,person,property OF_NOUN
  <find> = "{base +ian} | {base +an} | {base +ist} | {base +ese}").
of_noun = (TO_ADJECTIVE <semantics> = property,relation,origin OF_NOUN RARE <make> = "of {base}").
lack = (TO_ADJECTIVE <semantics> = lack OF_NOUN <make> = "{base +less} | without {base}").
likeness = (TO_ADJECTIVE <semantics> = likeness OF_NOUN <make> = "{base}-like" <find> = "{base}like").
approximation = (TO_ADJECTIVE <semantics> = likeness,relation OF_ADJECTIVE <make> = "{base +ish}").
elative = (TO_ADJECTIVE <semantics> = intensity OF_ADJECTIVE <make> = "extremely [{base}]").

# Adverbs
manner = (TO_ADVERB <semantics> = manner OF_ADJECTIVE <make> = "{base +ly} | in a {base} manner").
noun_manner = (TO_ADVERB <semantics> = manner OF_NOUN <make> = "by {base} | {base}wise" <find> = "{base +ly}").
direction = (TO_ADVERB <semantics> = direction <make> = "towards the {base}" <find> = "{base}wards | {base}ward").

# Verbs
verb_of_noun = (TO_VERB <semantics> = action,causative <base pos> = ADJ,NOUN
  <find> = "{base +ize} | {base} | {base +en} | {base +ify} | {base +ate} | {base en+}").
verb_under_noun = (TO_VERB <semantics> = action,causative <base pos> = ADJ,NOUN
  <target> = "(?:ion|ment|ure|ance|ence|al|ing|ed|er|ness|dom|y)$" <find> = "{base root}").
causative = (TO_VERB <semantics> = causative,action OF_ADJECTIVE <make> = "[make] {base}").
coined_causative = (TO_VERB <semantics> = causative <base pos> = ADJ,NOUN RARE <make> = "{base +ize}").
privative_verb = (TO_VERB <semantics> = reversal <base pos> = ADJ,NOUN <make> = "de{base}" <find> = "un{base} | dis{base}").

# Prefixes
negation = (<semantics> = negation OF_ADJECTIVE <make> = "un{base} | non-{base} | not {base}"
  <find> = "{base in+} | dis{base} | non{base} | a{base}").
negated_noun = (TO_NOUN <semantics> = negation OF_NOUN <make> = "non-{base} | [lack] of {base}"
  <find> = "{base in+} | un{base} | dis{base} | mis{base}").
negated_possibility = (TO_ADJECTIVE <semantics> = negation OF_VERB
  <make> = "un{base +able} | that cannot be {base ed}" <find> = "{base +able in+} | {base +ible in+}").
reversal = (<semantics> = reversal <base pos> = ADJ,NOUN,VERB <make> = "un{base} | de{base}" <find> = "dis{base}").
repetition = (<semantics> = repetition <make> = "re{base}").
again = (TO_VERB RARE <semantics> = repetition <make> = "[{base}] again | [{base}] back").
opposition = (<semantics> = opposition <make> = "anti-{base} | counter-{base}" <find> = "anti{base} | counter{base}").
excess = (<semantics> = excess <make> = "over{base}" <find> = "hyper{base} | super{base} | out{base}").
intensity = (<semantics> = intensity <make> = "super-{base}" <find> = "super{base} | ultra{base} | arch{base} | hyper{base}").
before = (<semantics> = before <make> = "pre-{base}" <find> = "pre{base} | fore{base}").
after = (<semantics> = after <make> = "post-{base}" <find> = "post{base} | after{base}").
below = (<semantics> = below <make> = "under{base} | sub{base}").
between = (<semantics> = between <make> = "inter{base}").
together = (<semantics> = together <make> = "co-{base}" <find> = "co{base}").
wrongly = (<semantics> = wrongly <make> = "mis{base}" <find> = "dis{base} | un{base} | mal{base}").
half = (<semantics> = half <make> = "semi-{base} | half-{base}" <find> = "semi{base}").
auto- = (<make> = "self-{base} | auto{base}").
bi- = (<make> = "bi{base}").
bio- = (<make> = "bio{base}").
cyber- = (<make> = "cyber{base}").
eco = (<affix> = eco-,éco-,öko- <make> = "eco-{base}" <find> = "eco{base}").
electro = (<affix> = electro-,électro-,elektro- <make> = "electro{base}").
ex- = (<make> = "ex-{base} | former [{base}]").
extra- = (<make> = "extra{base}").
geo = (<affix> = geo-,géo- <make> = "geo{base}").
hydro- = (<make> = "hydro{base}").
intra- = (<make> = "intra{base}").
macro = (<affix> = macro-,makro- <make> = "macro{base}").
micro = (<affix> = micro-,mikro- <make> = "micro{base}").
mini- = (<make> = "mini-{base}" <find> = "mini{base}").
mono- = (<make> = "mono{base}").
multi- = (<make> = "multi{base}").
nano- = (<make> = "nano{base}").
neo = (<affix> = neo-,néo- <make> = "neo-{base}" <find> = "neo{base}").
neuro- = (<make> = "neuro{base}").
photo- = (<make> = "photo{base}").
poly- = (<make> = "poly{base}").
pro- = (<make> = "pro-{base}").
pseudo- = (<make> = "pseudo-{base}").
psycho- = (<make> = "psycho{base}").
radio- = (<make> = "radio{base}").
tele = (<affix> = tele-,télé- <make> = "tele{base}").
thermo- = (<make> = "thermo{base}").
trans- = (<make> = "trans{base}").
tri- = (<make> = "tri{base}").
vice = (<affix> = vice-,vize- <make> = "vice-{base}").

# Compounds whose head comes last
noun_compound = (COMPOUND TO_NOUN <base pos> = ADJ,ADP,ADV,NOUN,NUM,PROPN
  <make> = "{first} [{last}]" <find> = "{first}{last}").
verb_compound = (COMPOUND TO_NOUN OF_VERB <make> = "{first ing} [{last}]" <find> = "{first}{last}").
adjective_compound = (COMPOUND TO_ADJECTIVE <make> = "{first}-{last} | {first} [{last}]" <find> = "{first}{last}").
phrasal_verb = (COMPOUND TO_VERB <make> = "[{last}] {first}").
