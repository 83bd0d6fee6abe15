<?xml version="1.0" encoding="UTF-8"?>
<!--
  Pressmark's dime-novel demonstration: the issues that are in MARC.
  The records are model-written from well-known facts and were not checked against any copy. They are illustrative
  and not for citation. Page numbers are approximate, and there are no OCLC numbers or locations, which check reports.
-->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-maum-guinea</controlfield>
    <controlfield tag="008">000101s1861    nyu           000 1 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Victor, Metta Victoria Fuller,</subfield><subfield code="d">1831-1885,</subfield><subfield code="e">author.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Maum Guinea, and her plantation "children" :</subfield><subfield code="b">a slave romance /</subfield><subfield code="c">by Mrs. Metta V. Victor.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Beadle and Company, 141 William St.,</subfield><subfield code="c">1861.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">215 pages ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="490" ind1="1" ind2=" "><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 33</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Title from title page.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Slavery</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="651" ind1=" " ind2="0"><subfield code="a">Louisiana</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Domestic fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Dime novels.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Beadle and Company,</subfield><subfield code="e">publisher.</subfield><subfield code="0">http://id.loc.gov/authorities/names/n86111811</subfield></datafield>
    <datafield tag="830" ind1=" " ind2="0"><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 33.</subfield><subfield code="0">http://id.loc.gov/authorities/names/no2002097759</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-malaeska</controlfield>
    <controlfield tag="008">000101s1860    nyu           000 1 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Stephens, Ann S. (Ann Sophia),</subfield><subfield code="d">1810-1886,</subfield><subfield code="e">author.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Malaeska :</subfield><subfield code="b">the Indian wife of the white hunter /</subfield><subfield code="c">by Mrs. Ann S. Stephens.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Irwin P. Beadle &amp; Co., 141 William St.,</subfield><subfield code="c">1860.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">128 pages ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="490" ind1="1" ind2=" "><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 1</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Title from title page.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Indian women</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="651" ind1=" " ind2="0"><subfield code="a">New York (State)</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Historical fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Western stories.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Dime novels.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Irwin P. Beadle &amp; Co.,</subfield><subfield code="e">publisher.</subfield></datafield>
    <datafield tag="830" ind1=" " ind2="0"><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 1.</subfield><subfield code="0">http://id.loc.gov/authorities/names/no2002097759</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-seth-jones</controlfield>
    <controlfield tag="008">000101s1860    nyu           000 1 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Ellis, Edward Sylvester,</subfield><subfield code="d">1840-1916,</subfield><subfield code="e">author.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Seth Jones, or, The captives of the frontier /</subfield><subfield code="c">by Edward S. Ellis.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Irwin P. Beadle &amp; Co., 141 William St.,</subfield><subfield code="c">1860.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">123 pages ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="490" ind1="1" ind2=" "><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 8</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Title from title page.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Frontier and pioneer life</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="651" ind1=" " ind2="0"><subfield code="a">New York (State)</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Adventure stories.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Western stories.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Dime novels.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Irwin P. Beadle &amp; Co.,</subfield><subfield code="e">publisher.</subfield></datafield>
    <datafield tag="830" ind1=" " ind2="0"><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 8.</subfield><subfield code="0">http://id.loc.gov/authorities/names/no2002097759</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-privateer</controlfield>
    <controlfield tag="008">000101s1860    nyu           000 1 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Peterson, Charles J. (Charles Jacobs),</subfield><subfield code="d">1819-1887,</subfield><subfield code="e">author.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The privateer's cruise, and the bride of Pomfret Hall :</subfield><subfield code="b">a sea tale of '76 /</subfield><subfield code="c">by Harry Cavendish.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Irwin P. Beadle &amp; Co., 141 William St.,</subfield><subfield code="c">1860.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">128 pages ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="490" ind1="1" ind2=" "><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 2</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Title from title page.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Privateering</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Sea stories.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Pirates and privateering stories.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">American Revolutionary War stories.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Dime novels.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Irwin P. Beadle &amp; Co.,</subfield><subfield code="e">publisher.</subfield></datafield>
    <datafield tag="830" ind1=" " ind2="0"><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 2.</subfield><subfield code="0">http://id.loc.gov/authorities/names/no2002097759</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-myra</controlfield>
    <controlfield tag="008">000101s1860    nyu           000 1 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Stephens, Ann S. (Ann Sophia),</subfield><subfield code="d">1810-1886,</subfield><subfield code="e">author.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Myra, the child of adoption :</subfield><subfield code="b">a romance of real life /</subfield><subfield code="c">by Mrs. Ann S. Stephens.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Irwin P. Beadle &amp; Co., 141 William St.,</subfield><subfield code="c">1860.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">120 pages ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="490" ind1="1" ind2=" "><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 3</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Title from title page.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Adoptees</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Domestic fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Dime novels.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Irwin P. Beadle &amp; Co.,</subfield><subfield code="e">publisher.</subfield></datafield>
    <datafield tag="830" ind1=" " ind2="0"><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 3.</subfield><subfield code="0">http://id.loc.gov/authorities/names/no2002097759</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-alice-wilde</controlfield>
    <controlfield tag="008">000101s1860    nyu           000 1 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Victor, Metta Victoria Fuller,</subfield><subfield code="d">1831-1885,</subfield><subfield code="e">author.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Alice Wilde, the raftsman's daughter :</subfield><subfield code="b">a forest romance /</subfield><subfield code="c">by Mrs. Metta V. Victor.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Irwin P. Beadle &amp; Co., 141 William St.,</subfield><subfield code="c">1860.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">126 pages ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="490" ind1="1" ind2=" "><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 4</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Title from title page.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Frontier and pioneer life</subfield><subfield code="v">Fiction.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="0"><subfield code="a">Love stories.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="7"><subfield code="a">Dime novels.</subfield><subfield code="2">local</subfield></datafield>
    <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Irwin P. Beadle &amp; Co.,</subfield><subfield code="e">publisher.</subfield></datafield>
    <datafield tag="830" ind1=" " ind2="0"><subfield code="a">Beadle's dime novels ;</subfield><subfield code="v">no. 4.</subfield><subfield code="0">http://id.loc.gov/authorities/names/no2002097759</subfield></datafield>
  </record>
</collection>
