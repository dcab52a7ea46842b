# German to English. Most transformations go by meaning, and are inherited from into-en.tpl.

spelling = (<placeholders> = "etw. jdn. jdn./etw. jdm. sich").

# Suffixes that were words
-frei = (<make> = "{base}-free | free of {base}").
-voll = (<make> = "full of {base}").
-reich = (<make> = "rich in {base} | {base}-rich").
-haltig = (<make> = "{base}-containing").
-farben = (<make> = "{base}-coloured").
-förmig = (<make> = "{base}-shaped").
-mäßig = (<make> = "{base}-related").
-wert = (OF_VERB <make> = "worth {base ing}").
-fähig = (OF_VERB <make> = "able to {base}").
-fach = (<make> = "{base}fold").
-wesen = (<make> = "{base} [system]").
-schaft = (OF_NOUN <make> = "{base plural_of}" RARE).
-ler = (<affix> = -ler,-ner,-er TO_NOUN OF_NOUN RARE <make> = "{base +er}").
-ling = (OF_VERB <find> = "{base}ee | {base +er}").
-lich = (TO_ADJECTIVE OF_VERB RARE <make> = "{base +able}").
-ig = (OF_NOUN RARE <make> = "{base +y}").
learned_noun = (<affix> = -ik,-ie TO_NOUN <find> = "{base +y} | {base +ic}s").

# Prefixes of nouns
haupt- = (<make> = "main [{base}] | chief [{base}]").
ober- = (<make> = "upper [{base}] | chief [{base}]").
gegen- = (<make> = "counter-{base}" <find> = "counter{base}").
rück- = (<make> = "back [{base}] | return [{base}]" <find> = "re{base}").
ur- = (TO_NOUN <make> = "original [{base}]").

# A prefix that changes only a verb's aspect or object often leaves no trace in English.
inseparable = (<affix> = be-,er-,ver-,zer- TO_VERB OF_VERB <make> = "{base}").
particle = (TO_VERB OF_VERB RARE <make> = "{base}" <affix> = ab-,an-,auf-,aus-,durch-,ein-,um-,zu-,nach-,vor-,ent-).
be- = (TO_VERB OF_VERB <find> = "be{base}").
ver- = (TO_VERB OF_VERB <make> = "[{base}] away" <find> = "mis{base}").
zer- = (TO_VERB <make> = "[{base}] up | [{base}] to pieces").
ab- = (TO_VERB <make> = "[{base}] off | [{base}] down | [{base}] away").
an- = (TO_VERB <make> = "[{base}] on | [{base}] at").
auf- = (TO_VERB <make> = "[{base}] up | [{base}] open | [{base}] on").
aus- = (TO_VERB <make> = "[{base}] out | [{base}] off").
auseinander- = (TO_VERB <make> = "[{base}] apart").
bei- = (TO_VERB <make> = "[{base}] along").
durch- = (TO_VERB <make> = "[{base}] through").
ein- = (TO_VERB <make> = "[{base}] in").
entgegen- = (TO_VERB <make> = "[{base}] towards" <find> = "counter{base}").
fest- = (TO_VERB <make> = "[{base}] tight | [{base}] down").
frei- = (TO_VERB <make> = "[{base}] free").
her- = (TO_VERB <make> = "[{base}] here").
heran- = (TO_VERB <affix> = heran-,herbei- <make> = "[{base}] up | [{base}] near").
hin- = (TO_VERB <make> = "[{base}] there | [{base}] down").
hinzu- = (TO_VERB <make> = "[{base}] in addition").
los- = (TO_VERB <make> = "[{base}] off | [{base}] loose").
nach- = (TO_VERB <make> = "[{base}] after | [{base}] again" <find> = "re{base}").
um- = (TO_VERB <make> = "[{base}] over | [{base}] around" <find> = "re{base}").
unter- = (TO_VERB <make> = "under{base} | [{base}] under" <find> = "sub{base}").
über- = (TO_VERB <make> = "[{base}] over").
vor- = (TO_VERB <make> = "[{base}] forward | [{base}] in advance").
vorbei- = (TO_VERB <make> = "[{base}] past | [{base}] by").
weiter- = (TO_VERB <make> = "[{base}] on | [continue] {base ing}").
wider- = (TO_VERB <make> = "[{base}] back" <find> = "counter{base}").
zu- = (TO_VERB <make> = "[{base}] to | [{base}] shut | [{base}] up").
zurück- = (TO_VERB <make> = "[{base}] back").
mit- = (TO_VERB <make> = "[{base}] along").
zusammen- = (TO_VERB <make> = "[{base}] together | [{base}] up").
up = (TO_VERB <affix> = empor-,hoch- <make> = "[{base}] up").
down = (TO_VERB <affix> = herab-,herunter-,nieder- <make> = "[{base}] down").
out = (TO_VERB <affix> = heraus-,hinaus-,hervor- <make> = "[{base}] out").
inward = (TO_VERB <affix> = herein-,hinein- <make> = "[{base}] in").
around = (TO_VERB <affix> = herum- <make> = "[{base}] around | [{base}] about").
away = (TO_VERB <affix> = davon-,fort-,weg- <make> = "[{base}] away | [{base}] off").
ahead = (TO_VERB <affix> = voran-,voraus- <make> = "[{base}] ahead" <find> = "pre{base} | fore{base}").

