spelling = (<role> = spelling <placeholders> = zich).
+ment = (<role> = operation <spelling> = "nt>m" <also> = "e>é" <except> = "bon:bien").
plural = (<role> = operation <features> = "Number=Plur").
-lijk = (<base pos> = ADJ <pos> = ADV <find> = "{base +ment} | <de> [{base plural}]" <penalty> = 1).
quality = (<affix> = -heid <inner affix> = -ig <target> = "eux$" <make> = "{base}").
