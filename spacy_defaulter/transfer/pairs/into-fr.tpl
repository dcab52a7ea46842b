# What every pair into French inherits: spelling, inflection, and transformations by meaning.

spelling = (<role> = spelling <reflexive> = "^(?:se |s')"
  <joins> = "(d|l|qu|n|s)e_(?=[aeiouyàâéèêîôœ]|h(?:omm|eur|ist|ôt|ôp|abit|iver|uil|erb|um|onn|oriz))>\1' la_(?=[aeiouyàâéèêîôœ]|h(?:eur|ist|abit|uil|erb|um|orl))>l' ce_(?=[aeiouéèêîô]|homm)>cet_ de_le_>du_ de_les_>des_ de_des_>de_ à_le_>au_ à_les_>aux_").
phrases = (<role> = phrases <of> = de
  <behind> = "^(?!(?:petit|grand|gros|bon|mauvais|beau|joli|jeune|vieux|nouveau|premier|autre)$)").

# Forms
plural = (INFLECTION <pos> = NOUN <source> = "Number=Plur" <target> = "Number=Plur").
comparative = (INFLECTION <pos> = ADJ <source> = "Degree=Cmp" <before> = plus).
superlative = (INFLECTION <pos> = ADJ <source> = "Degree=Sup" <before> = "le plus").
VERB_FORM: (INFLECTION <pos> = VERB).
infinitive = (VERB_FORM <source> = "VerbForm=Inf").
present_participle = (VERB_FORM <source> = "Tense=Pres|VerbForm=Part" <target> = "Tense=Pres|VerbForm=Part").
participle = (VERB_FORM <source> = "VerbForm=Part" <target> = "Tense=Past|VerbForm=Part").
past_plural = (VERB_FORM <source> = "Number=Plur|Tense=Past" <target> = "Number=Plur|Tense=Imp|VerbForm=Fin").
past = (VERB_FORM <source> = "Tense=Past" <target> = "Tense=Imp|VerbForm=Fin").
present_plural = (VERB_FORM <source> = "Number=Plur" <target> = "Number=Plur|VerbForm=Fin").
present = (VERB_FORM <source> = "VerbForm=Fin" <target> = "VerbForm=Fin").

# Operations
ant = (OPERATION <features> = "Tense=Pres|VerbForm=Part").
participle_of = (OPERATION <features> = "Tense=Past|VerbForm=Part").
feminine_participle = (OPERATION <features> = "Gender=Fem|Tense=Past|VerbForm=Part").
feminine = (OPERATION <features> = "Gender=Fem").
# Before a back vowel, c and g are marked to keep their sound.
BEFORE_A: (OPERATION <spelling> = "cer>ç ger>ge er> oir> ir>iss uire>uis indre>gn aître>aiss re>"
  <also> = "ir> quer>c guer>g ire>is ire>iv oire>uv oire>oy endre>en e>").
BEFORE_E: (OPERATION <spelling> = "er> oir> ir>iss uire>uis indre>gn aître>aiss re>"
  <also> = "ir> ire>is ire>iv oire>uv endre>en yer>i e([lt])er>e\1\1 [eé]([^aeiou]+)er>è\1 e> ([nlt])>\1\1").
DENOMINAL: (OPERATION <spelling> = "(?:ie|e|a|o)>"
  <also> = "> ([nlt])>\1\1 è([^aeiou]+)e>é\1 è([^aeiou]+)e>e\1 que>c eau>el eur>or f>v [sx]> x>s é> ain>an ique>").
+able = BEFORE_A.
+age = BEFORE_A.
+ance = BEFORE_A.
+ade = BEFORE_A.
+oir = BEFORE_A.
+aison = BEFORE_A.
+ible = (BEFORE_E !<also> = "ir> ire>is [td](?:er|re)>s mettre>miss oir>is cevoir>cept").
+ence = BEFORE_E.
+ie/verb = BEFORE_E.
+esse/verb = (OPERATION <spelling> = "ettre>").
+at/verb = BEFORE_A.
+ement = BEFORE_E.
+eur = BEFORE_E.
+euse = BEFORE_E.
+erie = BEFORE_E.
+ure = (BEFORE_E !<also> = "ger>ge ir>it ir> er>at rir>ert indre>int e>"
  <except> = "lire:lecture écrire:écriture rompre:rupture coudre:couture").
LATINATE: (OPERATION <spelling> = "ifier>ific quer>c er>" <also> = "guer>g ier>ic").
+ation = LATINATE.
+ateur = LATINATE.
+atrice = LATINATE.
+atif = LATINATE.
+ion = (OPERATION <spelling> = "er>"
  <also> = "uire>uct ir>it er>it uer>ut mettre>miss crire>cript cevoir>cept [dt](?:er|re)>s ter>ss ure>us [ié]ger>ect imer>ess venir>vent tenir>tent oser>osit [ée]der>ess oudre>olut aire>act endre>ens érer>est oir>is ndre>s ber>pt ire>ict dre>t tir>s").