# Derived words that both languages have borrowed. Only those that the English lexicon has are given.
LATIN_SPELLING: (COGNATES <letters> = "k:c ä:e ö:e iz:ic").
noun_cognates = (LATIN_SPELLING <pos> = NOUN <endings> =
  "(ion|ist|ant|ator)(in)?>\1 ität>ity ismus>ism ie>y ik>ics iker(in)?>ician aner(in)?>an ier(in)?>ian isierung>isation ierung>ation").
adjective_cognates = (LATIN_SPELLING <pos> = ADJ <endings> =
  "isch>ic isch>ical isch>ian anisch>an iv>ive al>al ell>al är>ary ös>ous abel>able").
verb_cognates = (LATIN_SPELLING <pos> = VERB <endings> = "isieren>ise ifizieren>ify ieren>e ieren>ate ieren>").

# Nouns of action with a stem of their own
-t/irregular = (IRREGULAR <words> = "Ankunft:ankommen Abfahrt:abfahren Fahrt:fahren Flucht:fliehen",
  "Verlust:verlieren Lektüre:lesen Verkauf:verkaufen Kauf:kaufen Bau:bauen Besuch:besuchen").

# Noun phrases
phrases = (<conjunctions> = "und:and oder:or"
  <links> = "von:of durch:by für:for mit:with ohne:without in:in auf:on"
  <contractions> = "vom:von+dem im:in+dem").
THE: (DEFINITE <target> = the).
THIS: (DETERMINER <target> = "this this these").
A: (DETERMINER <target> = a).
NOT_FEMININE: (<agrees> = "Gender=Masc,Neut|Number=Sing").
FEMININE_OR_PLURAL: (<agrees> = "Gender=Fem|Number=Sing Number=Plur").
der = (THE <words> = der <agrees> = "Number=Sing").
die = (THE <words> = die FEMININE_OR_PLURAL).
das = (THE <words> = "das dem" NOT_FEMININE).
den = (THE <words> = den <agrees> = "Case=Acc|Gender=Masc|Number=Sing Number=Plur").
des = (THE GENITIVE <words> = des NOT_FEMININE).
der/genitive = (THE GENITIVE <words> = der FEMININE_OR_PLURAL).
ein = (A <words> = "ein eine einen einem einer" <agrees> = "Number=Sing").
eines = (A GENITIVE <words> = "eines einer" <agrees> = "Number=Sing").
dieser = (THIS <words> = "dieser dieses diesem diesen" <agrees> = "Number=Sing").
diese = (THIS <words> = diese FEMININE_OR_PLURAL).
dieses/genitive = (THIS GENITIVE <words> = dieses NOT_FEMININE).
dieser/genitive = (THIS GENITIVE <words> = dieser FEMININE_OR_PLURAL).
mein = (DETERMINER <words> = "mein meine meinen meinem" <target> = my).
meines = (DETERMINER GENITIVE <words> = "meines meiner" <target> = my).
sein = (DETERMINER <words> = "sein seine seinen seinem" <target> = his).
seines = (DETERMINER GENITIVE <words> = "seines seiner" <target> = his).
ihr = (DETERMINER <words> = "ihr ihre ihren ihrem" <target> = her).
ihres = (DETERMINER GENITIVE <words> = "ihres ihrer" <target> = her).
unser = (DETERMINER <words> = "unser unsere unseren unserem" <target> = our).
unseres = (DETERMINER GENITIVE <words> = "unseres unserer" <target> = our).

animate_nouns = (NOUNS <animate> = yes <words> =
  "Kind Baby Junge Mädchen Sohn Tochter Mann Frau Mensch Person Leute Herr Dame Erwachsene Jugendliche",
  "Vater Mutter Eltern Bruder Schwester Onkel Tante Oma Opa Familie Freund Freundin Nachbar Nachbarin",
  "Schüler Schülerin Student Studentin Lehrer Lehrerin Professor Autor Autorin Dichter Künstler Leser Maler",
  "Arzt Ärztin Patient Anwalt Richter Zeuge Opfer Polizist Soldat Bauer Koch Pilot Fahrer Gast Tourist",
  "König Königin Prinz Präsident Minister Kanzler Chef Direktor Pfarrer Kunde Kollege Arbeiter Benutzer",
  "Bürger Einwohner Dieb Feind Mannschaft Publikum Volk Regierung Polizei",
  "Tier Hund Katze Pferd Kuh Schaf Ziege Schwein Vogel Huhn Fisch Löwe Wolf Bär Affe Maus Hase").
inanimate_nouns = (NOUNS <animate> = no <words> =
  "Drucker Rechner Computer Schalter Stecker Wecker Fernseher Staubsauger Behälter Motor Fehler Fenster",
  "Zimmer Messer Wasser Teller Koffer Ordner Bohrer Zähler").
intransitive_verbs = (VERBS <subject> = any <object> = none <words> =
  "gehen kommen ankommen abfahren fallen sterben schlafen bleiben laufen rennen schwimmen reisen lachen",
  "weinen bellen schnarchen leuchten fließen fliehen landen funktionieren quietschen zittern erscheinen",
  "verschwinden explodieren wachsen zögern altern schreien klingeln ticken").
verbs_on_people = (VERBS <object> = animate <words> =
  "verhaften entlassen bestrafen pflegen füttern erziehen ausbilden ernennen einladen retten befreien",
  "entführen befragen verurteilen impfen adoptieren betreuen").
