<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written, illustrative stand-ins for ESTC records. They are not the ESTC's, and not for citation. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">S122562</controlfield>
    <controlfield tag="008">000101s1616    enk           000 0 lat d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Godwin, Francis,</subfield><subfield code="d">1562-1633.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">De præsulibus Angliæ commentarius.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Londini :</subfield><subfield code="b">Ex officina Nortoniana, apud Ioannem Billium,</subfield><subfield code="c">1616.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">11941</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">S103175</controlfield>
    <controlfield tag="008">000101s1621    enk           000 0 lat d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Godwin, Francis,</subfield><subfield code="d">1562-1633.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">De præsulibus Angliæ commentarius.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">Londini :</subfield><subfield code="b">Apud Ioannem Billium,</subfield><subfield code="c">[1621?]</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">11942</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-22354</controlfield>
    <controlfield tag="008">000101s1593    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shakespeare, William,</subfield><subfield code="d">1564-1616.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Venus and Adonis.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">London :</subfield><subfield code="b">Imprinted by Richard Field,</subfield><subfield code="c">1593.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">22354</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-22355</controlfield>
    <controlfield tag="008">000101s1594    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shakespeare, William,</subfield><subfield code="d">1564-1616.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Venus and Adonis.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">London :</subfield><subfield code="b">Imprinted by Richard Field,</subfield><subfield code="c">1594.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">22355</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-22345</controlfield>
    <controlfield tag="008">000101s1594    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shakespeare, William,</subfield><subfield code="d">1564-1616.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Lucrece.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">London :</subfield><subfield code="b">Printed by Richard Field, for Iohn Harrison,</subfield><subfield code="c">1594.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">22345</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-22353</controlfield>
    <controlfield tag="008">000101s1609    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shakespeare, William,</subfield><subfield code="d">1564-1616.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Shake-speares sonnets.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">At London :</subfield><subfield code="b">By G. Eld for T.T. and are to be solde by William Aspley,</subfield><subfield code="c">1609.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">22353</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-22353a</controlfield>
    <controlfield tag="008">000101s1609    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shakespeare, William,</subfield><subfield code="d">1564-1616.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Shake-speares sonnets.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">At London :</subfield><subfield code="b">By G. Eld for T.T. and are to be solde by Iohn Wright,</subfield><subfield code="c">1609.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">22353a</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-23081</controlfield>
    <controlfield tag="008">000101s1590    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Spenser, Edmund,</subfield><subfield code="d">1552?-1599.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The faerie queene.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">London :</subfield><subfield code="b">Printed for William Ponsonbie,</subfield><subfield code="c">1590.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">23081</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">demo-stc-23082</controlfield>
    <controlfield tag="008">000101s1596    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Spenser, Edmund,</subfield><subfield code="d">1552?-1599.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The faerie queene.</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="a">London :</subfield><subfield code="b">Printed for William Ponsonbie,</subfield><subfield code="c">1596.</subfield></datafield>
    <datafield tag="300" ind1=" " ind2=" "><subfield code="c">4⁰.</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Illustrative, model-written record.</subfield></datafield>
    <datafield tag="510" ind1="4" ind2=" "><subfield code="a">STC (2nd ed.)</subfield><subfield code="c">23082</subfield></datafield>
  </record>
</collection>
