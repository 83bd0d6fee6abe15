<?xml version="1.0" encoding="UTF-8"?>
<!--
  A model-written sample in the form of the Early English Booktrade Database, with names.csv and editions.csv as its
  authority tables. The books and people are real. Godwin's figures are those of the database's own worked example;
  the other collations, sheets and amounts of type are illustrative. Nothing here is for citation.
-->
<eebd>
  <eebdRecord ID="godwin-1616" multiple-publisher="yes">
    <estcRecord ID="ESTCS122562"/>
    <estcRecord ID="ESTCS103175"/>
    <stcRecord ID="11941"/>
    <stcRecord ID="11942"/>
    <physical>
      <format type="quarto in eights"/>
      <collation>
        <collationUnit rend="8" n="1">A-2T</collationUnit>
        <collationUnit rend="4" n="1">2V</collationUnit>
        <collationUnit rend="8" n="2">A-L</collationUnit>
        <collationUnit rend="2" n="2">M</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <editionSheet resp="stansby">85</editionSheet>
      <editionSheet resp="eliots-court">22.5</editionSheet>
      <typography resp="stansby"><body size="112">great primer</body><face>roman</face><composition>7.4 k/e</composition></typography>
      <typography resp="stansby"><body size="94">english</body><face>roman</face><composition>2.7 k/e</composition></typography>
      <typography resp="stansby"><body size="82.5">pica</body><face>roman</face><composition>954.1 k/e</composition></typography>
      <typography resp="eliots-court"><body size="84">pica</body><face>roman</face><composition>249.8 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">History</classification>
      <classification type="secondary">Religion</classification>
      <paratext>
        <dedication type="epistle"><dedicatee><name ID="james-i">James I</name></dedicatee><dedicator><name ID="godwin">Fr. Godwin</name></dedicator></dedication>
      </paratext>
    </content>
    <standard>
      <author ID="godwin"/>
      <printer ID="stansby"/>
      <printer ID="eliots-court"/>
      <publisher ID="bill"/>
      <publisher ID="nortoniana"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1616</imprintDate>
      <title>De praesulibus Angliae commentarius</title>
    </standard>
  </eebdRecord>
  <eebdRecord ID="venus-1593" multiple-edition="venus">
    <stcRecord ID="22354"/>
    <physical>
      <format type="quarto"/>
      <collation>
        <collationUnit rend="2" n="1">A</collationUnit>
        <collationUnit rend="4" n="1">B-H</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <editionSheet>7.5</editionSheet>
      <typography><body size="94">english</body><face>roman</face><composition>48 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">Literature</classification>
      <paratext>
        <dedication type="epistle"><dedicatee><name ID="southampton">Henry Wriothesley, Earl of Southampton</name></dedicatee><dedicator><name ID="shakespeare">William Shakespeare</name></dedicator></dedication>
      </paratext>
    </content>
    <standard>
      <author ID="shakespeare"/>
      <printer ID="field"/>
      <publisher ID="field"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1593</imprintDate>
      <title>Venus and Adonis</title>
    </standard>
  </eebdRecord>
  <eebdRecord ID="venus-1594" multiple-edition="venus">
    <stcRecord ID="22355"/>
    <physical>
      <format type="quarto"/>
      <collation>
        <collationUnit rend="2" n="1">A</collationUnit>
        <collationUnit rend="4" n="1">B-H</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <typography><body size="94">english</body><face>roman</face><composition>48 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">Literature</classification>
      <paratext>
        <dedication type="epistle"><dedicatee><name ID="southampton">Henry Wriothesley, Earl of Southampton</name></dedicatee><dedicator><name ID="shakespeare">William Shakespeare</name></dedicator></dedication>
      </paratext>
    </content>
    <standard>
      <author ID="shakespeare"/>
      <printer ID="field"/>
      <publisher ID="field"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1594</imprintDate>
      <title>Venus and Adonis</title>
    </standard>
  </eebdRecord>
  <eebdRecord ID="lucrece-1594">
    <stcRecord ID="22345"/>
    <physical>
      <format type="quarto"/>
      <collation>
        <collationUnit rend="2" n="1">A</collationUnit>
        <collationUnit rend="4" n="1">B-M</collationUnit>
        <collationUnit rend="2" n="1">N</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <editionSheet>12</editionSheet>
      <typography><body size="94">english</body><face>roman</face><composition>76 k/e</composition></typography>
      <typography><body size="94">english</body><face>italic</face><composition>2 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">Literature</classification>
      <paratext>
        <dedication type="epistle"><dedicatee><name ID="southampton">Henry Wriothesley, Earl of Southampton</name></dedicatee><dedicator><name ID="shakespeare">William Shakespeare</name></dedicator></dedication>
      </paratext>
    </content>
    <standard>
      <author ID="shakespeare"/>
      <printer ID="field"/>
      <publisher ID="harrison"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1594</imprintDate>
      <title>The rape of Lucrece</title>
    </standard>
  </eebdRecord>
  <eebdRecord ID="sonnets-1609">
    <stcRecord ID="22353"/>
    <stcRecord ID="22353a"/>
    <physical>
      <format type="quarto"/>
      <collation>
        <collationUnit rend="4" n="1">A-K</collationUnit>
        <collationUnit rend="2" n="1">L</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <editionSheet>10.5</editionSheet>
      <typography><body size="82">pica</body><face>roman</face><composition>110 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">Literature</classification>
    </content>
    <standard>
      <author ID="shakespeare"/>
      <printer ID="eld"/>
      <publisher ID="thorpe"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1609</imprintDate>
      <title>Sonnets</title>
    </standard>
  </eebdRecord>
  <eebdRecord ID="faerie-queene-1590" multiple-edition="faerie-queene">
    <stcRecord ID="23081"/>
    <physical>
      <format type="quarto in eights"/>
      <collation>
        <collationUnit rend="8" n="1">A-2P</collationUnit>
        <collationUnit rend="4" n="1">2Q</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <editionSheet>77</editionSheet>
      <typography><body size="94">english</body><face>roman</face><composition>820 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">Literature</classification>
      <paratext>
        <dedication type="epistle"><dedicatee><name ID="elizabeth-i">Elizabeth</name></dedicatee><dedicator><name ID="spenser">Ed. Spenser</name></dedicator></dedication>
      </paratext>
    </content>
    <standard>
      <author ID="spenser"/>
      <printer ID="wolfe"/>
      <publisher ID="ponsonby"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1590</imprintDate>
      <title>The Faerie Queene</title>
    </standard>
  </eebdRecord>
  <eebdRecord ID="faerie-queene-1596" multiple-edition="faerie-queene">
    <stcRecord ID="23082"/>
    <physical>
      <format type="quarto in eights"/>
      <collation>
        <collationUnit rend="8" n="1">A-2O</collationUnit>
        <collationUnit rend="8" n="2">A-2I</collationUnit>
        <collationUnit rend="4" n="2">2K</collationUnit>
      </collation>
      <textFormat rt="yes" box="no"/>
      <editionSheet>139</editionSheet>
      <typography><body size="94">english</body><face>roman</face><composition>1500 k/e</composition></typography>
    </physical>
    <content>
      <classification type="primary">Literature</classification>
      <paratext>
        <dedication type="epistle"><dedicatee><name ID="elizabeth-i">Elizabeth</name></dedicatee><dedicator><name ID="spenser">Ed. Spenser</name></dedicator></dedication>
      </paratext>
    </content>
    <standard>
      <author ID="spenser"/>
      <printer ID="field"/>
      <publisher ID="ponsonby"/>
      <imprintPlace>London</imprintPlace>
      <imprintDate>1596</imprintDate>
      <title>The Faerie Queene</title>
    </standard>
  </eebdRecord>
</eebd>
