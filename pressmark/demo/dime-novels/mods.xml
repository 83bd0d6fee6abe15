<?xml version="1.0" encoding="UTF-8"?>
<!--
  Pressmark's dime-novel demonstration: the issues that are in MODS.
  The records are model-written from well-known facts and were not checked against any copy. They are illustrative
  and not for citation. Page numbers are approximate, and there are no OCLC numbers or locations, which check reports.
-->
<modsCollection xmlns="http://www.loc.gov/mods/v3">
  <mods version="3.5">
    <titleInfo><nonSort>The </nonSort><title>huge hunter, or, The steam man of the prairies</title></titleInfo>
    <name type="personal" usage="primary" authority="local"><namePart>Ellis, Edward Sylvester</namePart><namePart type="date">1840-1916</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate" authority="local"><namePart>Beadle and Adams</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh">Science fiction</genre>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85146287">Western stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Beadle and Adams, 98 William St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1882-10-03</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Nickel weeklies</form><extent unit="pages">15</extent></physicalDescription>
    <note type="statement of responsibility">by Edward S. Ellis.</note>
    <note>Caption title.</note>
    <note>"October 3, 1882"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Brainerd, Johnny</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <subject authority="lcsh"><geographic>West (U.S.)</geographic><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>Beadle's half dime library</title><partNumber>v. 11, no. 271</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>Beadle's half dime library</title><partNumber>v. 11, no. 271</partNumber></titleInfo></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-huge-hunter</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Deadwood Dick, the prince of the road, or, The black rider of the Black Hills</title></titleInfo>
    <name type="personal" usage="primary" authority="local"><namePart>Wheeler, Edward L. (Edward Lytton)</namePart><namePart type="date">1854 or 1855-1885</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate" authority="local"><namePart>Beadle and Adams</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85146287">Western stories</genre>
    <genre authority="local">Bandit, outlaw, and highwayman stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Beadle and Adams, 98 William St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1877-10-15</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Nickel weeklies</form><extent unit="pages">15</extent></physicalDescription>
    <note type="statement of responsibility">by Edward L. Wheeler.</note>
    <note>Caption title.</note>
    <note>"October 15, 1877"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Deadwood Dick</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <subject authority="lcsh"><geographic>Black Hills (S.D. and Wyo.)</geographic><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>Beadle's half dime library</title><partNumber>v. 1, no. 1</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>Beadle's half dime library</title><partNumber>v. 1, no. 1</partNumber></titleInfo></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-deadwood-dick</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Deadwood Dick, the prince of the road, or, The black rider of the Black Hills</title></titleInfo>
    <name type="personal" usage="primary" authority="local"><namePart>Wheeler, Edward L. (Edward Lytton)</namePart><namePart type="date">1854 or 1855-1885</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate" authority="local"><namePart>M. J. Ivers &amp; Co.</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85146287">Western stories</genre>
    <genre authority="local">Bandit, outlaw, and highwayman stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>M. J. Ivers &amp; Co., 379 Pearl St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1899-03-15</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Nickel weeklies</form><extent unit="pages">31</extent></physicalDescription>
    <note type="statement of responsibility">by Edward L. Wheeler.</note>
    <note>Caption title.</note>
    <note>"March 15, 1899"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Deadwood Dick</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <subject authority="lcsh"><geographic>Black Hills (S.D. and Wyo.)</geographic><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>Deadwood Dick library</title><partNumber>v. 1, no. 1</partNumber></titleInfo><titleInfo type="uniform" authority="naf" authorityURI="http://id.loc.gov/authorities/names" valueURI="http://id.loc.gov/authorities/names/nr2005006857"><title>Deadwood Dick library</title><partNumber>v. 1, no. 1</partNumber></titleInfo></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-deadwood-dick-1899</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Frank Reade, Jr., and his new steam man, or, The young inventor's trip to the far West</title></titleInfo>
    <name type="personal" usage="primary" authority="local"><namePart>Senarens, Luis</namePart><namePart type="date">1863-1939</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate" authority="local"><namePart>Frank Tousey (Firm)</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh">Science fiction</genre>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85001072">Adventure stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Frank Tousey (Firm), 34 &amp; 36 North Moore St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1892-09-24</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Nickel weeklies</form><extent unit="pages">31</extent></physicalDescription>
    <note type="statement of responsibility">by "Noname."</note>
    <note>Caption title.</note>
    <note>"September 24, 1892"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Reade, Frank, Jr.</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <subject authority="lcsh"><geographic>West (U.S.)</geographic><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>Frank Reade library</title><partNumber>v. 1, no. 1</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>Frank Reade library</title><partNumber>v. 1, no. 1</partNumber></titleInfo></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-frank-reade</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Frank Merriwell, or, First days at Fardale</title></titleInfo>
    <name type="personal" usage="primary" authority="local"><namePart>Standish, Burt L.</namePart><namePart type="date">1866-1945</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate" authority="local"><namePart>Street &amp; Smith</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh">Sports stories</genre>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85001072">Adventure stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Street &amp; Smith, 29 Rose St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1896-04-18</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Nickel weeklies</form><extent unit="pages">32</extent></physicalDescription>
    <note type="statement of responsibility">by Burt L. Standish.</note>
    <note>Caption title.</note>
    <note>"April 18, 1896"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Merriwell, Frank</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>Tip top library</title><partNumber>v. 1, no. 1</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>Tip top library</title><partNumber>v. 1, no. 1</partNumber></titleInfo></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-frank-merriwell</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Frank Merriwell's school days</title></titleInfo>
    <name type="personal" usage="primary" authority="local"><namePart>Standish, Burt L.</namePart><namePart type="date">1866-1945</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name>
    <name type="corporate" authority="local"><namePart>Street &amp; Smith</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh">Sports stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Street &amp; Smith, 238 William St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1901</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Thick books</form><extent unit="pages">302</extent></physicalDescription>
    <note type="statement of responsibility">by Burt L. Standish.</note>
    <note>Title from title page.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Merriwell, Frank</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>Medal library</title><partNumber>no. 150</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>Medal library</title><partNumber>no. 150</partNumber></titleInfo></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-school-days</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Street &amp; Smith's New York weekly, September 18, 1886</title></titleInfo>
    <name type="corporate" authority="local"><namePart>Street &amp; Smith</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85037260">Detective and mystery stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Street &amp; Smith, 31 Rose St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1886-09-18</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Story papers</form><extent unit="pages">8</extent></physicalDescription>
    <note>Caption title.</note>
    <note>"September 18, 1886"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><name type="personal" authority="local"><namePart>Carter, Nick</namePart><namePart type="termsOfAddress">(Fictitious character)</namePart></name><genre>Fiction</genre></subject>
    <subject authority="lcsh"><geographic>New York (N.Y.)</geographic><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>New York weekly</title><partNumber>v. 41, no. 46</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>New York weekly</title><partNumber>v. 41, no. 46</partNumber></titleInfo></relatedItem>
    <relatedItem type="constituent"><titleInfo><nonSort>The </nonSort><title>old detective's pupil, or, The mysterious crime of Madison Square</title></titleInfo><name type="personal" authority="local"><namePart>Coryell, John Russell</namePart><namePart type="date">1851-1924</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name><part><detail type="chapter"><number>1-3</number></detail><extent unit="pages"><start>1</start><end>2</end></extent></part></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-new-york-weekly-1886</recordIdentifier></recordInfo>
  </mods>
  <mods version="3.5">
    <titleInfo><title>Street &amp; Smith's New York weekly, December 23, 1869</title></titleInfo>
    <name type="corporate" authority="local"><namePart>Street &amp; Smith</namePart><role><roleTerm authority="marcrelator" type="text">publisher</roleTerm></role></name>
    <typeOfResource>text</typeOfResource>
    <genre authority="lcsh" authorityURI="http://id.loc.gov/authorities/subjects" valueURI="http://id.loc.gov/authorities/subjects/sh85146287">Western stories</genre>
    <originInfo eventType="publication"><place><placeTerm authority="marccountry" type="code">nyu</placeTerm><placeTerm type="text">New York</placeTerm></place><publisher>Street &amp; Smith, 55 Fulton St.</publisher><dateIssued encoding="w3cdtf" keyDate="yes">1869-12-23</dateIssued></originInfo>
    <language><languageTerm authority="iso639-2b" type="code">eng</languageTerm></language>
    <physicalDescription><form authority="local">Story papers</form><extent unit="pages">8</extent></physicalDescription>
    <note>Caption title.</note>
    <note>"December 23, 1869"—Caption.</note>
    <note>Illustrative record, model-written from well-known facts and not checked against any copy. Not for citation.</note>
    <subject authority="lcsh"><geographic>West (U.S.)</geographic><genre>Fiction</genre></subject>
    <relatedItem type="series"><titleInfo><title>New York weekly</title><partNumber>v. 25, no. 6</partNumber></titleInfo><titleInfo type="uniform" authority="local"><title>New York weekly</title><partNumber>v. 25, no. 6</partNumber></titleInfo></relatedItem>
    <relatedItem type="constituent"><titleInfo><title>Buffalo Bill, the king of border men</title></titleInfo><name type="personal" authority="local"><namePart>Buntline, Ned</namePart><namePart type="date">1822 or 1823-1886</namePart><role><roleTerm authority="marcrelator" type="text">author</roleTerm></role></name><part><detail type="chapter"><number>1-3</number></detail><extent unit="pages"><start>1</start><end>2</end></extent></part></relatedItem>
    <accessCondition type="useAndReproduction">Use of this public-domain resource is unrestricted.</accessCondition>
    <recordInfo><recordIdentifier>demo-new-york-weekly-1869</recordIdentifier></recordInfo>
  </mods>
</modsCollection>
