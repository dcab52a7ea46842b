# Dutch to French. Most transformations go by meaning, and are inherited from into-fr.tpl.

spelling = (<placeholders> = zich).

# Suffixes
-ster = (OF_VERB <make> = "{base +euse}" <find> = "{base +atrice}").
agent_noun = (<affix> = -er,-der,-aar,-ant,-ator,-eur).
-elijk = (OF_VERB TO_ADJECTIVE <find> = "{base ant} | {base +eux} | {base +if} | {base +al} | {base +el}").
-lijk = (OF_ADJECTIVE <find> = "{base +ment} | {base}").
-vol = (<affix> = -vol,-rijk <make> = "[plein] de {base} | [riche] en {base}").
-vormig = (OF_NOUN <make> = "en forme de {base}").
-aar = (<affix> = -er,-aar TO_NOUN OF_VERB RARE <find> = "{base +ier/verb} | {base +iste/verb}").
+ier/verb = BEFORE_E.
+iste/verb = BEFORE_E.
-erij = (OF_VERB <make> = "{base +erie}").
learned_noun = (<affix> = -iek,-ie TO_NOUN <find> = "{base +ie} | {base +ique}").
oud- = (<make> = "<ancien> [{base}]").

# A prefix that changes only a verb's aspect or object often leaves no trace in French.
inseparable = (<affix> = be-,ver- TO_VERB OF_VERB <make> = "{base}").
particle = (TO_VERB OF_VERB RARE <make> = "{base}"
  <affix> = aan-,af-,bij-,door-,in-,na-,neer-,om-,ont-,op-,over-,toe-,uit-,vast-,voor-,voort-,mee-,her-).
away = (<affix> = af-,los-,uit-,weg- TO_VERB <find> = "{base dé+} | é{base} | ex{base} | {base en+}").
towards = (<affix> = aan-,bij-,toe- TO_VERB <find> = "{base a+}").
in- = (<affix> = in-,binnen- TO_VERB <find> = "{base en+} | {base in+}").
door- = (TO_VERB <make> = "[continuer] à {base}" <find> = "par{base} | trans{base}").
om- = (TO_VERB <find> = "{base re+} | con{base}").
onder- = (TO_VERB <make> = "sous-{base}" <find> = "sou{base} | sub{base} | entre{base}").
op- = (TO_VERB <find> = "sou{base} | {base re+} | é{base}").
tegen- = (TO_VERB <make> = "contre{base}").
terug- = (TO_VERB <make> = "{base re+}").
rond- = (TO_VERB <make> = "[{base}] autour").
buiten- = (TO_VERB <make> = "[{base}] dehors").
samen- = (<affix> = mee-,samen- TO_VERB <make> = "[{base}] ensemble").

# The noun under an adjective often names the same quality as the noun on top of it.
quality = (<affix> = -heid <inner affix> = -ig,-lijk,-elijk,-isch,-vol OF_NOUN <make> = "{base}").
lack_of = (<affix> = -heid <inner semantics> = lack OF_NOUN <make> = "[absence] de {base}").
-igheid = (OF_ADJECTIVE RARE <find> = "{base}").

# Derived words that Dutch has borrowed. Only those that the French lexicon has are given.
FRENCH_SPELLING: (COGNATES <letters> = "k:c ë:é").
noun_cognates = (FRENCH_SPELLING <pos> = NOUN <endings> =
  "tie>tion sie>sion iteit>ité (isme|eur|ie|age|ment|ant)>\1 ist>iste iek>ique icus>icien ator>ateur ering>ation").
adjective_cognates = (FRENCH_SPELLING <pos> = ADJ <endings> =
  "isch>ique istisch>iste isch>e isch>ien ief>if aal>al eel>el air>aire eus>eux abel>able aans>ain").
verb_cognates = (FRENCH_SPELLING <pos> = VERB <endings> = "eren>er ificeren>ifier").

# Noun phrases
phrases = (<conjunctions> = "en:et of:ou" <links> = "van:de door:par voor:pour met:avec zonder:sans in:dans op:sur").
THE: (DEFINITE <target> = "le la les").
de = (THE <words> = de).
het = (THE <words> = "het 't" <agrees> = "Number=Sing").
een = (DETERMINER <words> = een <target> = "un une des" <agrees> = "Number=Sing").
deze = (DETERMINER <words> = "deze dit die dat" <target> = "ce cette ces").
onze = (DETERMINER <words> = "ons onze" <target> = "notre notre nos").
hun = (DETERMINER <words> = hun <target> = "leur leur leurs").