+teur = (OPERATION <spelling> = "ter> uire>uc er>i" <also> = "uer>u [ié]ger>ec ire>ec").
+if = (OPERATION <spelling> = "(?:ion|er|e)>" <also> = "uire>uct der>s").
+ité = (OPERATION <spelling> = "ble>bil que>c f>v eux>os el>al aire>ar e>" <also> = "ier>ar ain>an é>i ieux> eur>or ble>l è([^aeiou]+)e>é\1 et>ét").
+ude = (OPERATION <also> = "et>ét").
# The noun that an adjective comes from.
+/noun = (OPERATION <spelling> = "(?:eux|al|el|if|ique|aire|é)>e"
  <also> = "(?:[iu]?eux|i?al|[iu]?el|ique|aire|ier)> (?:ieux|if)>ion oureux>eur ique>ie é([^aeiou]+)eux>è\1e ieux>ie ieux>e (.)\1(?:eux|el)>\1").
+té = (OPERATION <also> = "ile>ul el>au al>au >e f>ve e> ([nl])>\1\1e").
+ement/state = (OPERATION <spelling> = "(?:é|ant|u)> i>iss fait>fact").
+ation/state = (OPERATION <spelling> = "(?:é|ant)>" <also> = "qué>c").
+ion/state = (OPERATION <spelling> = "(?:é|ant)> i>it" <also> = "u>ut fait>fact").
+erie/state = (OPERATION <spelling> = "(?:é|ant|eur)>").
+/adjective = (OPERATION <also> = "icité>e bilité>ble ivité>if osité>eux esse>e itude>e isme>iste ([ae])nce>\1nt i?té> i?té>e ie>e").
+ce = (OPERATION <spelling> = "nt>n").
+esse = DENOMINAL.
+itude = DENOMINAL.
+ise = (DENOMINAL !<also> = "c>ch ([nlt])>\1\1").
+ie = (DENOMINAL !<also> = "ique> x>s ite>is").
+ment = (OPERATION <spelling> = "([^l])ant>\1am ([^l])ent>\1em eux>euse f>ve er>ère (el|eil)>\1le ([eo]n)>\1ne ([^aeiouéè])>\1e"
  <also> = ">e ([nlt])>\1\1e et>ète c>che c>que x>ce e>é >é el>elle").
+eux = (DENOMINAL !<also> = "> >i >u ion>i è([^aeiou]+)e>é\1 eur>or eur>our e>i ([nlt])>\1\1").
+ique = (DENOMINAL !<also> = "> isme> se>t e>at è([^aeiou]+)e>é\1 ique> iste>ist et>ét").
+al = (DENOMINAL !<also> = "> >i e>i ique>ic ie>i eur>or").
+el = (DENOMINAL !<also> = "> >i e>i >u ce>ti n>nn").
+aire = DENOMINAL.
+ien = DENOMINAL.
+ais = DENOMINAL.
+ois = DENOMINAL.
+ain = DENOMINAL.
+ier = DENOMINAL.
+iste = DENOMINAL.
+isme = DENOMINAL.
+âtre = (DENOMINAL !<spelling> = "ge>ge e>" !<also> = "c>ch t>d").
+é = DENOMINAL.
+u = DENOMINAL.
+at = DENOMINAL.
+ette = DENOMINAL.
+elle = DENOMINAL.
+elet = (DENOMINAL !<also> = "eau>").
+et = DENOMINAL.
+on = DENOMINAL.
+er = DENOMINAL.
+ir = (DENOMINAL !<also> = "c>ch t>d").
+iser = (DENOMINAL !<also> = "> ique> el>al aire>ar ble>bil ain>an").
+ifier = DENOMINAL.
# Alone, the plus sign takes an ending off and adds none.
+ = (OPERATION <spelling> = "[ei]r>").
+e = (OPERATION <spelling> = "teur>tric eur>eus ([ie])er>\1èr er>èr ([eo])n>\1nn f>v e>" <also> = "eur>eus e>ess >ess er>").
in+ = (OPERATION <spelling> = "in(?=[bmp])>im inl>ill inr>irr").
en+ = (OPERATION <spelling> = "en(?=[bmp])>em").
re+ = (OPERATION <spelling> = "re(?=[aeéiou])>ré" <also> = "re(?=[aeéiouh])>r res>ress re>ré").
dé+ = (OPERATION <spelling> = "dé(?=[aeéiouh])>dés" <also> = "dés>dess").
mé+ = (OPERATION <spelling> = "mé(?=[aeéiou])>més").
a+ = (OPERATION <also> = "a([bcdfglnprst])>a\1\1").

