-heid = (<base pos> = ADJ <pos> = NOUN Gender=Com <class> = plural <semantics> = property <dummy> = 4).
-baar = (<base pos> = VERB <pos> = ADJ <base length> = 4 <base hide> = en <penalty> = 2
  <spelling usual> = "en>" <spelling also> = "&en>","ven>f" <spelling stem> = "a>aa").
on- = (<base pos> = ADJ <base start> = b <base ending> = aar <related> = yes).
ge-t = (<base pos> = VERB <pos> = ADJ <spelling usual> = "en>" <complements> = object).
