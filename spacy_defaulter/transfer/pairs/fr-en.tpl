# French to English. Most transformations go by meaning, and are inherited from into-en.tpl.

# Suffixes that have a close English counterpart
-ation = (<make> = "{base +ation}" RARE).
-iste = (<base pos> = ADJ,NOUN,PROPN <make> = "{base +ist}" RARE).
-ier = (TO_NOUN OF_NOUN RARE <make> = "{base} [maker] | {base} [tree]").
-oir = (<affix> = -oir,-oire TO_NOUN OF_VERB RARE <make> = "{base ing} [tool] | {base ing} [place]").
-ée = (TO_NOUN OF_NOUN <find> = "{base +ful}").
-aie = (TO_NOUN OF_NOUN <make> = "{base} [grove]").
-ième = (<find> = "{base +th/ordinal}").
+th/ordinal = (OPERATION <spelling> = "y>ie ve>f t> ine>in").
-ienne = (<target> = "^[A-Z]" <make> = "{base +an} [woman]").
-ine = (TO_NOUN <find> = "{base}ine | {base}in").
-ite = (TO_NOUN <find> = "{base}itis").
-esque = (<make> = "{base}esque").
frequentative = (<affix> = -oter,-ouiller,-ailler <make> = "[{base}] a little").
en- = (TO_VERB RARE <make> = "{base}" <find> = "{base en+}").

# A French compound mostly has its head first, or is a verb with its object.
noun_compound = (<base pos> = NOUN,PROPN <make> = "{last} [{first}] | {first} [{last}]"
  <find> = "{last}{first} | {first}{last}").
adjective_first = (COMPOUND TO_NOUN <base pos> = ADJ,ADP,ADV,NUM <make> = "{first} [{last}]" <find> = "{first}{last}").
adjective_last = (COMPOUND TO_ADJECTIVE OF_NOUN RARE <make> = "{last} {first}").
phrasal_verb = (<make> = none).
verb_compound = (<make> = "{last} [{first +er}]" <find> = "{last}{first +er}").

# Derived words that English has borrowed. Only those that its lexicon has are given.
UNACCENTED: (COGNATES <letters> = "é:e è:e ê:e î:i ï:i ô:o â:a ç:c").
noun_cognates = (UNACCENTED <pos> = NOUN <endings> =
  "(ion|age|ment|[ae]nce|ure|tude|ine|ette|ade|at|ant)>\1 té>ty isme>ism iste>ist ie>y ie>ia ien>ian [ée]en>ean ain>an eur>or eur>er ier>er aire>ary ique>ics ais>ese ètre>etre ([ae]nc)e>\1y").
adjective_cognates = (UNACCENTED <pos> = ADJ <endings> =
  "(ble|al|[ae]nt|esque)>\1 ique>ic ique>ical if>ive eux>ous el>al aire>ary aire>ar oire>ory iste>ist ien>ian éen>ean ain>an ais>ese in>ine").
adverb_cognates = (UNACCENTED <pos> = ADV <endings> =
  "eusement>ously ellement>ally iquement>ically ablement>ably ([ae])mment>\1ntly airement>arily ement>ly ment>ly").
verb_cognates = (UNACCENTED <pos> = VERB <endings> = "iser>ize ifier>ify er>e er> er>ate").

# Nouns of action that come from a Latin stem of their verb
-ure/irregular = (IRREGULAR <words> = "lecture:lire relecture:relire écriture:écrire réécriture:réécrire",
  "ouverture:ouvrir fermeture:fermer peinture:peindre couture:coudre rupture:rompre signature:signer",
  "couverture:couvrir teinture:teindre fourniture:fournir morsure:mordre").
-ion/irregular = (IRREGULAR <words> = "description:décrire inscription:inscrire réception:recevoir",
  "perception:percevoir conception:concevoir destruction:détruire correction:corriger direction:diriger",
  "protection:protéger rédaction:rédiger élection:élire impression:imprimer suppression:supprimer",
  "expression:exprimer admission:admettre transmission:transmettre décision:décider discussion:discuter",
  "résolution:résoudre extinction:éteindre acquisition:acquérir compréhension:comprendre").
-e/irregular = (IRREGULAR <words> = "vente:vendre perte:perdre prise:prendre mise:mettre conduite:conduire",
  "découverte:découvrir attente:attendre sortie:sortir venue:venir arrivée:arriver entrée:entrer",
  "chute:tomber fuite:fuir visite:visiter recherche:rechercher marche:marcher chasse:chasser").

# Noun phrases
phrases = (<adjectives_follow> = yes <conjunctions> = "et:and ou:or"
  <links> = "de:of d':of à:to par:by pour:for avec:with sans:without dans:in sur:on"
  <contractions> = "du:de+le des:de+les au:à+le aux:à+les").
SINGULAR: (<agrees> = "Number=Sing").
PLURAL: (<agrees> = "Number=Plur").
le = (DEFINITE SINGULAR <words> = "le la l'" <target> = the).
les = (DEFINITE PLURAL <words> = les <target> = the).
un = (DETERMINER SINGULAR <words> = "un une" <target> = a).
des = (DETERMINER PLURAL <words> = des).
du = (DETERMINER SINGULAR <words> = du).
ce = (DETERMINER <words> = "ce cet cette ces" <target> = "this this these").
mon = (DETERMINER <words> = "mon ma mes" <target> = my).
ton = (DETERMINER <words> = "ton ta tes votre vos" <target> = your).
son = (DETERMINER <words> = "son sa ses" <target> = his).
notre = (DETERMINER <words> = "notre nos" <target> = our).
leur = (DETERMINER <words> = "leur leurs" <target> = their).
chaque = (DETERMINER SINGULAR <words> = chaque <target> = each).

animate_nouns = (NOUNS <animate> = yes <words> =
  "enfant bébé garçon fille fils homme femme personne gens monsieur dame adulte adolescent jeune",
  "père mère parent frère sœur oncle tante cousin cousine mari épouse époux famille ami amie voisin voisine",
  "élève étudiant étudiante professeur maître maîtresse écolier écolière instituteur institutrice",
  "auteur écrivain poète artiste acteur actrice lecteur lectrice chanteur chanteuse danseur danseuse peintre",
  "médecin docteur infirmier infirmière patient patiente malade avocat juge témoin victime policier soldat",
  "roi reine prince princesse président ministre maire député chef directeur directrice patron prêtre",
  "client cliente employé employée ouvrier ouvrière collègue expert ingénieur journaliste pilote utilisateur",
  "citoyen habitant touriste voyageur invité prisonnier voleur ennemi équipe public peuple gouvernement police",
  "animal chien chat cheval vache mouton chèvre cochon oiseau poule poisson lion loup ours singe souris lapin").
inanimate_nouns = (NOUNS <animate> = no <words> =
  "moteur ordinateur aspirateur ventilateur réfrigérateur radiateur ascenseur tracteur compteur cahier",
  "papier dossier fichier escalier quartier panier clavier calendrier lumière bouton").
intransitive_verbs = (VERBS <subject> = any <object> = none <words> =
  "aller arriver partir venir revenir entrer sortir tomber naître mourir dormir rester marcher courir nager",
  "voyager rire pleurer aboyer ronfler briller couler fuir atterrir décoller fonctionner grincer trembler",
  "apparaître disparaître exploser évoluer hésiter vieillir bavarder gémir hurler").
verbs_on_people = (VERBS <object> = animate <words> =
  "arrêter licencier embaucher recruter punir soigner nourrir éduquer former élire nommer inviter sauver",
  "libérer enlever interroger accuser condamner vacciner dresser élever adopter protéger").