# Nouns
property_noun = (TO_NOUN <semantics> = property OF_ADJECTIVE <make> = "{base +ité} | [caractère] {base}"
  <find> = "{base +ce} | {base +té} | {base +esse} | {base +eur} | {base +itude} | {base +ise} | {base +ie} | {base +erie} | {base +ion}").
underived_property = (TO_NOUN <semantics> = property OF_ADJECTIVE <target> = "(?:eux|al|el|if|ique|aire|ier)$"
  <find> = "{base +/noun} | {base root}").
state_noun = (TO_NOUN <semantics> = property OF_ADJECTIVE <target> = "(?:[éiu]|[ae]nt|et|eur|ait)$"
  <find> = "{base +ement/state} | {base +ation/state} | {base +ion/state} | {base +ude} | {base}tesse | {base +erie/state}").
action_noun = (TO_NOUN <semantics> = action,thing OF_VERB <make> = "{base +ement} | {base +age}"
  <find> = "{base +ation} | {base +ion} | {base +ance} | {base +ence} | {base +ure} | {base feminine_participle} | {base +aison} | {base +erie}").
bare_action_noun = (TO_NOUN <semantics> = action OF_VERB <target> = "[ei]r$" <find> = "{base +} | {base +e}").
other_action_noun = (TO_NOUN <semantics> = action OF_VERB RARE
  <find> = "{base participle_of} | {base +ade} | {base +ie/verb} | {base +at/verb} | {base +esse/verb}").
act_of = (TO_NOUN <semantics> = action OF_VERB <target> = " " <make> = "[action] de {base}").
agent_noun = (TO_NOUN <semantics> = agent,instrument OF_VERB <make> = "{base +eur}"
  <find> = "{base +ateur} | {base +teur} | {base ant} | {base +oir}").
agent_phrase = (TO_NOUN <semantics> = agent OF_VERB <target> = " " <make> = "[personne] qui <{base}>").
person_noun = (TO_NOUN <semantics> = person,origin OF_NOUN
  <find> = "{base +iste} | {base +ier} | {base +ien} | {base +eur} | {base +ais} | {base +ain} | {base +ois} | {base +aire}").
inhabitant = (TO_NOUN <semantics> = origin,person <base pos> = PROPN <make> = "[habitant] de {base}").
person_of_quality = (TO_NOUN <semantics> = person OF_ADJECTIVE <make> = "[personne] <{base}>" <find> = "{base} | {base +iste}").
female_noun = (TO_NOUN <semantics> = female OF_NOUN <make> = "{base +e} | [femme] {base}" <find> = "{base +esse}").
small_noun = (TO_NOUN <semantics> = diminutive OF_NOUN <make> = "<petit> [{base}]"
  <find> = "{base +ette} | {base +et} | {base +on} | {base +elle} | {base +elet}").
same_noun = (TO_NOUN <semantics> = diminutive,collective OF_NOUN <penalty> = 2 <make> = "{base}").
status_noun = (TO_NOUN <semantics> = status,collective,property OF_NOUN
  <find> = "{base +ité} | {base +té} | {base +at} | {base +ie} | {base +age} | {base +isme} | {base +erie}").
doctrine_noun = (TO_NOUN <semantics> = doctrine <make> = "{base +isme}").
place_noun = (TO_NOUN <semantics> = place <find> = "{base +erie} | {base +ie}").

# Adjectives
possibility = (TO_ADJECTIVE <semantics> = possibility OF_VERB
  <make> = "{base +able} | que l'on peut {base}" <find> = "{base +ible}").
impossibility = (TO_ADJECTIVE <semantics> = negation <inner semantics> = possibility
  <make> = "que l'on ne peut pas {base}").
active = (TO_ADJECTIVE <semantics> = active,property OF_VERB <make> = "{base ant} | qui <{base}>"
  <find> = "{base +atif} | {base +if} | {base +eur}").
passive = (TO_ADJECTIVE <semantics> = passive OF_VERB <make> = "{base participle_of}").
property_adjective = (TO_ADJECTIVE <semantics> = property,relation,likeness OF_NOUN
  <find> = "{base +eux} | {base +ique} | {base +al} | {base +el} | {base +aire} | {base +if} | {base +é} | {base +ier} | {base +u}").
origin_adjective = (TO_ADJECTIVE <semantics> = origin,relation OF_NOUN
  <find> = "{base +ien} | {base +ais} | {base +ain} | {base +ois}").
person_adjective = (TO_ADJECTIVE <semantics> = property,relation,origin OF_NOUN <find> = "{base +/adjective} | {base root}").
of_noun = (TO_ADJECTIVE <semantics> = property,relation,origin OF_NOUN RARE <make> = "de {base}").
lack = (TO_ADJECTIVE <semantics> = lack OF_NOUN <make> = "sans {base}").
likeness = (TO_ADJECTIVE <semantics> = likeness OF_NOUN <make> = "[semblable] à {base}" RARE).
approximation = (TO_ADJECTIVE <semantics> = likeness OF_ADJECTIVE <make> = "un peu [{base}]" <find> = "{base +âtre}").
elative = (TO_ADJECTIVE <semantics> = intensity OF_ADJECTIVE <make> = "très [{base}]").

