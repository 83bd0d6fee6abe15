<?xml version="1.0" encoding="UTF-8"?>
<!--
  Pressmark's demonstration of the Estonian National Bibliography profile: well-known Estonian books.
  The records are model-written from well-known facts and were not checked against any copy. They are illustrative
  and not for citation. They are not the bibliography's data. Page counts, sizes, print runs and prices are made up.
-->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stahl</controlfield>
    <controlfield tag="008">000101s1637    er            000 0 ger d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Stahl, Heinrich,</subfield><subfield code="d">ca. 1600-1657,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Anführung zu der Esthnischen Sprach</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Revall :</subfield><subfield code="b">Chr. Reusner,</subfield><subfield code="c">1637</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">[14], 135 lk. ;</subfield><subfield code="c">16 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Fraktuur</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti keel</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">grammatikad</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-piibel</controlfield>
    <controlfield tag="008">000101s1739    er            000 0 est d</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Piibli Ramat, se on keik se Jummala Sanna</subfield></datafield>
    <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Piibliraamat, see on kõik see Jumala sõna</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinnas :</subfield><subfield code="b">J. J. Köler,</subfield><subfield code="c">1739</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1020, 316 lk. ;</subfield><subfield code="c">24 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Fraktuur</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">6015 eks.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">kristlus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">pühakirjad</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Helle, Anton Thor,</subfield><subfield code="d">1683-1748,</subfield><subfield code="e">tõlkija</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-kalevipoeg</controlfield>
    <controlfield tag="008">000101s1862    fi            000 p est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Kreutzwald, Friedrich Reinhold,</subfield><subfield code="d">1803-1882,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Kalewi poeg :</subfield><subfield code="b">üks ennemuistene Eesti jut</subfield></datafield>
    <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Kalevipoeg</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Kuopio :</subfield><subfield code="b">P. Aschan,</subfield><subfield code="c">1862</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">254 lk. ;</subfield><subfield code="c">18 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Fraktuur</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">1000 eks.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">eeposed</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-emajoe</controlfield>
    <controlfield tag="008">000101s1867    er            000 p est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Koidula, Lydia,</subfield><subfield code="d">1843-1886,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Emmajöe Öpik</subfield></datafield>
    <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Emajõe ööbik</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tartus :</subfield><subfield code="b">H. Laakmann,</subfield><subfield code="c">1867</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">64 lk. ;</subfield><subfield code="c">16 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Fraktuur</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">luuletused</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-wiedemann</controlfield>
    <controlfield tag="008">000101s1869    ru            000 0 ger d</controlfield>
    <datafield tag="041" ind1="0" ind2=" "><subfield code="a">ger</subfield><subfield code="a">est</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Wiedemann, Ferdinand Johann,</subfield><subfield code="d">1805-1887,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Ehstnisch-deutsches Wörterbuch</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">St. Petersburg :</subfield><subfield code="b">Kaiserliche Akademie der Wissenschaften,</subfield><subfield code="c">1869</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">VIII, 836 lk. ;</subfield><subfield code="c">28 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Antiikva</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="504" ind1=" " ind2=" "><subfield code="a">Sisaldab registrit</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti keel</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">sõnaraamatud</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-tasuja</controlfield>
    <controlfield tag="008">000101s1880    er            000 1 est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Bornhöhe, Eduard,</subfield><subfield code="d">1862-1923,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Tasuja :</subfield><subfield code="b">jutustus Eestimaa vanast ajast</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinn,</subfield><subfield code="c">1880</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">96 lk. ;</subfield><subfield code="c">17 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Fraktuur</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="648" ind1=" " ind2="9"><subfield code="a">14. sajand</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">Jüriöö ülestõus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">jutustused</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-mahtra</controlfield>
    <controlfield tag="008">000101s1902    er            000 f est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Vilde, Eduard,</subfield><subfield code="d">1865-1933,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Mahtra sõda</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinn :</subfield><subfield code="b">Teataja,</subfield><subfield code="c">1902</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">520 lk. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Fraktuur</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="648" ind1=" " ind2="9"><subfield code="a">1858</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">talurahvaliikumine</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">romaanid</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-kevade-1</controlfield>
    <controlfield tag="008">000101s1912    er            000 1 est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Luts, Oskar,</subfield><subfield code="d">1887-1953,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Kevade :</subfield><subfield code="b">pildikesi koolipõlvest.</subfield><subfield code="n">I</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tartu :</subfield><subfield code="b">O. Luts,</subfield><subfield code="c">1912</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">168 lk. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">2100 eks.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">koolielu</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">jutustused</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-kevade-2</controlfield>
    <controlfield tag="008">000101s1913    er            000 1 est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Luts, Oskar,</subfield><subfield code="d">1887-1953,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Kevade :</subfield><subfield code="b">pildikesi koolipõlvest.</subfield><subfield code="n">II</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tartu :</subfield><subfield code="b">Noor-Eesti,</subfield><subfield code="c">1913</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">160 lk. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">koolielu</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">jutustused</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-kevade-1982</controlfield>
    <controlfield tag="008">000101s1982    er            000 1 est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Luts, Oskar,</subfield><subfield code="d">1887-1953,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Kevade :</subfield><subfield code="b">pildikesi koolipõlvest</subfield></datafield>
    <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Kordustrükk</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinn :</subfield><subfield code="b">Eesti Raamat,</subfield><subfield code="c">1982</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">368 lk. :</subfield><subfield code="b">ill. ;</subfield><subfield code="c">21 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">60.000 eks.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">1 rbl. 20 kop.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="534" ind1=" " ind2=" "><subfield code="p">Esmatrükk:</subfield><subfield code="c">Tartu, 1912</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">koolielu</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">jutustused</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-tode-1</controlfield>
    <controlfield tag="008">000101s1926    er            000 f est d</controlfield>
    <datafield tag="080" ind1=" " ind2=" "><subfield code="a">821.511.113-31</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Tammsaare, A. H.,</subfield><subfield code="d">1878-1940,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Tõde ja õigus.</subfield><subfield code="n">Esimene osa</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tartu :</subfield><subfield code="b">Noor-Eesti,</subfield><subfield code="c">1926</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">624 lk. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="533" ind1=" " ind2=" "><subfield code="a">Elektrooniline reproduktsioon</subfield><subfield code="d">2019-2021</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">taluelu</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">romaanid</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-tode-2</controlfield>
    <controlfield tag="008">000101s1929    er            000 f est d</controlfield>
    <datafield tag="080" ind1=" " ind2=" "><subfield code="a">821.511.113-31</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Tammsaare, A. H.,</subfield><subfield code="d">1878-1940,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Tõde ja õigus.</subfield><subfield code="n">Teine osa</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tartu :</subfield><subfield code="b">Noor-Eesti,</subfield><subfield code="c">1929</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">600 lk. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">koolielu</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">romaanid</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-hingede-oo</controlfield>
    <controlfield tag="008">000101s1953    sw            000 f est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Ristikivi, Karl,</subfield><subfield code="d">1912-1977,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Hingede öö :</subfield><subfield code="b">romaan</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Lund :</subfield><subfield code="b">Eesti Kirjanike Kooperatiiv,</subfield><subfield code="c">1953</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">350 lk. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">pagulus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">romaanid</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-vaike-prints</controlfield>
    <controlfield tag="008">000101s1960    er            000 1 est d</controlfield>
    <datafield tag="041" ind1="1" ind2=" "><subfield code="a">est</subfield><subfield code="h">fre</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Saint-Exupéry, Antoine de,</subfield><subfield code="d">1900-1944,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Väike prints</subfield></datafield>
    <datafield tag="246" ind1="1" ind2=" "><subfield code="a">Le petit prince</subfield><subfield code="g">prantsuse keeles</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinn :</subfield><subfield code="b">Ajalehtede-Ajakirjade Kirjastus,</subfield><subfield code="c">1960</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">64 lk. :</subfield><subfield code="b">ill. ;</subfield><subfield code="c">20 cm</subfield></datafield>
    <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Loomingu Raamatukogu</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">20.000 eks.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">prantsuse kirjandus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">muinasjutud</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Ojamaa, Ott,</subfield><subfield code="d">1926-1996,</subfield><subfield code="e">tõlkija</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-keisri-hull</controlfield>
    <controlfield tag="008">000101s1978    er            000 f est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Kross, Jaan,</subfield><subfield code="d">1920-2007,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Keisri hull :</subfield><subfield code="b">romaan</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinn :</subfield><subfield code="b">Eesti Raamat,</subfield><subfield code="c">1978</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">336 lk. ;</subfield><subfield code="c">21 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">32.000 eks.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="600" ind1="1" ind2="4"><subfield code="a">Bock, Timotheus Eberhard von,</subfield><subfield code="d">1787-1836</subfield></datafield>
    <datafield tag="648" ind1=" " ind2="9"><subfield code="a">19. sajandi 1. pool</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">romaanid</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-rehepapp</controlfield>
    <controlfield tag="008">000101s2000    er            000 f est d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Kivirähk, Andrus,</subfield><subfield code="d">1970-,</subfield><subfield code="e">autor</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Rehepapp, ehk, November</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Tallinn :</subfield><subfield code="b">Varrak,</subfield><subfield code="c">2000</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="a">200 lk. ;</subfield><subfield code="c">21 cm</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative record, model-written from well-known facts and not checked against any copy. Its pages, size, print run and price are made up. Not for citation.</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">eesti kirjandus</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="9"><subfield code="a">rahvausund</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="9"><subfield code="a">romaanid</subfield></datafield>
  </record>
</collection>
