<?xml version="1.0" encoding="UTF-8"?>
<!--
  Pressmark's MODS demonstration: well-known books, maps and pictures.
  The records are model-written from well-known facts and were not checked against any copy. They are illustrative
  and not for citation. The collections that they are sorted into are made up.
-->
<modsCollection xmlns="http://www.loc.gov/mods/v3">
  <mods version="3.5">
    <titleInfo><title>On the origin of species by means of natural selection</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Darwin, Charles</namePart><namePart type="date">1809-1882</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre>Treatises</genre>
    <originInfo><place><placeTerm type="text">London</placeTerm></place><publisher>John Murray</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1859-11-24</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form>print</form><extent>ix, 502 p.</extent></physicalDescription>
    <abstract>Argues that species descend from common ancestors and change by natural selection.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Natural selection</topic></subject>
    <subject authority="lcsh"><topic>Evolution (Biology)</topic></subject>
    <relatedItem type="host"><titleInfo><title>History of science</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-origin</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Micrographia</title><subTitle>or, Some physiological descriptions of minute bodies made by magnifying glasses</subTitle></titleInfo>
    <name type="personal" usage="primary"><namePart>Hooke, Robert</namePart><namePart type="date">1635-1703</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate"><namePart>Royal Society (Great Britain)</namePart><role><roleTerm authority="marcrelator" type="text">sponsor</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre>Treatises</genre>
    <originInfo><place><placeTerm type="text">London</placeTerm></place><publisher>Jo. Martyn and Ja. Allestry</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1665</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form>print</form><extent>246 p.</extent></physicalDescription>
    <abstract>Observations with the microscope, with engravings of a flea, a louse and the cells of cork.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Microscopy</topic></subject>
    <subject authority="lcsh"><topic>Natural history</topic></subject>
    <relatedItem type="host"><titleInfo><title>History of science</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-micrographia</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Philosophiae naturalis principia mathematica</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Newton, Isaac</namePart><namePart type="date">1642-1727</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="personal"><namePart>Halley, Edmond</namePart><namePart type="date">1656-1742</namePart><role><roleTerm authority="marcrelator" type="text">editor</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre>Treatises</genre>
    <originInfo><place><placeTerm type="text">London</placeTerm></place><publisher>Joseph Streater</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1687</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">lat</languageTerm></language>
    <physicalDescription><form>print</form><extent>1 volume</extent></physicalDescription>
    <abstract>Sets out the laws of motion and of universal gravitation.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Mechanics</topic></subject>
    <subject authority="lcsh"><topic>Celestial mechanics</topic></subject>
    <relatedItem type="host"><titleInfo><title>History of science</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-principia</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Frankenstein</title><subTitle>or, The modern Prometheus</subTitle></titleInfo>
    <name type="personal" usage="primary"><namePart>Shelley, Mary Wollstonecraft</namePart><namePart type="date">1797-1851</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre>Novel</genre>
    <genre>Gothic fiction</genre>
    <originInfo><place><placeTerm type="text">London</placeTerm></place><publisher>Lackington, Hughes, Harding, Mavor, &amp; Jones</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1818-01-01</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form>print</form><extent>3 volumes</extent></physicalDescription>
    <abstract>The first edition, published without the name of its author.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Scientists</topic></subject>
    <subject authority="lcsh"><topic>Monsters</topic></subject>
    <relatedItem type="host"><titleInfo><title>Literature and music</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-frankenstein-1818</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Frankenstein</title><subTitle>or, The modern Prometheus</subTitle></titleInfo>
    <name type="personal" usage="primary"><namePart>Shelley, Mary Wollstonecraft</namePart><namePart type="date">1797-1851</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <relatedItem type="series"><titleInfo><title>Standard novels</title><partNumber>no. 9</partNumber></titleInfo></relatedItem>
    <typeOfResource>text</typeOfResource>
    <genre>Novel</genre>
    <genre>Gothic fiction</genre>
    <originInfo><place><placeTerm type="text">London</placeTerm></place><publisher>Henry Colburn and Richard Bentley</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1831</dateIssued><edition>Revised edition</edition></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form>print</form><extent>1 volume</extent></physicalDescription>
    <abstract>The revised text, with a new introduction by the author.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Scientists</topic></subject>
    <subject authority="lcsh"><topic>Monsters</topic></subject>
    <relatedItem type="host"><titleInfo><title>Literature and music</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-frankenstein-1831</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Maple leaf rag</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Joplin, Scott</namePart><namePart type="date">1868-1917</namePart><role><roleTerm authority="marcrelator" type="text">composer</roleTerm></role></name>
    <typeOfResource>notated music</typeOfResource>
    <genre>Scores</genre>
    <genre>Ragtime music</genre>
    <originInfo><place><placeTerm type="text">Sedalia, Mo.</placeTerm></place><publisher>John Stark &amp; Son</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1899</dateIssued></originInfo>
    <physicalDescription><form>print</form><extent>1 score</extent></physicalDescription>
    <abstract>A rag for piano.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Piano music</topic></subject>
    <relatedItem type="host"><titleInfo><title>Literature and music</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-maple-leaf</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Map of deaths from cholera around Broad Street</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Snow, John</namePart><namePart type="date">1813-1858</namePart><role><roleTerm authority="marcrelator" type="text">cartographer</roleTerm></role></name>
    <typeOfResource>cartographic</typeOfResource>
    <genre>Maps</genre>
    <originInfo><place><placeTerm type="text">London</placeTerm></place><publisher>John Churchill</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1855</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form>lithograph</form><extent>1 map</extent></physicalDescription>
    <abstract>Plots the deaths of the outbreak of 1854 around the public pump in Soho.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Cholera</topic><geographic>England</geographic><geographic>London</geographic></subject>
    <relatedItem type="host"><titleInfo><title>History of science</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-cholera-map</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Nova et aucta orbis terrae descriptio ad usum navigantium emendate accommodata</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Mercator, Gerhard</namePart><namePart type="date">1512-1594</namePart><role><roleTerm authority="marcrelator" type="text">cartographer</roleTerm></role></name>
    <typeOfResource>cartographic</typeOfResource>
    <genre>Maps</genre>
    <originInfo><place><placeTerm type="text">Duisburg</placeTerm></place><dateIssued encoding="w3cdtf" keyDate="yes">1569</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">lat</languageTerm></language>
    <physicalDescription><form>engraving</form><extent>1 map on 18 sheets</extent></physicalDescription>
    <abstract>The world map that introduced the Mercator projection.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>World maps</topic></subject>
    <subject authority="lcsh"><topic>Navigation</topic></subject>
    <relatedItem type="host"><titleInfo><title>Maps and manuscripts</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-mercator</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Gettysburg address</title><subTitle>Nicolay copy</subTitle></titleInfo>
    <name type="personal" usage="primary"><namePart>Lincoln, Abraham</namePart><namePart type="date">1809-1865</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre>Speeches</genre>
    <originInfo><place><placeTerm type="text">Washington, D.C.</placeTerm></place><dateCreated encoding="w3cdtf" keyDate="yes">1863-11</dateCreated></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form>manuscript</form><extent>2 leaves</extent></physicalDescription>
    <abstract>An early draft of the speech of 19 November 1863.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>National cemeteries</topic><geographic>Pennsylvania</geographic><geographic>Gettysburg</geographic></subject>
    <relatedItem type="host"><titleInfo><title>Maps and manuscripts</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-gettysburg</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Kanagawa oki nami ura</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Katsushika, Hokusai</namePart><namePart type="date">1760-1849</namePart><role><roleTerm authority="marcrelator" type="text">artist</roleTerm></role></name>
    <titleInfo type="translated"><title>Under the wave off Kanagawa</title></titleInfo>
    <titleInfo type="alternative"><nonSort>The </nonSort><title>great wave</title></titleInfo>
    <typeOfResource>still image</typeOfResource>
    <genre>Prints</genre>
    <originInfo><place><placeTerm type="text">Edo</placeTerm></place><publisher>Nishimuraya Yohachi</publisher><dateIssued encoding="w3cdtf" keyDate="yes" point="start" qualifier="approximate">1830</dateIssued><dateIssued encoding="w3cdtf" point="end" qualifier="approximate">1832</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">jpn</languageTerm></language>
    <physicalDescription><form>woodcut</form><extent>1 print</extent></physicalDescription>
    <abstract>Three boats under a breaking wave, with Mount Fuji in the distance.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Ocean waves</topic><geographic>Japan</geographic></subject>
    <relatedItem type="host"><titleInfo><title>Pictures and film</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-great-wave</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Migrant mother</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Lange, Dorothea</namePart><namePart type="date">1895-1965</namePart><role><roleTerm authority="marcrelator" type="text">photographer</roleTerm></role></name>
    <typeOfResource>still image</typeOfResource>
    <genre>Photographs</genre>
    <originInfo><place><placeTerm type="text">Nipomo, Calif.</placeTerm></place><dateCreated encoding="w3cdtf" keyDate="yes">1936</dateCreated></originInfo>
    <physicalDescription><form>negative</form><extent>1 photograph</extent></physicalDescription>
    <abstract>A mother and her children in a pea pickers' camp.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Migrant agricultural laborers</topic><geographic>California</geographic></subject>
    <relatedItem type="host"><titleInfo><title>Pictures and film</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-migrant-mother</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><nonSort>Le </nonSort><title>voyage dans la lune</title></titleInfo>
    <name type="personal" usage="primary"><namePart>Méliès, Georges</namePart><namePart type="date">1861-1938</namePart><role><roleTerm authority="marcrelator" type="text">director</roleTerm></role></name>
    <titleInfo type="translated"><nonSort>A </nonSort><title>trip to the moon</title></titleInfo>
    <typeOfResource>moving image</typeOfResource>
    <genre>Silent films</genre>
    <genre>Science fiction films</genre>
    <originInfo><place><placeTerm type="text">Paris</placeTerm></place><publisher>Star Film</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1902-09-01</dateIssued></originInfo>
    <physicalDescription><form>film</form><extent>1 reel</extent></physicalDescription>
    <abstract>Astronomers are fired at the moon from a cannon.</abstract>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><topic>Space flight to the moon</topic></subject>
    <relatedItem type="host"><titleInfo><title>Pictures and film</title></titleInfo></relatedItem>
    <recordInfo><recordIdentifier>demo-voyage</recordIdentifier></recordInfo>
  </mods>
</modsCollection>
