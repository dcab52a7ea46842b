<w:document xmlns:w="w"><w:body><w:p><w:pPr><w:pStyle w:val="Kop1"/></w:pPr>
<w:r><w:t>Huis</w:t><w:tab/></w:r><w:del><w:r><w:t>a</w:t></w:r></w:del>
<w:r><w:rPr><w:rStyle w:val="Code"/></w:rPr><w:t>x</w:t></w:r></w:p></w:body></w:document>