# Adverbs
manner = (TO_ADVERB <semantics> = manner OF_ADJECTIVE <make> = "{base +ment} | de manière {base feminine}").
noun_manner = (TO_ADVERB <semantics> = manner OF_NOUN <make> = "par {base}").
direction = (TO_ADVERB <semantics> = direction <make> = "vers {base}").

# Verbs
verb_of_noun = (TO_VERB <semantics> = action,causative <base pos> = ADJ,NOUN
  <find> = "{base +er} | {base +iser} | {base +ir} | {base +ifier} | {base +er en+} | {base +ir a+} | {base +er a+} | {base +ir en+}").
causative = (TO_VERB <semantics> = causative OF_ADJECTIVE <make> = "[rendre] {base}").
privative_verb = (TO_VERB <semantics> = reversal <base pos> = ADJ,NOUN <make> = "{base +er dé+}").

# Prefixes
negation = (<semantics> = negation OF_ADJECTIVE <make> = "{base in+} | mal{base} | non [{base}] | peu [{base}]"
  <find> = "{base dé+} | {base mé+} | a{base} | dis{base}").
negated_noun = (TO_NOUN <semantics> = negation OF_NOUN <make> = "{base in+} | non-{base} | [manque] de {base}"
  <find> = "mal{base} | {base dé+} | {base mé+}").
reversal = (<semantics> = reversal <base pos> = VERB <make> = "{base dé+}").
repetition = (<semantics> = repetition <make> = "{base re+}").
again = (TO_VERB RARE <semantics> = repetition <make> = "[{base}] de nouveau").
opposition = (<semantics> = opposition <make> = "anti{base} | contre-{base}").
excess = (<semantics> = excess <make> = "sur{base}" <find> = "hyper{base} | trans{base}").
intensity = (<semantics> = intensity <make> = "super{base}" <find> = "archi{base} | ultra{base} | hyper{base}").
before = (<semantics> = before <make> = "pré{base}").
after = (<semantics> = after <make> = "post{base}").
below = (<semantics> = below <make> = "sous-{base}" <find> = "sub{base}").
between = (<semantics> = between <make> = "inter{base}" <find> = "entre{base}").
together = (<semantics> = together <make> = "co{base}" <find> = "con{base} | com{base}").
wrongly = (<semantics> = wrongly <make> = "{base mé+} | mal{base}" <find> = "{base dé+}").
half = (<semantics> = half <make> = "semi-{base} | demi-{base}").
auto- = (<make> = "auto{base}").
bio- = (<make> = "bio{base}").
eco- = (<make> = "éco{base}").
electro = (<affix> = electro-,elektro- <make> = "électro{base}").
euro- = (<make> = "euro{base}").
ex- = (<make> = "ex-{base} | <ancien> [{base}]").
geo- = (<make> = "géo{base}").
macro- = (<make> = "macro{base}").
micro- = (<make> = "micro{base}").
mini- = (<make> = "mini-{base}").
mono- = (<make> = "mono{base}").
multi- = (<make> = "multi{base}").
neo- = (<make> = "néo{base}").
neuro- = (<make> = "neuro{base}").
pseudo- = (<make> = "pseudo-{base}").
psycho- = (<make> = "psycho{base}").
tele- = (<make> = "télé{base}").
vice- = (<make> = "vice-{base}").

# Compounds whose head comes last
noun_compound = (COMPOUND TO_NOUN OF_NOUN <make> = "[{last}] de {first} | [{last}] à {first}"
  <find> = "{last}-{first}").
verb_compound = (COMPOUND TO_NOUN OF_VERB <make> = "[{last}] à {first}").
adjective_first = (COMPOUND TO_NOUN OF_ADJECTIVE <make> = "[{last}] <{first}>").
short_adjective_first = (COMPOUND TO_NOUN OF_ADJECTIVE <target> = "^(?:petit|grand|gros|bon|jeune)$"
  <make> = "<{first}> [{last}]").
adverb_first = (COMPOUND TO_NOUN <base pos> = ADP,ADV <make> = "{first}-{last}").
adjective_compound = (COMPOUND TO_ADJECTIVE OF_NOUN <make> = "[{last}] de {first} | [{last}] comme {first}").
two_adjectives = (COMPOUND TO_ADJECTIVE <base pos> = ADJ,ADV <make> = "{last} {first}").
phrasal_verb = (COMPOUND TO_VERB <make> = "[{last}] {first}").
