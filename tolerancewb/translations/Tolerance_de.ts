<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Translated by a language model, and not yet reviewed by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
  <name>Messages</name>
  <message>
    <source>
  </source>
    <translation>
  </translation>
  </message>
  <message>
    <source> (also in {})</source>
    <translation> (auch in {})</translation>
  </message>
  <message>
    <source> and </source>
    <translation> und </translation>
  </message>
  <message>
    <source> and of </source>
    <translation> und von </translation>
  </message>
  <message>
    <source> and temperature</source>
    <translation> und die Temperatur</translation>
  </message>
  <message>
    <source> at ⌀{}: it has them {}</source>
    <translation> bei ⌀{}: Sie gibt es {}</translation>
  </message>
  <message>
    <source> on datum {}</source>
    <translation> am Bezug {}</translation>
  </message>
  <message>
    <source> or </source>
    <translation> oder </translation>
  </message>
  <message>
    <source> to </source>
    <translation> bis </translation>
  </message>
  <message>
    <source> with </source>
    <translation> mit </translation>
  </message>
  <message>
    <source>'{}' cannot be read as a tolerance</source>
    <translation>„{0}“ ist nicht als Toleranz lesbar</translation>
  </message>
  <message>
    <source>(δmax + {})/(α·d) + {:g} °C, α = {:g}·10⁻⁶/K</source>
    <translation>(δmax + {})/(α·d) + {:g} °C, α = {:g}·10⁻⁶/K</translation>
  </message>
  <message>
    <source>+, - or a sensitivity such as -0.5</source>
    <translation>+, - oder eine Empfindlichkeit wie -0.5</translation>
  </message>
  <message>
    <source>, </source>
    <translation>, </translation>
  </message>
  <message>
    <source>, and </source>
    <translation>, und </translation>
  </message>
  <message>
    <source>, and make the tolerances alike: they differ by {}</source>
    <translation>, und gleichen Sie die Toleranzen an: Sie unterscheiden sich um {}</translation>
  </message>
  <message>
    <source>, but {} would then fail</source>
    <translation>, aber {} wäre dann nicht erfüllt</translation>
  </message>
  <message>
    <source>, or with </source>
    <translation>, oder mit </translation>
  </message>
  <message>
    <source>, which FAILS the requirement</source>
    <translation>, womit die Anforderung NICHT ERFÜLLT ist</translation>
  </message>
  <message>
    <source>, which has {}</source>
    <translation>, hier {}</translation>
  </message>
  <message>
    <source>, with axes that are modelled {} apart</source>
    <translation>, bei Achsen, die im Modell um {} versetzt sind</translation>
  </message>
  <message>
    <source>. </source>
    <translation>. </translation>
  </message>
  <message>
    <source>0°: parallelism</source>
    <translation>0°: Parallelität</translation>
  </message>
  <message>
    <source>1 group gives</source>
    <translation>1 Gruppe ergibt</translation>
  </message>
  <message>
    <source>1 to 5</source>
    <translation>1 bis 5</translation>
  </message>
  <message>
    <source>5 sampling lengths</source>
    <translation>5 Einzelmessstrecken</translation>
  </message>
  <message>
    <source>90°: perpendicularity</source>
    <translation>90°: Rechtwinkligkeit</translation>
  </message>
  <message>
    <source>: it takes an axial load only</source>
    <translation>: Es nimmt nur Axiallast auf</translation>
  </message>
  <message>
    <source>: round a calculated value to its series</source>
    <translation>: Runden Sie einen berechneten Wert auf die Reihe</translation>
  </message>
  <message>
    <source>; </source>
    <translation>; </translation>
  </message>
  <message>
    <source>A FreeCAD document is needed, not {!r}</source>
    <translation>Nötig ist ein FreeCAD-Dokument, nicht {0!r}</translation>
  </message>
  <message>
    <source>A PDF report needs matplotlib and its fontTools ({}). Install them with 'pip install matplotlib', or write an HTML report and print that</source>
    <translation>Ein PDF-Bericht braucht matplotlib und dessen fontTools ({}). Installieren Sie beide mit 'pip install matplotlib', oder schreiben Sie einen HTML-Bericht und drucken Sie diesen</translation>
  </message>
  <message>
    <source>A bearing has no option {!r}: it has {}</source>
    <translation>Ein Lager hat keine Option {0!r}: Es hat {1}</translation>
  </message>
  <message>
    <source>A bearing's seat is a shaft or a housing, not {!r}</source>
    <translation>Ein Lagersitz ist shaft (Welle) oder housing (Gehäuse), nicht {0!r}</translation>
  </message>
  <message>
    <source>A bearing's seat is round, but these are {} and {}</source>
    <translation>Ein Lagersitz ist rund, dies sind aber {0} und {1}</translation>
  </message>
  <message>
    <source>A bolt pattern joins two holes, and the face of {} is none</source>
    <translation>Ein Lochbild verbindet zwei Bohrungen, und die Fläche von {0} ist keine</translation>
  </message>
  <message>
    <source>A class depends on the nominal size, which {} does not state: write it with deviations, as in 52 +0.03/0</source>
    <translation>Eine Toleranzklasse hängt vom Nennmaß ab, das {0} nicht nennt: Schreiben Sie es mit Abmaßen, wie in 52 +0.03/0</translation>
  </message>
  <message>
    <source>A clearance, an interference or a purpose is needed</source>
    <translation>Ein Spiel, ein Übermaß oder ein Zweck ist nötig</translation>
  </message>
  <message>
    <source>A cone fit is fixed by construction or displacement, not by {!r}</source>
    <translation>Eine Kegelpassung wird durch construction (Konstruktion) oder displacement (Verschiebung) festgelegt, nicht durch {0!r}</translation>
  </message>
  <message>
    <source>A cone fit needs a diameter tolerance on {}</source>
    <translation>Eine Kegelpassung braucht eine Durchmessertoleranz an {0}</translation>
  </message>
  <message>
    <source>A cone fit needs an inner and an outer cone, but these are {} and {}</source>
    <translation>Eine Kegelpassung braucht einen Innen- und einen Außenkegel, dies sind aber {0} und {1}</translation>
  </message>
  <message>
    <source>A cone has one taper and one angle grade at most</source>
    <translation>Ein Kegel hat höchstens eine Verjüngung und einen Winkeltoleranzgrad</translation>
  </message>
  <message>
    <source>A cone needs a class, an angle grade or both, such as H8 AT7</source>
    <translation>Ein Kegel braucht eine Toleranzklasse, einen Winkeltoleranzgrad oder beides, etwa H8 AT7</translation>
  </message>
  <message>
    <source>A cone needs its taper, such as 1:10, 30° or Morse 3</source>
    <translation>Ein Kegel braucht seine Verjüngung, etwa 1:10, 30° oder Morse 3</translation>
  </message>
  <message>
    <source>A cone's designation is text of up to {} letters, such as 40 H8 1:10 AT7</source>
    <translation>Eine Kegelangabe ist ein Text mit bis zu {0} Zeichen, etwa 40 H8 1:10 AT7</translation>
  </message>
  <message>
    <source>A cone's diameter and length must be above zero</source>
    <translation>Durchmesser und Länge eines Kegels müssen größer als null sein</translation>
  </message>
  <message>
    <source>A contact joins two parts, but both faces are on {}</source>
    <translation>Ein Kontakt verbindet zwei Teile, beide Flächen liegen aber an {0}</translation>
  </message>
  <message>
    <source>A datum is named by a capital letter, such as A, not “{}”</source>
    <translation>Ein Bezug wird mit einem Großbuchstaben wie A benannt, nicht mit „{0}“</translation>
  </message>
  <message>
    <source>A datum needs a plane or an axis, and {} has none. {}</source>
    <translation>Ein Bezug braucht eine Ebene oder eine Achse, und {0} hat keine. {1}</translation>
  </message>
  <message>
    <source>A datum needs a plane or an axis, and {} is a fillet, too short to give one. {}</source>
    <translation>Ein Bezug braucht eine Ebene oder eine Achse, und {0} ist eine dafür zu kurze Verrundung. {1}</translation>
  </message>
  <message>
    <source>A designation has at most {} characters; this has {}</source>
    <translation>Eine Maßangabe hat höchstens {0} Zeichen; diese hat {1}</translation>
  </message>
  <message>
    <source>A designation is text such as '52H7', not {}</source>
    <translation>Eine Maßangabe ist ein Text wie „52H7“, nicht {0}</translation>
  </message>
  <message>
    <source>A direction</source>
    <translation>Eine Richtung</translation>
  </message>
  <message>
    <source>A direction cannot be the zero vector</source>
    <translation>Eine Richtung darf nicht der Nullvektor sein</translation>
  </message>
  <message>
    <source>A direction is three numbers, not {!r}</source>
    <translation>Eine Richtung besteht aus drei Zahlen, nicht aus {0!r}</translation>
  </message>
  <message>
    <source>A distance lies between flat faces or axes</source>
    <translation>Ein Abstand liegt zwischen ebenen Flächen oder Achsen</translation>
  </message>
  <message>
    <source>A distance lies on one part, and the other face of {} is on {}</source>
    <translation>Ein Abstand liegt an einem Teil, und die andere Fläche von {0} liegt an {1}</translation>
  </message>
  <message>
    <source>A distance lies on one part, but these faces are on {} and {}. Use a stack-up for the gap between parts</source>
    <translation>Ein Abstand liegt an einem Teil, diese Flächen liegen aber an {0} und {1}. Verwenden Sie für den Spalt zwischen Teilen eine Maßkette</translation>
  </message>
  <message>
    <source>A face is a pair such as (obj, "Face3"), not {!r}</source>
    <translation>Eine Fläche ist ein Paar wie (obj, "Face3"), nicht {0!r}</translation>
  </message>
  <message>
    <source>A fastener is thicker than {}, unlike “{}”</source>
    <translation>Ein Verbindungselement ist dicker als {0}, anders als „{1}“</translation>
  </message>
  <message>
    <source>A fit and a single tolerance cannot replace each other. Use Attach fit</source>
    <translation>Eine Passung und eine Einzeltoleranz können einander nicht ersetzen. Verwenden Sie „Passung zuweisen“</translation>
  </message>
  <message>
    <source>A fit by construction takes its position from the model, but {} does not sit in {}</source>
    <translation>Eine konstruktiv festgelegte Passung übernimmt ihre Lage aus dem Modell, aber {} sitzt nicht in {}</translation>
  </message>
  <message>
    <source>A fit by construction takes its position from the model, but {} sits at different depths in {}</source>
    <translation>Eine konstruktiv festgelegte Passung übernimmt ihre Lage aus dem Modell, aber {} sitzt unterschiedlich tief in {}</translation>
  </message>
  <message>
    <source>A fit by displacement needs both ends of its clearance or interference</source>
    <translation>Eine Passung durch Verschiebung braucht beide Grenzen ihres Spiels oder Übermaßes</translation>
  </message>
  <message>
    <source>A fit joins two parts, but both faces are on {}</source>
    <translation>Eine Passung verbindet zwei Teile, beide Flächen liegen aber an {0}</translation>
  </message>
  <message>
    <source>A fit needs a hole and a shaft, but these are {} and {}</source>
    <translation>Eine Passung braucht eine Bohrung und eine Welle, gewählt sind aber {} und {}</translation>
  </message>
  <message>
    <source>A fit needs a hole and a shaft, or a slot and a tab, but these are {} and {}</source>
    <translation>Eine Passung braucht Bohrung und Welle oder Nut und Steg, dies sind aber {0} und {1}</translation>
  </message>
  <message>
    <source>A fit needs a slot and a tab, but these are {} and {}</source>
    <translation>Eine Passung braucht eine Nut und einen Steg, gewählt sind aber {} und {}</translation>
  </message>
  <message>
    <source>A fit that was chosen for a duty holds for the loads and values in its working.</source>
    <translation>Eine für einen Lastfall gewählte Passung gilt für die Lasten und Werte in ihrem Rechengang.</translation>
  </message>
  <message>
    <source>A form tolerance</source>
    <translation>Eine Formtoleranz</translation>
  </message>
  <message>
    <source>A formula has at most {} characters, not {}</source>
    <translation>Eine Formel hat höchstens {0} Zeichen, nicht {1}</translation>
  </message>
  <message>
    <source>A formula is nested at most {} deep</source>
    <translation>Eine Formel ist höchstens {0} Ebenen tief verschachtelt</translation>
  </message>
  <message>
    <source>A frame has at most three datums, not {}</source>
    <translation>Ein Toleranzrahmen hat höchstens drei Bezüge, nicht {0}</translation>
  </message>
  <message>
    <source>A frame has at most {} characters, not {}</source>
    <translation>Ein Toleranzrahmen hat höchstens {0} Zeichen, nicht {1}</translation>
  </message>
  <message>
    <source>A frame has no datum, so the axes are taken as square to the joint</source>
    <translation>Ein Toleranzrahmen hat keinen Bezug, daher gelten die Achsen als rechtwinklig zur Trennfuge</translation>
  </message>
  <message>
    <source>A general tolerance cannot be combined with the OST system</source>
    <translation>Eine Allgemeintoleranz lässt sich nicht mit dem OST-System kombinieren</translation>
  </message>
  <message>
    <source>A general tolerance is text such as 'm' or 'ST7', not {!r}</source>
    <translation>Eine Allgemeintoleranz ist ein Text wie „m“ oder „ST7“, nicht {0!r}</translation>
  </message>
  <message>
    <source>A general tolerance is text such as 'm' or 'mK', not {!r}</source>
    <translation>Eine Allgemeintoleranz ist ein Text wie „m“ oder „mK“, nicht {0!r}</translation>
  </message>
  <message>
    <source>A grade goes by a length or a diameter, and {} has neither</source>
    <translation>Ein Toleranzgrad richtet sich nach Länge oder Durchmesser, und {0} hat keines von beiden</translation>
  </message>
  <message>
    <source>A keyway, a groove or a hole interrupts the joint. The notch stress is not counted, nor the area that a keyway or a hole takes</source>
    <translation>Eine Passfedernut, ein Einstich oder eine Bohrung unterbricht die Fuge. Weder die Kerbspannung noch die durch Nut oder Bohrung entfallende Fläche ist berücksichtigt</translation>
  </message>
  <message>
    <source>A length</source>
    <translation>Eine Länge</translation>
  </message>
  <message>
    <source>A limit lies midway between two steps and went to the even one. That is the usual rule, but it is not confirmed from the text of ISO 370</source>
    <translation>Ein Grenzmaß liegt mittig zwischen zwei Stufen und wurde auf die gerade gerundet. Das ist die übliche Regel, sie ist aber nicht am Text von ISO 370 bestätigt</translation>
  </message>
  <message>
    <source>A link is normal and centred, with its zone at ±3σ, unless its row names a distribution. RSS takes every link so. A link's contribution is its share of the variance.</source>
    <translation>Ein Glied ist normalverteilt und mittig, mit ±3σ in seiner Toleranz, sofern seine Zeile keine Verteilung nennt. RSS nimmt das für jedes Glied an. Der Beitrag eines Glieds ist sein Anteil an der Varianz.</translation>
  </message>
  <message>
    <source>A link needs a name</source>
    <translation>Ein Glied braucht einen Namen</translation>
  </message>
  <message>
    <source>A link's cost</source>
    <translation>Der Kostenfaktor eines Glieds</translation>
  </message>
  <message>
    <source>A link's cost must be above zero: {}</source>
    <translation>Der Kostenfaktor eines Glieds muss größer als null sein: {0}</translation>
  </message>
  <message>
    <source>A link's direction</source>
    <translation>Die Richtung eines Glieds</translation>
  </message>
  <message>
    <source>A link's direction is +, - or a sensitivity other than zero</source>
    <translation>Die Richtung eines Glieds ist +, - oder eine Empfindlichkeit ungleich null</translation>
  </message>
  <message>
    <source>A link's side is inner or outer, not {!r}</source>
    <translation>Die Seite eines Glieds ist inner oder outer, nicht {0!r}</translation>
  </message>
  <message>
    <source>A matched fit has no input {!r}. Choose it again</source>
    <translation>Die Paarungsfertigung hat keine Eingabe {0!r}. Wählen Sie die Passung erneut</translation>
  </message>
  <message>
    <source>A matched fit has one size and two classes, unlike {}</source>
    <translation>Die Paarungsfertigung hat ein Maß und zwei Toleranzklassen, anders als {0}</translation>
  </message>
  <message>
    <source>A matched fit: do not make the parts to the limits of {}. See the working.</source>
    <translation>Paarungsfertigung: Fertigen Sie die Teile nicht nach den Grenzmaßen von {}. Siehe Rechengang.</translation>
  </message>
  <message>
    <source>A mean shift</source>
    <translation>Eine Mittelwertverschiebung</translation>
  </message>
  <message>
    <source>A mean shift lies between -1 and 1 half zones: {}</source>
    <translation>Eine Mittelwertverschiebung liegt zwischen -1 und 1 halben Toleranzfeld: {0}</translation>
  </message>
  <message>
    <source>A measurement</source>
    <translation>Ein Messwert</translation>
  </message>
  <message>
    <source>A measurement is not a finite number</source>
    <translation>Ein Messwert ist keine endliche Zahl</translation>
  </message>
  <message>
    <source>A modifier is M or L, not “{}”</source>
    <translation>Ein Modifikator ist M oder L, nicht „{0}“</translation>
  </message>
  <message>
    <source>A modifier lets the datum shift, which needs Ⓜ and a clearance fit on {}</source>
    <translation>Ein Modifikator erlaubt eine Bezugsverschiebung; dazu sind Ⓜ und eine Spielpassung an {0} nötig</translation>
  </message>
  <message>
    <source>A negative nominal was read as a size that is subtracted, with that size's tolerances. If they belong to the signed number, set the option --negative-nominal to signed</source>
    <translation>Ein negatives Nennmaß wurde als abzuziehendes Maß gelesen, mit den Toleranzen dieses Maßes. Falls sie zur Zahl mit Vorzeichen gehören, setzen Sie die Option --negative-nominal auf signed</translation>
  </message>
  <message>
    <source>A number</source>
    <translation>Eine Zahl</translation>
  </message>
  <message>
    <source>A number in the formula may be in mm or {}: make it a link with the tolerance 0</source>
    <translation>Eine Zahl in der Formel kann in mm oder {0} gemeint sein: Machen Sie daraus ein Glied mit der Toleranz 0</translation>
  </message>
  <message>
    <source>A pair is one from find_fits, or two faces, not {!r}</source>
    <translation>Ein Paar stammt aus find_fits oder besteht aus zwei Flächen, nicht aus {0!r}</translation>
  </message>
  <message>
    <source>A part is needed, not {!r}</source>
    <translation>Nötig ist ein Teil, nicht {0!r}</translation>
  </message>
  <message>
    <source>A part's general tolerance cannot be used: {}</source>
    <translation>Die Allgemeintoleranz eines Teils ist nicht verwendbar: {0}</translation>
  </message>
  <message>
    <source>A part, a container or a link to one is needed, not {!r}</source>
    <translation>Benötigt wird ein Teil, ein Container oder eine Verknüpfung darauf, nicht {!r}</translation>
  </message>
  <message>
    <source>A pattern cannot have {}, which lies between two faces. Attach that alone</source>
    <translation>{} liegt zwischen zwei Flächen und kann nicht Teil eines Musters sein. Weisen Sie es einzeln zu</translation>
  </message>
  <message>
    <source>A pattern has at most {} features, not {}</source>
    <translation>Ein Muster hat höchstens {} Elemente, nicht {}</translation>
  </message>
  <message>
    <source>A pattern has one process, but {} and {} have different ones. Give them the same distribution first</source>
    <translation>Ein Muster hat einen einzigen Prozess, aber {} und {} haben verschiedene. Geben Sie ihnen zuerst dieselbe Verteilung</translation>
  </message>
  <message>
    <source>A pattern lies on one part, but these faces are on {} and {}</source>
    <translation>Ein Muster liegt an einem Teil, diese Flächen liegen aber an {} und {}</translation>
  </message>
  <message>
    <source>A pattern needs at least one face, but the list is empty</source>
    <translation>Ein Muster braucht mindestens eine Fläche, die Liste ist aber leer</translation>
  </message>
  <message>
    <source>A position tolerance</source>
    <translation>Eine Positionstoleranz</translation>
  </message>
  <message>
    <source>A pressed pin follows its hole, so {} there counts against it. Give the mate's position with its size tolerance added, and no modifier</source>
    <translation>Ein eingepresster Stift folgt seiner Bohrung, daher wirkt {0} dort ungünstig. Geben Sie die Position des Gegenstücks zuzüglich seiner Maßtoleranz und ohne Modifikator an</translation>
  </message>
  <message>
    <source>A radius takes no ISO 286 class and no Ⓔ: write it as R6 ±0.1 or R0.5 max</source>
    <translation>Ein Radius erhält keine Toleranzklasse nach ISO 286 und kein Ⓔ: Schreiben Sie R6 ±0.1 oder R0.5 max</translation>
  </message>
  <message>
    <source>A range is two numbers, the least and the most, not {!r}</source>
    <translation>Ein Bereich besteht aus zwei Zahlen, Mindest- und Höchstwert, nicht aus {0!r}</translation>
  </message>
  <message>
    <source>A reading</source>
    <translation>Ein Messwert</translation>
  </message>
  <message>
    <source>A reading is a size above 0, not a deviation: {}</source>
    <translation>Ein Messwert ist ein Maß über 0, kein Abmaß: {0}</translation>
  </message>
  <message>
    <source>A rival path is as short and gives another result. Pin the one that holds</source>
    <translation>Ein anderer Pfad ist ebenso kurz und liefert ein anderes Ergebnis. Fixieren Sie den maßgebenden</translation>
  </message>
  <message>
    <source>A roughness</source>
    <translation>Eine Rauheit</translation>
  </message>
  <message>
    <source>A seat's class needs that seat's diameter</source>
    <translation>Die Toleranzklasse eines Sitzes braucht dessen Durchmesser</translation>
  </message>
  <message>
    <source>A shim needs the direction + or -, and other links to make up for</source>
    <translation>Eine Passscheibe braucht die Richtung + oder - und weitere Glieder, die sie ausgleicht</translation>
  </message>
  <message>
    <source>A size</source>
    <translation>Ein Maß</translation>
  </message>
  <message>
    <source>A size needs a class, two deviations or two limits</source>
    <translation>Ein Maß braucht eine Toleranzklasse, zwei Abmaße oder zwei Grenzmaße</translation>
  </message>
  <message>
    <source>A stack-up from tolerancewb.chains is needed, not {!r}</source>
    <translation>Benötigt wird eine Maßkette aus tolerancewb.chains, nicht {!r}</translation>
  </message>
  <message>
    <source>A stack-up is made of links, not of {!r}</source>
    <translation>Eine Maßkette besteht aus Gliedern, nicht aus {0!r}</translation>
  </message>
  <message>
    <source>A stack-up needs at least one link and at most {}</source>
    <translation>Eine Maßkette braucht mindestens ein Glied und hat höchstens {0}</translation>
  </message>
  <message>
    <source>A taper is from 1:1000 to 1:1, such as 1:50, not {!r}</source>
    <translation>Eine Verjüngung liegt zwischen 1:1000 und 1:1, etwa 1:50, nicht {0!r}</translation>
  </message>
  <message>
    <source>A taper of 1:{:.4g} does not lock at this friction</source>
    <translation>Ein Kegel 1:{0:.4g} ist bei diesem Haftbeiwert nicht selbsthemmend</translation>
  </message>
  <message>
    <source>A temperature</source>
    <translation>Eine Temperatur</translation>
  </message>
  <message>
    <source>A temperature lies between {} and {} °C: {}</source>
    <translation>Eine Temperatur liegt zwischen {0} und {1} °C: {2}</translation>
  </message>
  <message>
    <source>A temperature rise</source>
    <translation>Eine Übertemperatur</translation>
  </message>
  <message>
    <source>A temperature rise lies within ±{} K: {}</source>
    <translation>Eine Übertemperatur liegt innerhalb von ±{0} K: {1}</translation>
  </message>
  <message>
    <source>A thickness needs a grade, such as ST7</source>
    <translation>Eine Dicke braucht einen Toleranzgrad wie ST7</translation>
  </message>
  <message>
    <source>A tolerance</source>
    <translation>Eine Toleranz</translation>
  </message>
  <message>
    <source>A tolerance lies on one part, but these faces are on {} and {}</source>
    <translation>Eine Toleranz liegt an einem Teil, diese Flächen liegen aber an {} und {}</translation>
  </message>
  <message>
    <source>A tolerance of 0 needs Ⓜ or Ⓛ</source>
    <translation>Eine Toleranz von 0 braucht Ⓜ oder Ⓛ</translation>
  </message>
  <message>
    <source>A tolerance of zero cannot be made: it is valid only with Ⓜ or Ⓛ</source>
    <translation>Eine Toleranz von null ist nicht herstellbar: Sie gilt nur mit Ⓜ oder Ⓛ</translation>
  </message>
  <message>
    <source>A tolerance takes Ⓜ or Ⓛ, not both</source>
    <translation>Eine Toleranz hat Ⓜ oder Ⓛ, nicht beides</translation>
  </message>
  <message>
    <source>A tolerance without a sign was read as ±. If it is the whole width of the zone, set the option --bare-tolerance to whole</source>
    <translation>Eine Toleranz ohne Vorzeichen wurde als ± gelesen. Falls sie die ganze Breite des Toleranzfelds ist, setzen Sie die Option --bare-tolerance auf whole</translation>
  </message>
  <message>
    <source>A two-point measurement alone does not prove the envelope requirement</source>
    <translation>Eine Zweipunktmessung allein weist die Hüllbedingung nicht nach</translation>
  </message>
  <message>
    <source>A view needs two different directions: to the viewer and to the right</source>
    <translation>Eine Ansicht braucht zwei verschiedene Richtungen: zum Betrachter und nach rechts</translation>
  </message>
  <message>
    <source>A view of parts that mate shows their fits only. Add a view of {} alone</source>
    <translation>Eine Ansicht gepaarter Teile zeigt nur deren Passungen. Fügen Sie eine Einzelansicht von {0} hinzu</translation>
  </message>
  <message>
    <source>A view of several parts shows no controls. Add a view of {} alone</source>
    <translation>Eine Ansicht mehrerer Teile zeigt keine geometrischen Angaben. Fügen Sie eine Einzelansicht von {0} hinzu</translation>
  </message>
  <message>
    <source>A zone diagram shows one or two sizes, not {}</source>
    <translation>Ein Toleranzfeldbild zeigt ein oder zwei Maße, nicht {}</translation>
  </message>
  <message>
    <source>A {} distribution takes no measurements</source>
    <translation>Die Verteilung „{0}“ verwendet keine Messwerte</translation>
  </message>
  <message>
    <source>A ⌀ zone needs an axis, and {} has none</source>
    <translation>Eine Toleranzzone mit ⌀ braucht eine Achse, und {0} hat keine</translation>
  </message>
  <message>
    <source>A ⌀{} cone of {} ends in a point after {}, so it cannot be {} long</source>
    <translation>Ein Kegel ⌀{0} mit {1} läuft nach {2} spitz aus und kann daher nicht {3} lang sein</translation>
  </message>
  <message>
    <source>AT is the whole zone: write a symmetric one as {}</source>
    <translation>AT ist das ganze Toleranzfeld: Schreiben Sie ein symmetrisches als {0}</translation>
  </message>
  <message>
    <source>AT1 to AT6 and BT1 to BT5</source>
    <translation>AT1 bis AT6 und BT1 bis BT5</translation>
  </message>
  <message>
    <source>Accept {}</source>
    <translation>Annahmebereich {0}</translation>
  </message>
  <message>
    <source>Acceptance limits</source>
    <translation>Annahmegrenzen</translation>
  </message>
  <message>
    <source>Add links, or import a file</source>
    <translation>Fügen Sie Glieder hinzu oder importieren Sie eine Datei</translation>
  </message>
  <message>
    <source>Add the bonus: the size's distance from least material</source>
    <translation>Bonus hinzurechnen: den Abstand des Istmaßes vom Minimum-Material-Maß</translation>
  </message>
  <message>
    <source>Add the bonus: the size's distance from maximum material</source>
    <translation>Bonus hinzurechnen: den Abstand des Istmaßes vom Maximum-Material-Maß</translation>
  </message>
  <message>
    <source>All tolerances of {}</source>
    <translation>Alle Toleranzen von {0}</translation>
  </message>
  <message>
    <source>Allowed ppm</source>
    <translation>Zulässige ppm</translation>
  </message>
  <message>
    <source>Also its seat in {}</source>
    <translation>Auch sein Sitz in {0}</translation>
  </message>
  <message>
    <source>An angle</source>
    <translation>Ein Winkel</translation>
  </message>
  <message>
    <source>An angle is given, but the kind is {}</source>
    <translation>Ein Winkel ist angegeben, die Maßart ist aber {0}</translation>
  </message>
  <message>
    <source>An angle lies between 0° and 360°, not at {}°</source>
    <translation>Ein Winkel liegt zwischen 0° und 360°, nicht bei {0}°</translation>
  </message>
  <message>
    <source>An angle lies between two flat faces. A cone takes its own in Choose fit</source>
    <translation>Ein Winkel liegt zwischen zwei ebenen Flächen. Ein Kegel erhält seinen in „Passung wählen“</translation>
  </message>
  <message>
    <source>An angle or a radius is changed in the model. Use Attach tolerance</source>
    <translation>Ein Winkel oder Radius wird im Modell geändert. Verwenden Sie „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>An angle's tolerance goes by its shorter leg: tolerancewb general 40 m --angle 90</source>
    <translation>Die Toleranz eines Winkels richtet sich nach dem kürzeren Schenkel: tolerancewb general 40 m --angle 90</translation>
  </message>
  <message>
    <source>An exact dimension has no limits. Delete {} first</source>
    <translation>Ein theoretisch exaktes Maß hat keine Grenzmaße. Löschen Sie zuerst {0}</translation>
  </message>
  <message>
    <source>An expansion coefficient</source>
    <translation>Ein Ausdehnungskoeffizient</translation>
  </message>
  <message>
    <source>An expansion coefficient is in 10⁻⁶/K, about 12 for steel</source>
    <translation>Ein Ausdehnungskoeffizient gilt in 10⁻⁶/K, für Stahl etwa 12</translation>
  </message>
  <message>
    <source>An interference fit is calculated for a hole and a shaft, not {}</source>
    <translation>Ein Pressverband wird für Bohrung und Welle berechnet, nicht für {0}</translation>
  </message>
  <message>
    <source>An interference is given as positive numbers. For a transition fit, give a clearance whose minimum is negative</source>
    <translation>Ein Übermaß wird mit positiven Zahlen angegeben. Geben Sie für eine Übergangspassung ein Spiel mit negativem Mindestwert an</translation>
  </message>
  <message>
    <source>An opposite wall goes with one face, not a list of them</source>
    <translation>Eine Gegenwand gehört zu einer einzelnen Fläche, nicht zu einer Liste</translation>
  </message>
  <message>
    <source>Angle</source>
    <translation>Winkel</translation>
  </message>
  <message>
    <source>Angle error within TD</source>
    <translation>Winkelabweichung innerhalb TD</translation>
  </message>
  <message>
    <source>Angle tolerance {}</source>
    <translation>Winkeltoleranz {0}</translation>
  </message>
  <message>
    <source>Angles</source>
    <translation>Winkel</translation>
  </message>
  <message>
    <source>Annotations on {}: {}</source>
    <translation>Beschriftungen auf {0}: {1}</translation>
  </message>
  <message>
    <source>Approval</source>
    <translation>Freigabe</translation>
  </message>
  <message>
    <source>Approved by</source>
    <translation>Freigegeben von</translation>
  </message>
  <message>
    <source>As a bearing's ring, {} has {} from ISO 492, and cannot be {}. Keep that side, as in {}, or choose the seat again with Choose fit. If it is no bearing, empty the Duty of {}</source>
    <translation>Als Lagerring hat {0} nach ISO 492 {1} und kann nicht {2} sein. Behalten Sie diese Seite bei, wie in {3}, oder wählen Sie den Sitz unter „Passung wählen“ erneut. Ist es kein Lager, leeren Sie die Eigenschaft „Duty“ von {4}</translation>
  </message>
  <message>
    <source>Assembly drawing</source>
    <translation>Zusammenbauzeichnung</translation>
  </message>
  <message>
    <source>Assign to {} pairs</source>
    <translation>{0} Paaren zuweisen</translation>
  </message>
  <message>
    <source>Assumed</source>
    <translation>Angenommen</translation>
  </message>
  <message>
    <source>Assumes {} for {}</source>
    <translation>Annahme für {1}: {0}</translation>
  </message>
  <message>
    <source>Assumptions</source>
    <translation>Annahmen</translation>
  </message>
  <message>
    <source>Assumptions and standards</source>
    <translation>Annahmen und Normen</translation>
  </message>
  <message>
    <source>At contact Z</source>
    <translation>Bei Berührung Z</translation>
  </message>
  <message>
    <source>At most</source>
    <translation>Höchstens</translation>
  </message>
  <message>
    <source>At most {} operating temperatures are checked</source>
    <translation>Höchstens {0} Betriebstemperaturen werden geprüft</translation>
  </message>
  <message>
    <source>At most {} readings are judged at once</source>
    <translation>Höchstens {0} Messwerte werden auf einmal bewertet</translation>
  </message>
  <message>
    <source>At the large end</source>
    <translation>Am großen Ende</translation>
  </message>
  <message>
    <source>At {} °C</source>
    <translation>Bei {} °C</translation>
  </message>
  <message>
    <source>At {} °C {}</source>
    <translation>Bei {} °C: {}</translation>
  </message>
  <message>
    <source>At {} °C, worst case {}</source>
    <translation>Bei {0} °C: Worst Case {1}</translation>
  </message>
  <message>
    <source>At {} °C, {} {}</source>
    <translation>Bei {0} °C: {1} {2}</translation>
  </message>
  <message>
    <source>Attach them separately</source>
    <translation>Weisen Sie sie einzeln zu</translation>
  </message>
  <message>
    <source>Awaits a recompute, and is checked as it was before</source>
    <translation>Muss neu berechnet werden und wird im vorherigen Zustand geprüft</translation>
  </message>
  <message>
    <source>Axial deviations</source>
    <translation>Axiale Abmaße</translation>
  </message>
  <message>
    <source>BROKEN</source>
    <translation>DEFEKT</translation>
  </message>
  <message>
    <source>BROKEN: {}</source>
    <translation>DEFEKT: {}</translation>
  </message>
  <message>
    <source>Bearing</source>
    <translation>Lager</translation>
  </message>
  <message>
    <source>Bonus</source>
    <translation>Bonus</translation>
  </message>
  <message>
    <source>Bonus up to {}, for a zone of {}</source>
    <translation>Bonus bis {}, für eine Toleranzzone von {}</translation>
  </message>
  <message>
    <source>Bore shrinks by</source>
    <translation>Bohrung schrumpft um</translation>
  </message>
  <message>
    <source>Both deviations are {}, which leaves no tolerance. A sign is probably missing</source>
    <translation>Beide Abmaße sind {0}, sodass keine Toleranz bleibt. Vermutlich fehlt ein Vorzeichen</translation>
  </message>
  <message>
    <source>Both deviations are {}, which leaves no tolerance. A {} is probably missing: write ±{}</source>
    <translation>Beide Abmaße sind {}, so bleibt keine Toleranz. Vermutlich fehlt ein {}: Schreiben Sie ±{}</translation>
  </message>
  <message>
    <source>Both faces of {} are lost. Say which end to re-attach: 1 or 2</source>
    <translation>Beide Flächen von {} sind verloren. Geben Sie an, welches Ende neu zugewiesen wird: 1 oder 2</translation>
  </message>
  <message>
    <source>Both faces touch the same faces, so no size decides the gap</source>
    <translation>Beide Flächen berühren dieselben Flächen, daher bestimmt kein Maß den Spalt</translation>
  </message>
  <message>
    <source>Both limits of a size are above 0, but not those of {!r}</source>
    <translation>Beide Grenzmaße müssen über 0 liegen, anders als bei {0!r}</translation>
  </message>
  <message>
    <source>Both {} and {} have that wall. Name the fit</source>
    <translation>Sowohl {0} als auch {1} haben diese Wand. Geben Sie die Passung an</translation>
  </message>
  <message>
    <source>Bought</source>
    <translation>Kaufteil</translation>
  </message>
  <message>
    <source>Boundary</source>
    <translation>Grenze</translation>
  </message>
  <message>
    <source>Boundary B₁</source>
    <translation>Grenze B₁</translation>
  </message>
  <message>
    <source>Boundary B₂</source>
    <translation>Grenze B₂</translation>
  </message>
  <message>
    <source>Broken</source>
    <translation>Defekt</translation>
  </message>
  <message>
    <source>Brown &amp; Sharpe 1 to 3</source>
    <translation>Brown &amp; Sharpe 1 bis 3</translation>
  </message>
  <message>
    <source>C; d is the mean</source>
    <translation>C; d ist der mittlere Durchmesser</translation>
  </message>
  <message>
    <source>CHECK</source>
    <translation>PRÜFEN</translation>
  </message>
  <message>
    <source>Calculated</source>
    <translation>Berechnet</translation>
  </message>
  <message>
    <source>Cancelled before it was finished</source>
    <translation>Vor dem Abschluss abgebrochen</translation>
  </message>
  <message>
    <source>Cannot read {!r} in {!r}: write a size and its tolerance, as in 52H7, 52H7/g6 or 40 ±0.1</source>
    <translation>{0!r} in {1!r} ist nicht lesbar: Schreiben Sie ein Maß mit Toleranz, wie in 52H7, 52H7/g6 oder 40 ±0.1</translation>
  </message>
  <message>
    <source>Cannot read {!r} in {!r}: write plain digits and decimal fractions</source>
    <translation>{0!r} in {1!r} ist nicht lesbar: Schreiben Sie einfache Ziffern und Dezimalzahlen</translation>
  </message>
  <message>
    <source>Cannot read {}: {}</source>
    <translation>Die Datei {0} ist nicht lesbar: {1}</translation>
  </message>
  <message>
    <source>Cannot save a copy of {}: {}</source>
    <translation>Eine Kopie von {} kann nicht gespeichert werden: {}</translation>
  </message>
  <message>
    <source>Cannot show {}: it is broken</source>
    <translation>Kann {0} nicht zeigen: Die Angabe ist defekt</translation>
  </message>
  <message>
    <source>Cannot show {}: its face is lost, or in no view</source>
    <translation>Kann {0} nicht zeigen: Die Fläche ist verloren oder in keiner Ansicht</translation>
  </message>
  <message>
    <source>Cannot write {}: TechDraw has made nothing of {}</source>
    <translation>{0} kann nicht geschrieben werden: TechDraw hat aus {1} nichts erzeugt</translation>
  </message>
  <message>
    <source>Cannot write {}: TechDraw prints pages only in FreeCAD's GUI</source>
    <translation>{} kann nicht geschrieben werden: TechDraw gibt Blätter nur in der Oberfläche von FreeCAD aus</translation>
  </message>
  <message>
    <source>Cannot write {}: a drawing's name ends in .pdf, .svg or .dxf</source>
    <translation>{} kann nicht geschrieben werden: Der Name einer Zeichnung endet auf .pdf, .svg oder .dxf</translation>
  </message>
  <message>
    <source>Cannot write {}: a report's name ends in {}</source>
    <translation>{} kann nicht geschrieben werden: Der Name eines Berichts endet auf {}</translation>
  </message>
  <message>
    <source>Cannot write {}: it is a folder or a device</source>
    <translation>{} kann nicht geschrieben werden: Es ist ein Ordner oder ein Gerät</translation>
  </message>
  <message>
    <source>Cannot write {}: it is read-only</source>
    <translation>{} kann nicht geschrieben werden: Die Datei ist schreibgeschützt</translation>
  </message>
  <message>
    <source>Cannot write {}: its folder is read-only or missing</source>
    <translation>{} kann nicht geschrieben werden: Der Ordner ist schreibgeschützt oder fehlt</translation>
  </message>
  <message>
    <source>Cannot write {}: there is no folder {}</source>
    <translation>{} kann nicht geschrieben werden: Den Ordner {} gibt es nicht</translation>
  </message>
  <message>
    <source>Cannot write {}: {}</source>
    <translation>{} kann nicht geschrieben werden: {}</translation>
  </message>
  <message>
    <source>Carries</source>
    <translation>Überträgt</translation>
  </message>
  <message>
    <source>Chain name</source>
    <translation>Name der Maßkette</translation>
  </message>
  <message>
    <source>Chance of clearance {}</source>
    <translation>Wahrscheinlichkeit für Spiel {0}</translation>
  </message>
  <message>
    <source>Checked by</source>
    <translation>Geprüft von</translation>
  </message>
  <message>
    <source>Choose the bearing's ring</source>
    <translation>Wählen Sie den Lagerring</translation>
  </message>
  <message>
    <source>Choosing views</source>
    <translation>Ansichten werden gewählt</translation>
  </message>
  <message>
    <source>Class</source>
    <translation>Klasse</translation>
  </message>
  <message>
    <source>Class {} covers {} up to {}, so {} needs a frame</source>
    <translation>Klasse {0} gilt für {1} bis {2}, daher brauchen {3} einen Toleranzrahmen</translation>
  </message>
  <message>
    <source>Class {} has no value for {}: it needs a frame</source>
    <translation>Klasse {0} hat keinen Wert für {1}: Ein Toleranzrahmen ist nötig</translation>
  </message>
  <message>
    <source>Clearance</source>
    <translation>Spiel</translation>
  </message>
  <message>
    <source>Clearance at 20 °C</source>
    <translation>Spiel bei 20 °C</translation>
  </message>
  <message>
    <source>Clearance at {} °C: {}</source>
    <translation>Spiel bei {0} °C: {1}</translation>
  </message>
  <message>
    <source>Clearance of {}</source>
    <translation>Spiel von {0}</translation>
  </message>
  <message>
    <source>Clearance to meet</source>
    <translation>Einzuhaltendes Spiel</translation>
  </message>
  <message>
    <source>Clearance {}</source>
    <translation>Spiel {0}</translation>
  </message>
  <message>
    <source>Clearance {} at {} °C</source>
    <translation>Spiel {} bei {} °C</translation>
  </message>
  <message>
    <source>Clearance, {}</source>
    <translation>Spiel, {}</translation>
  </message>
  <message>
    <source>Close the open task first, to edit this.</source>
    <translation>Schließen Sie zum Bearbeiten zuerst die offene Aufgabe.</translation>
  </message>
  <message>
    <source>Closed gap</source>
    <translation>Geschlossener Spalt</translation>
  </message>
  <message>
    <source>Closing link</source>
    <translation>Schließmaß</translation>
  </message>
  <message>
    <source>Closing link at 20 °C</source>
    <translation>Schließmaß bei 20 °C</translation>
  </message>
  <message>
    <source>Complete the stack-up first</source>
    <translation>Vervollständigen Sie zuerst die Maßkette</translation>
  </message>
  <message>
    <source>Compliance w</source>
    <translation>Nachgiebigkeit w</translation>
  </message>
  <message>
    <source>Cone</source>
    <translation>Kegel</translation>
  </message>
  <message>
    <source>Cone angle</source>
    <translation>Kegelwinkel</translation>
  </message>
  <message>
    <source>Cone fits</source>
    <translation>Kegelpassungen</translation>
  </message>
  <message>
    <source>Cones</source>
    <translation>Kegel</translation>
  </message>
  <message>
    <source>Contribution</source>
    <translation>Beitrag</translation>
  </message>
  <message>
    <source>Control</source>
    <translation>Angabe</translation>
  </message>
  <message>
    <source>Converted</source>
    <translation>Umgerechnet</translation>
  </message>
  <message>
    <source>Copies of GB/T 1957 disagree on IT{} over {} up to {}: take these gauges from the standard itself</source>
    <translation>Exemplare von GB/T 1957 widersprechen sich bei IT{0} über {1} bis {2}: Entnehmen Sie diese Lehren der Norm selbst</translation>
  </message>
  <message>
    <source>Corrected</source>
    <translation>Korrigiert</translation>
  </message>
  <message>
    <source>Cost</source>
    <translation>Kosten</translation>
  </message>
  <message>
    <source>Counts {} equal features, which no longer agree. Annotate again</source>
    <translation>Nennt {0} gleiche Elemente, die nicht mehr übereinstimmen. Beschriften Sie erneut</translation>
  </message>
  <message>
    <source>Cp must be above 0, not {}</source>
    <translation>Cp muss größer als 0 sein, nicht {0}</translation>
  </message>
  <message>
    <source>Cpk lies between {} and {}: {}</source>
    <translation>Cpk liegt zwischen {0} und {1}: {2}</translation>
  </message>
  <message>
    <source>Cpk {:g}</source>
    <translation>Cpk {0:g}</translation>
  </message>
  <message>
    <source>Date</source>
    <translation>Datum</translation>
  </message>
  <message>
    <source>Datum distance Zp</source>
    <translation>Bezugsabstand Zp</translation>
  </message>
  <message>
    <source>Datum {}</source>
    <translation>Bezug {0}</translation>
  </message>
  <message>
    <source>Datum {} is already {}. Choose another letter</source>
    <translation>Bezug {0} ist bereits {1}. Wählen Sie einen anderen Buchstaben</translation>
  </message>
  <message>
    <source>Datum {} is named more than once</source>
    <translation>Bezug {0} ist mehrfach genannt</translation>
  </message>
  <message>
    <source>Datum {} is this feature itself: refer it to another one</source>
    <translation>Bezug {0} ist dieses Element selbst: Beziehen Sie es auf ein anderes</translation>
  </message>
  <message>
    <source>Datum {} is {}.</source>
    <translation>Bezug {0} ist {1}.</translation>
  </message>
  <message>
    <source>Datum {} of {} does not meet datum {} of {}, so both are taken as true to the joint</source>
    <translation>Bezug {0} von {1} trifft nicht auf Bezug {2} von {3}, daher gelten beide als fehlerfrei zur Trennfuge</translation>
  </message>
  <message>
    <source>Datum {} of {} is another feature</source>
    <translation>Bezug {0} von {1} ist ein anderes Element</translation>
  </message>
  <message>
    <source>Datums, geometry and roughness</source>
    <translation>Bezüge, Form, Lage und Rauheit</translation>
  </message>
  <message>
    <source>Designation</source>
    <translation>Angabe</translation>
  </message>
  <message>
    <source>Deviation</source>
    <translation>Abmaß</translation>
  </message>
  <message>
    <source>Deviation of the cone angle</source>
    <translation>Abweichung des Kegelwinkels</translation>
  </message>
  <message>
    <source>Deviations</source>
    <translation>Abmaße</translation>
  </message>
  <message>
    <source>Diagram of {}</source>
    <translation>Maßplan von {0}</translation>
  </message>
  <message>
    <source>Diameter</source>
    <translation>Durchmesser</translation>
  </message>
  <message>
    <source>Diameter or width</source>
    <translation>Durchmesser oder Breite</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Richtung</translation>
  </message>
  <message>
    <source>Displacement Ea, {}</source>
    <translation>Verschiebung Ea, {0}</translation>
  </message>
  <message>
    <source>Displacement gives clearance or interference, never a transition fit</source>
    <translation>Verschiebung ergibt Spiel oder Übermaß, nie eine Übergangspassung</translation>
  </message>
  <message>
    <source>Distribution</source>
    <translation>Verteilung</translation>
  </message>
  <message>
    <source>Distribution at 20 °C</source>
    <translation>Verteilung bei 20 °C</translation>
  </message>
  <message>
    <source>Distribution at 20 °C, and the limits</source>
    <translation>Verteilung bei 20 °C und Grenzen</translation>
  </message>
  <message>
    <source>Distribution of {}</source>
    <translation>Verteilung von {}</translation>
  </message>
  <message>
    <source>Do not inspect. {}</source>
    <translation>Nicht prüfen. {}</translation>
  </message>
  <message>
    <source>Does not show the model's boxed {}</source>
    <translation>Zeigt nicht das eingerahmte Maß {0} des Modells</translation>
  </message>
  <message>
    <source>Does not show the model's plain {}</source>
    <translation>Zeigt nicht das untolerierte Maß {0} des Modells</translation>
  </message>
  <message>
    <source>Does not show the model's plain ⌀{}</source>
    <translation>Zeigt nicht das untolerierte Maß ⌀{0} des Modells</translation>
  </message>
  <message>
    <source>Does not show the model's {}</source>
    <translation>Zeigt nicht die Angabe {0} des Modells</translation>
  </message>
  <message>
    <source>Does not show the model's {}{}: {}</source>
    <translation>Zeigt nicht die Angabe {}{} des Modells: {}</translation>
  </message>
  <message>
    <source>Drawing {}</source>
    <translation>Zeichnung von {0}</translation>
  </message>
  <message>
    <source>Drive-up</source>
    <translation>Aufschubweg</translation>
  </message>
  <message>
    <source>Equal holes of {} without such a tolerance: {}. Select them together with the pattern's holes, and attach the tolerance again</source>
    <translation>Gleiche Bohrungen von {} ohne eine solche Toleranz: {}. Wählen Sie sie zusammen mit den Bohrungen des Musters, und weisen Sie die Toleranz erneut zu</translation>
  </message>
  <message>
    <source>Equal pins of {} without such a tolerance: {}. Select them together with the pattern's pins, and attach the tolerance again</source>
    <translation>Gleiche Stifte von {} ohne eine solche Toleranz: {}. Wählen Sie sie zusammen mit den Stiften des Musters, und weisen Sie die Toleranz erneut zu</translation>
  </message>
  <message>
    <source>Evaluation length</source>
    <translation>Messstrecke</translation>
  </message>
  <message>
    <source>Even with {} groups, {}. Centre the mean clearance on the requirement{}</source>
    <translation>Selbst mit {0} Gruppen gilt: {1}. Legen Sie das mittlere Spiel in die Mitte der Forderung{2}</translation>
  </message>
  <message>
    <source>Every link is fixed or measured</source>
    <translation>Jedes Glied ist fest oder gemessen</translation>
  </message>
  <message>
    <source>Exact</source>
    <comment>distribution</comment>
    <translation>Exakt</translation>
  </message>
  <message>
    <source>Exact {}</source>
    <translation>Theoretisch genau {}</translation>
  </message>
  <message>
    <source>Exactly</source>
    <translation>Genau</translation>
  </message>
  <message>
    <source>Expansion</source>
    <translation>Ausdehnung</translation>
  </message>
  <message>
    <source>Exported as</source>
    <translation>Exportiert als</translation>
  </message>
  <message>
    <source>FAIL</source>
    <translation>NICHT ERFÜLLT</translation>
  </message>
  <message>
    <source>FAILS</source>
    <translation>NICHT ERFÜLLT</translation>
  </message>
  <message>
    <source>Face{} and Face{} of {}</source>
    <translation>Face{0} und Face{1} von {2}</translation>
  </message>
  <message>
    <source>Face{} and Face{} of {} are parallel, so there is no angle between them</source>
    <translation>Face{} und Face{} von {} sind parallel, daher gibt es keinen Winkel zwischen ihnen</translation>
  </message>
  <message>
    <source>Face{} of {}</source>
    <translation>Face{0} von {1}</translation>
  </message>
  <message>
    <source>Face{} of {} is a wall of {}. State one of these sizes, or select both walls</source>
    <translation>Face{0} von {1} ist eine Wand von {2}. Geben Sie eines dieser Maße an oder wählen Sie beide Wände</translation>
  </message>
  <message>
    <source>Face{} of {} is flat. Select a hole or a shaft, or two faces for a distance</source>
    <translation>Face{0} von {1} ist eben. Wählen Sie eine Bohrung, eine Welle oder zwei Flächen für einen Abstand</translation>
  </message>
  <message>
    <source>Face{} of {} is not a face of {}</source>
    <translation>Face{0} von {1} ist keine Fläche von {2}</translation>
  </message>
  <message>
    <source>Face{} of {} is threaded, and a thread takes no tolerance of size and no fit</source>
    <translation>Face{0} von {1} hat ein Gewinde, und ein Gewinde erhält weder Maßtoleranz noch Passung</translation>
  </message>
  <message>
    <source>Failed</source>
    <translation>Nicht erfüllt</translation>
  </message>
  <message>
    <source>Fails</source>
    <translation>Nicht erfüllt</translation>
  </message>
  <message>
    <source>Fails to recompute in {}: {}. No part is built from it</source>
    <translation>Neuberechnung in {0} schlägt fehl: {1}. Kein Teil baut darauf auf</translation>
  </message>
  <message>
    <source>Fails to recompute: {}</source>
    <translation>Neuberechnung schlägt fehl: {0}</translation>
  </message>
  <message>
    <source>Fastener F</source>
    <translation>Verbindungselement F</translation>
  </message>
  <message>
    <source>Feature</source>
    <translation>Element</translation>
  </message>
  <message>
    <source>File</source>
    <translation>Datei</translation>
  </message>
  <message>
    <source>Fill in: {}</source>
    <translation>Bitte ausfüllen: {0}</translation>
  </message>
  <message>
    <source>Finding holes and shafts</source>
    <translation>Bohrungen und Wellen werden gesucht</translation>
  </message>
  <message>
    <source>Finding parts</source>
    <translation>Teile werden gesucht</translation>
  </message>
  <message>
    <source>First: the {}</source>
    <translation>Zuerst: {0}</translation>
  </message>
  <message>
    <source>Fit</source>
    <translation>Passung</translation>
  </message>
  <message>
    <source>Fit table</source>
    <translation>Passungstabelle</translation>
  </message>
  <message>
    <source>Fit tolerance</source>
    <translation>Passtoleranz</translation>
  </message>
  <message>
    <source>Fits</source>
    <translation>Passungen</translation>
  </message>
  <message>
    <source>Fits that will do</source>
    <translation>Geeignete Passungen</translation>
  </message>
  <message>
    <source>Fixed</source>
    <translation>Fest</translation>
  </message>
  <message>
    <source>Float of {} in {}</source>
    <translation>Spiel von {0} in {1}</translation>
  </message>
  <message>
    <source>For a stationary load the standard lists f6, g6, h6 and j6 alike. The choice by whether the ring slides is a handbook's</source>
    <translation>Für Punktlast nennt die Norm f6, g6, h6 und j6 gleichrangig. Die Auswahl nach der Verschiebbarkeit des Rings stammt aus einem Handbuch</translation>
  </message>
  <message>
    <source>For this load {} gives a ⌀{} {} {}, not {}</source>
    <translation>Bei dieser Last nennt {0} für {2} ⌀{1}: {3}, nicht {4}</translation>
  </message>
  <message>
    <source>Form tolerance t</source>
    <translation>Formtoleranz t</translation>
  </message>
  <message>
    <source>Formula</source>
    <translation>Formel</translation>
  </message>
  <message>
    <source>Found no clear place on the sheet. Move it, or use a larger sheet</source>
    <translation>Hat auf dem Blatt keinen freien Platz gefunden. Verschieben Sie es, oder verwenden Sie ein größeres Blatt</translation>
  </message>
  <message>
    <source>Frames that name {} will name {}.</source>
    <translation>Toleranzrahmen, die {0} nennen, nennen künftig {1}.</translation>
  </message>
  <message>
    <source>FreeCAD did not tell whether the model had unsaved changes</source>
    <translation>FreeCAD hat nicht mitgeteilt, ob das Modell ungespeicherte Änderungen hatte</translation>
  </message>
  <message>
    <source>FreeCAD has no {} landscape template in {}</source>
    <translation>FreeCAD hat in {1} keine Vorlage für {0} im Querformat</translation>
  </message>
  <message>
    <source>FreeCAD has printed a PDF of a kind that cannot be read back</source>
    <translation>FreeCAD hat ein PDF einer Art ausgegeben, die sich nicht wieder einlesen lässt</translation>
  </message>
  <message>
    <source>FreeCAD has written an SVG file that is not XML: {}</source>
    <translation>FreeCAD hat eine SVG-Datei geschrieben, die kein XML ist: {0}</translation>
  </message>
  <message>
    <source>Friction μ</source>
    <translation>Haftbeiwert μ</translation>
  </message>
  <message>
    <source>From</source>
    <comment>range</comment>
    <translation>Von</translation>
  </message>
  <message>
    <source>From</source>
    <comment>source</comment>
    <translation>Herkunft</translation>
  </message>
  <message>
    <source>From 2 to {} measurements are needed: {}</source>
    <translation>Nötig sind 2 bis {0} Messwerte: {1}</translation>
  </message>
  <message>
    <source>From the series</source>
    <translation>Aus der Reihe</translation>
  </message>
  <message>
    <source>From {}</source>
    <comment>a view from above</comment>
    <translation>Von {}</translation>
  </message>
  <message>
    <source>GB/T 11334 covers tapers from 1:3 to 1:500 and lengths from {} to {}. These figures are geometry only</source>
    <translation>GB/T 11334 gilt für Verjüngungen von 1:3 bis 1:500 und Längen von {} bis {}. Diese Werte sind rein geometrisch</translation>
  </message>
  <message>
    <source>GB/T 11334 has angle grades</source>
    <translation>GB/T 11334 hat Winkeltoleranzgrade</translation>
  </message>
  <message>
    <source>GB/T 11334 has angle grades for cones from {} to {} long, not for {}</source>
    <translation>GB/T 11334 hat Winkeltoleranzgrade für Kegellängen von {0} bis {1}, nicht für {2}</translation>
  </message>
  <message>
    <source>GB/T 11334 has the grades AT1 to AT12, not AT{}</source>
    <translation>GB/T 11334 hat die Toleranzgrade AT1 bis AT12, nicht AT{0}</translation>
  </message>
  <message>
    <source>GB/T 12360 has fits</source>
    <translation>GB/T 12360 hat Passungen</translation>
  </message>
  <message>
    <source>GB/T 12360 has fits up to ⌀{} and from {} to {} long, not for ⌀{} × {}</source>
    <translation>GB/T 12360 enthält Passungen bis ⌀{} und für Längen von {} bis {}, nicht für ⌀{} × {}</translation>
  </message>
  <message>
    <source>GB/T 157 lists the {} tapers {}, not {}</source>
    <translation>GB/T 157 nennt die {0}-Kegel {1}, nicht {2}</translation>
  </message>
  <message>
    <source>GB/T 1957 covers the standard grades IT6 to IT16 up to {}, and so not {}</source>
    <translation>GB/T 1957 gilt für die Grundtoleranzgrade IT6 bis IT16 bis {0}, also nicht für {1}</translation>
  </message>
  <message>
    <source>GB/T 275-1993 covers {} bearings of the classes normal and {}, not {}</source>
    <translation>GB/T 275-1993 gilt bei der Lagerart „{0}“ für die Klassen Normal und {1}, nicht für {2}</translation>
  </message>
  <message>
    <source>GB/T 275-1993 gives no {} class for {} bearings under {} load{}. Ask the bearing's maker</source>
    <translation>GB/T 275-1993 nennt keine Toleranzklasse ({0}) für die Lagerart „{1}“ und die Last „{2}“{3}. Fragen Sie den Lagerhersteller</translation>
  </message>
  <message>
    <source>GB/T 275-1993 has sleeves for radial bearings only</source>
    <translation>GB/T 275-1993 kennt Hülsen nur für Radiallager</translation>
  </message>
  <message>
    <source>GB/T 3177 covers IT6 to IT18, but {} is finer than IT6 ({})</source>
    <translation>GB/T 3177 gilt für IT6 bis IT18, {0} ist aber feiner als IT6 ({1})</translation>
  </message>
  <message>
    <source>GB/T 3177 covers sizes over {} up to {}, not {}</source>
    <translation>GB/T 3177 gilt für Maße über {} bis {}, nicht für {}</translation>
  </message>
  <message>
    <source>GB/T 5371-2004; assembly by JB/T 5000.10-2007</source>
    <translation>GB/T 5371-2004; Montage nach JB/T 5000.10-2007</translation>
  </message>
  <message>
    <source>GO worn out at</source>
    <translation>Gutlehre abgenutzt bei</translation>
  </message>
  <message>
    <source>Gauge tolerance T</source>
    <translation>Lehrentoleranz T</translation>
  </message>
  <message>
    <source>General flatness</source>
    <translation>Allgemeintoleranz für Ebenheit</translation>
  </message>
  <message>
    <source>General run-out</source>
    <translation>Allgemeintoleranz für Lauf</translation>
  </message>
  <message>
    <source>General tolerances</source>
    <translation>Allgemeintoleranzen</translation>
  </message>
  <message>
    <source>General {} does not depend on the tolerance of the size</source>
    <translation>Die Allgemeintoleranz für {0} hängt nicht von der Maßtoleranz ab</translation>
  </message>
  <message>
    <source>General {} needs the tolerance of the size</source>
    <translation>Die Allgemeintoleranz für {0} braucht die Maßtoleranz</translation>
  </message>
  <message>
    <source>Geometric tolerances</source>
    <translation>Form- und Lagetoleranzen</translation>
  </message>
  <message>
    <source>Give a clearance or an interference, not both</source>
    <translation>Geben Sie ein Spiel oder ein Übermaß an, nicht beides</translation>
  </message>
  <message>
    <source>Give a range, or choose a purpose</source>
    <translation>Geben Sie einen Bereich an oder wählen Sie einen Zweck</translation>
  </message>
  <message>
    <source>Give both cones one diameter, and the distance between their datums</source>
    <translation>Geben Sie beiden Kegeln denselben Durchmesser und nennen Sie den Abstand ihrer Bezüge</translation>
  </message>
  <message>
    <source>Give both dx and dy, even if one is 0</source>
    <translation>Geben Sie dx und dy an, auch wenn eines davon 0 ist</translation>
  </message>
  <message>
    <source>Give the bearing's bore, its outside diameter, or both</source>
    <translation>Geben Sie die Bohrung des Lagers, seinen Außendurchmesser oder beides an</translation>
  </message>
  <message>
    <source>Give the bearing's load Pr and rating Cr, or the load level</source>
    <translation>Geben Sie die Lagerlast Pr und die Tragzahl Cr an, oder die Belastungsstufe</translation>
  </message>
  <message>
    <source>Give the coefficient of friction: there is no confirmed value for {} on {}, {}</source>
    <translation>Geben Sie den Haftbeiwert an: Es gibt keinen bestätigten Wert für {0} auf {1}, {2}</translation>
  </message>
  <message>
    <source>Give the deviation or dx and dy, not both</source>
    <translation>Geben Sie die Abweichung oder dx und dy an, nicht beides</translation>
  </message>
  <message>
    <source>Give the frame's tolerance, or the modifier E for an envelope</source>
    <translation>Geben Sie die Toleranz des Rahmens an, oder den Modifikator E für die Hüllbedingung</translation>
  </message>
  <message>
    <source>Give the load and the rating, or the load level, but not both</source>
    <translation>Geben Sie entweder Last und Tragzahl oder die Belastungsstufe an, nicht beides</translation>
  </message>
  <message>
    <source>Give the number of groups, or a required clearance</source>
    <translation>Geben Sie die Anzahl der Gruppen oder ein gefordertes Spiel an</translation>
  </message>
  <message>
    <source>Give the sleeve a clearance fit, such as G7/h7</source>
    <translation>Geben Sie der Hülse eine Spielpassung, etwa G7/h7</translation>
  </message>
  <message>
    <source>Give the sleeve's bore in mm</source>
    <translation>Geben Sie die Bohrung der Hülse in mm an</translation>
  </message>
  <message>
    <source>Give the tolerance of one shim, as a length of 0 or more</source>
    <translation>Geben Sie die Toleranz einer Passscheibe als Länge ab 0 an</translation>
  </message>
  <message>
    <source>Give the torque in N·m or the axial force in N, or both</source>
    <translation>Geben Sie das Drehmoment in N·m, die Axialkraft in N oder beides an</translation>
  </message>
  <message>
    <source>Give the {}'s thermal expansion to get the temperature for {}</source>
    <translation>Geben Sie die Wärmeausdehnung der {0} an, um die Fügetemperatur ({1}) zu erhalten</translation>
  </message>
  <message>
    <source>Give the {}: the model shows no closed ring there</source>
    <translation>Geben Sie den Wert „{0}“ an: Das Modell zeigt dort keinen geschlossenen Ring</translation>
  </message>
  <message>
    <source>Give {}</source>
    <translation>Bitte angeben: {0}</translation>
  </message>
  <message>
    <source>Give {} in {}</source>
    <translation>Bitte angeben: {} in {}</translation>
  </message>
  <message>
    <source>H with {}</source>
    <translation>H mit {0}</translation>
  </message>
  <message>
    <source>Half zone</source>
    <translation>Halbe Toleranz</translation>
  </message>
  <message>
    <source>Has an empty shape. Recompute, repair or delete it</source>
    <translation>Hat eine leere Form. Berechnen Sie es neu, reparieren oder löschen Sie es</translation>
  </message>
  <message>
    <source>Heat the hub to</source>
    <translation>Nabe erwärmen auf</translation>
  </message>
  <message>
    <source>Held: {}</source>
    <translation>Unverändert: {0}</translation>
  </message>
  <message>
    <source>Hole</source>
    <translation>Bohrung</translation>
  </message>
  <message>
    <source>Hole lower</source>
    <translation>Bohrung unteres Abmaß</translation>
  </message>
  <message>
    <source>Hole nominal</source>
    <translation>Bohrung Nennmaß</translation>
  </message>
  <message>
    <source>Hole upper</source>
    <translation>Bohrung oberes Abmaß</translation>
  </message>
  <message>
    <source>Hole {}</source>
    <translation>Bohrung {}</translation>
  </message>
  <message>
    <source>How the tolerance of a size is written</source>
    <translation>Schreibweise der Toleranz eines Maßes</translation>
  </message>
  <message>
    <source>How the two classes of a fit are written</source>
    <translation>Schreibweise der beiden Toleranzklassen einer Passung</translation>
  </message>
  <message>
    <source>Hub</source>
    <translation>Nabe</translation>
  </message>
  <message>
    <source>Hub grows by</source>
    <translation>Nabe wächst um</translation>
  </message>
  <message>
    <source>Hub stress</source>
    <translation>Nabenspannung</translation>
  </message>
  <message>
    <source>ISO 286 ends at {}, and its extension at {}</source>
    <translation>ISO 286 endet bei {0}, die Erweiterung bei {1}</translation>
  </message>
  <message>
    <source>ISO 286 ends at {}. These limits come from a Chinese extension, JB/ZQ 4006, with no second source for its deviations: state them on the drawing.</source>
    <translation>ISO 286 endet bei {0}. Diese Grenzmaße stammen aus einer chinesischen Erweiterung, JB/ZQ 4006, ohne zweite Quelle für die Abmaße: Geben Sie sie in der Zeichnung an.</translation>
  </message>
  <message>
    <source>ISO 286 has no deviation {!r}: it has {} for shafts, and the same in capitals for holes</source>
    <translation>ISO 286 hat kein Grundabmaß {0!r}: Es gibt {1} für Wellen und dieselben in Großbuchstaben für Bohrungen</translation>
  </message>
  <message>
    <source>ISO 286 has no grade {!r}: its grades are 01, 0 and 1 to 18</source>
    <translation>ISO 286 hat keinen Grundtoleranzgrad {0!r}: Es gibt 01, 0 und 1 bis 18</translation>
  </message>
  <message>
    <source>ISO 286 needs a size above 0</source>
    <translation>ISO 286 braucht ein Maß über 0</translation>
  </message>
  <message>
    <source>ISO 370 covers tolerances from {} to below {} {}, not {}</source>
    <translation>ISO 370 gilt für Toleranzen von {0} bis unter {1} {2}, nicht für {3}</translation>
  </message>
  <message>
    <source>IT1 to IT5 are provisional over {}.</source>
    <translation>IT1 bis IT5 sind über {0} vorläufig.</translation>
  </message>
  <message>
    <source>IT14 to IT18 exist only over {}</source>
    <translation>IT14 bis IT18 gibt es nur über {0}</translation>
  </message>
  <message>
    <source>IT{} exists only up to {}</source>
    <translation>IT{0} gibt es nur bis {1}</translation>
  </message>
  <message>
    <source>If the link {} is the sheet's thickness, declare the stock's tolerance for it</source>
    <translation>Ist das Glied {0} die Blechdicke, legen Sie dafür die Toleranz des Halbzeugs fest</translation>
  </message>
  <message>
    <source>In millimetres. Interference is negative clearance. Shaded cells may be edited.</source>
    <translation>In Millimetern. Übermaß ist negatives Spiel. Farbig hinterlegte Zellen dürfen geändert werden.</translation>
  </message>
  <message>
    <source>In operation each part has one temperature throughout, and expands freely and linearly.</source>
    <translation>Im Betrieb hat jedes Teil eine einheitliche Temperatur und dehnt sich frei und linear aus.</translation>
  </message>
  <message>
    <source>In the final position</source>
    <translation>In der Endlage</translation>
  </message>
  <message>
    <source>In the model {} is not {} datum {}</source>
    <translation>Im Modell ist {0} nicht {1} Bezug {2}</translation>
  </message>
  <message>
    <source>In {} either part could be made first: say which</source>
    <translation>Bei {0} könnte jedes der Teile zuerst gefertigt werden: Geben Sie an, welches</translation>
  </message>
  <message>
    <source>In {}, the hole comes first and takes capitals, and the shaft takes small letters. Did you mean {}?</source>
    <translation>In {0} steht die Bohrung zuerst und hat Großbuchstaben, die Welle hat Kleinbuchstaben. Meinten Sie {1}?</translation>
  </message>
  <message>
    <source>Inner cone {}</source>
    <translation>Innenkegel {}</translation>
  </message>
  <message>
    <source>Inner ring of {}</source>
    <translation>Innenring von {0}</translation>
  </message>
  <message>
    <source>Inspected by</source>
    <translation>Geprüft von</translation>
  </message>
  <message>
    <source>Inspection</source>
    <translation>Prüfprotokoll</translation>
  </message>
  <message>
    <source>Inspection sheet</source>
    <translation>Prüfprotokoll</translation>
  </message>
  <message>
    <source>Inspection sheet: {}</source>
    <translation>Prüfprotokoll: {}</translation>
  </message>
  <message>
    <source>Instrument, {} µm</source>
    <translation>Messmittel, {0} µm</translation>
  </message>
  <message>
    <source>Interference allowed</source>
    <translation>Zulässiges Übermaß</translation>
  </message>
  <message>
    <source>Interference fits go up to {}, not {}</source>
    <translation>Übermaßpassungen reichen bis {0}, nicht bis {1}</translation>
  </message>
  <message>
    <source>Interference needed</source>
    <translation>Nötiges Übermaß</translation>
  </message>
  <message>
    <source>Interference {}</source>
    <translation>Übermaß {0}</translation>
  </message>
  <message>
    <source>Interferes by up to {}{}. It would pass with {}</source>
    <translation>Überschneidung bis zu {0}{1}. Wäre erfüllt bei: {2}</translation>
  </message>
  <message>
    <source>Is over-dimensioned: {} follows from {}</source>
    <translation>Ist überbemaßt: {0} folgt aus {1}</translation>
  </message>
  <message>
    <source>Is scaled, so the tolerances of {} do not apply to it</source>
    <translation>Ist skaliert, daher gelten die Toleranzen von {0} hier nicht</translation>
  </message>
  <message>
    <source>It becomes {}</source>
    <translation>Daraus wird {0}</translation>
  </message>
  <message>
    <source>It could stand for any of {} sizes that lie on the same lines. Use Attach tolerance</source>
    <translation>Es könnte für jedes von {0} Maßen stehen, die auf denselben Linien liegen. Verwenden Sie „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>It counts {} distances, and nothing says which the others are</source>
    <translation>Es nennt {0} Abstände, und es ist unklar, welche die übrigen sind</translation>
  </message>
  <message>
    <source>It counts {}, and stands for {} equal features</source>
    <translation>Es nennt die Anzahl {0}, steht aber für {1} gleiche Elemente</translation>
  </message>
  <message>
    <source>It counts {}, but there are {} like {}</source>
    <translation>Es nennt die Anzahl {0}, es gibt aber {1} wie {2}</translation>
  </message>
  <message>
    <source>It is damaged: its property {} holds a value that cannot be used</source>
    <translation>Das Objekt ist beschädigt: Seine Eigenschaft {0} enthält einen unbrauchbaren Wert</translation>
  </message>
  <message>
    <source>It is damaged: its property {} is missing</source>
    <translation>Das Objekt ist beschädigt: Seine Eigenschaft {0} fehlt</translation>
  </message>
  <message>
    <source>It is exact, but {} gives it a tolerance. Delete one</source>
    <translation>Das Maß ist theoretisch exakt, {0} gibt ihm aber eine Toleranz. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>It is for {} °C, but {} is for {} °C. Press OK in Temperatures to give both the same</source>
    <translation>Die Angabe gilt für {0} °C, {1} aber für {2} °C. Drücken Sie in „Temperaturen“ OK, um beide anzugleichen</translation>
  </message>
  <message>
    <source>It is matched, so its {} cannot be in a pattern</source>
    <translation>Es ist eine Paarungsfertigung, daher kann die {} nicht Teil eines Musters sein</translation>
  </message>
  <message>
    <source>It is matched, so its {} needs a tolerance in this document that serves no other fit</source>
    <translation>Bei Paarungsfertigung braucht die {0} in diesem Dokument eine Toleranz, die zu keiner anderen Passung gehört</translation>
  </message>
  <message>
    <source>It is not attached to a view of a part</source>
    <translation>Es gehört zu keiner Ansicht eines Teils</translation>
  </message>
  <message>
    <source>It is not clear which occurrence of {} is meant</source>
    <translation>Es ist unklar, welche Instanz von {0} gemeint ist</translation>
  </message>
  <message>
    <source>It is on the same face as No. {}</source>
    <translation>Es liegt an derselben Fläche wie Nr. {}</translation>
  </message>
  <message>
    <source>It is on {}, but the pattern is on {}</source>
    <translation>Es liegt an {}, das Muster aber an {}</translation>
  </message>
  <message>
    <source>It is theoretically exact</source>
    <translation>Es ist theoretisch exakt</translation>
  </message>
  <message>
    <source>It leaves the pattern {}</source>
    <translation>Die Fläche verlässt das Muster {}</translation>
  </message>
  <message>
    <source>It may slip: the load needs over {} of interference, and the least is {}</source>
    <translation>Der Verband kann rutschen: Die Last braucht über {0} Übermaß, das Mindestübermaß ist {1}</translation>
  </message>
  <message>
    <source>It measures ⌀{}, but the pattern is ⌀{}</source>
    <translation>Es misst ⌀{}, das Muster aber ⌀{}</translation>
  </message>
  <message>
    <source>It must be one number with its unit</source>
    <translation>Es muss eine einzelne Zahl mit ihrer Einheit sein</translation>
  </message>
  <message>
    <source>It must line up with a diameter of its cone. Give the cone a tolerance</source>
    <translation>Die Angabe muss mit einem Durchmesser ihres Kegels fluchten. Geben Sie dem Kegel eine Toleranz</translation>
  </message>
  <message>
    <source>It needs a unit such as MPa</source>
    <translation>Nötig ist eine Einheit wie MPa</translation>
  </message>
  <message>
    <source>It needs a unit such as µm/m/K</source>
    <translation>Nötig ist eine Einheit wie µm/m/K</translation>
  </message>
  <message>
    <source>It prints {}, but {}{} is {}</source>
    <translation>Es zeigt {}, {}{} ist aber {}</translation>
  </message>
  <message>
    <source>It says {}, but the model gives {} {}</source>
    <translation>Angegeben ist {0}, im Modell gilt aber: {1} {2}</translation>
  </message>
  <message>
    <source>It says {}, but {} gives {} {}</source>
    <translation>Angegeben ist {0}, laut {1} gilt aber: {2} {3}</translation>
  </message>
  <message>
    <source>It says {}, but {} is modelled thicker</source>
    <translation>Angegeben ist {0}, {1} ist aber dicker modelliert</translation>
  </message>
  <message>
    <source>It says {}, but {} is tapped {}</source>
    <translation>Angegeben ist {0}, {1} hat aber das Gewinde {2}</translation>
  </message>
  <message>
    <source>It shows no tolerance any more, and the model keeps its own</source>
    <translation>Es zeigt keine Toleranz mehr, und das Modell behält seine eigene</translation>
  </message>
  <message>
    <source>It shows what the model has already</source>
    <translation>Es zeigt, was das Modell bereits enthält</translation>
  </message>
  <message>
    <source>It stands for a cone. Change that in Choose fit, and annotate again</source>
    <translation>Es steht für einen Kegel. Ändern Sie das unter „Passung wählen“ und beschriften Sie erneut</translation>
  </message>
  <message>
    <source>It stands for a control. Attach a tolerance to the model instead</source>
    <translation>Es steht für eine geometrische Angabe. Weisen Sie stattdessen dem Modell eine Toleranz zu</translation>
  </message>
  <message>
    <source>It states a fit, but the view has nothing that mates with {}</source>
    <translation>Es nennt eine Passung, die Ansicht enthält aber kein Gegenstück zu {0}</translation>
  </message>
  <message>
    <source>It states a fit, with one pair of values that could be either side's</source>
    <translation>Es nennt eine Passung mit nur einem Wertepaar, das zu jeder der beiden Seiten gehören könnte</translation>
  </message>
  <message>
    <source>It was copied from a document that is checked at {} °C, but this one is not. Add that under Temperatures, or press OK there to go without</source>
    <translation>Das Objekt wurde aus einem Dokument kopiert, das bei {0} °C geprüft wird, dieses aber nicht. Ergänzen Sie das unter „Temperaturen“, oder drücken Sie dort OK, um darauf zu verzichten</translation>
  </message>
  <message>
    <source>It was copied from a document with the general tolerance {}, but this one assumes the finer {}. Set the document's class under General tolerances in Choose fit</source>
    <translation>Das Objekt wurde aus einem Dokument mit der Allgemeintoleranz {0} kopiert, dieses nimmt aber die feinere {1} an. Legen Sie die Toleranzklasse des Dokuments in „Passung wählen“ unter „Allgemeintoleranzen“ fest</translation>
  </message>
  <message>
    <source>Its added links make the gap {}, where the model measures {}</source>
    <translation>Mit den hinzugefügten Gliedern ist das Schließmaß {0}, das Modell misst aber {1}</translation>
  </message>
  <message>
    <source>Its datum {} is lost: re-attach that</source>
    <translation>Bezug {0} ist verloren: Weisen Sie ihn neu zu</translation>
  </message>
  <message>
    <source>Its datum {} is on more than one feature</source>
    <translation>Bezug {0} liegt an mehr als einem Element</translation>
  </message>
  <message>
    <source>Its deviations look like inches, but were read as millimetres</source>
    <translation>Die Abmaße sehen nach Zoll aus, wurden aber als Millimeter gelesen</translation>
  </message>
  <message>
    <source>Its edges are gone, or are not those of a diameter or a distance</source>
    <translation>Seine Kanten fehlen oder gehören zu keinem Durchmesser oder Abstand</translation>
  </message>
  <message>
    <source>Its face is neither cylindrical nor flat. Re-attach it to a hole, a shaft or a flat face</source>
    <translation>Die Fläche ist weder zylindrisch noch eben. Weisen Sie die Angabe einer Bohrung, einer Welle oder einer ebenen Fläche neu zu</translation>
  </message>
  <message>
    <source>Its face is not a cone</source>
    <translation>Die Fläche ist kein Kegel</translation>
  </message>
  <message>
    <source>Its file {} has the general tolerance {}, but this document assumes the finer {}. Give the part a class of its own</source>
    <translation>Die zugehörige Datei {0} hat die Allgemeintoleranz {1}, dieses Dokument nimmt aber die feinere {2} an. Geben Sie dem Teil eine eigene Toleranzklasse</translation>
  </message>
  <message>
    <source>Its form must also fit the maximum material size</source>
    <translation>Die Form muss auch die Hülle mit Maximum-Material-Maß einhalten</translation>
  </message>
  <message>
    <source>Its general tolerance is {}, but that of {} is {}. Set the document's class under General tolerances in Choose fit</source>
    <translation>Die Allgemeintoleranz ist {0}, die von {1} aber {2}. Legen Sie die Toleranzklasse des Dokuments in „Passung wählen“ unter „Allgemeintoleranzen“ fest</translation>
  </message>
  <message>
    <source>Its label has no clear place. Give the view more room, or move the label</source>
    <translation>Für die Maßzahl gibt es keinen freien Platz. Geben Sie der Ansicht mehr Raum, oder verschieben Sie die Maßzahl</translation>
  </message>
  <message>
    <source>Its label stays where it was put, and runs into something there. Move it</source>
    <translation>Die Maßzahl bleibt, wo sie hingesetzt wurde, und überschneidet sich dort mit etwas. Verschieben Sie sie</translation>
  </message>
  <message>
    <source>Its lines run along or past another feature of about its size, and it could be read as that one's. Move it, or add a detail or another view</source>
    <translation>Die Linien laufen an einem anderen, etwa gleich großen Element entlang oder vorbei, sodass das Maß diesem zugeordnet werden könnte. Verschieben Sie es, oder fügen Sie eine Einzelheit oder eine weitere Ansicht hinzu</translation>
  </message>
  <message>
    <source>Its operating temperatures cannot be used: {}</source>
    <translation>Die zugehörigen Betriebstemperaturen sind nicht verwendbar: {0}</translation>
  </message>
  <message>
    <source>Its own file is checked at {} °C, but this document is not. Add that under Temperatures if it applies here</source>
    <translation>Die eigene Datei wird bei {0} °C geprüft, dieses Dokument aber nicht. Ergänzen Sie das unter „Temperaturen“, falls es hier gilt</translation>
  </message>
  <message>
    <source>Its part is in {}, which is missing or is not linked to this document</source>
    <translation>Das zugehörige Teil liegt in der Datei {0}, die fehlt oder nicht mit diesem Dokument verknüpft ist</translation>
  </message>
  <message>
    <source>Its part was deleted, or is in a file that is missing</source>
    <translation>Das zugehörige Teil wurde gelöscht oder liegt in einer fehlenden Datei</translation>
  </message>
  <message>
    <source>Its part was deleted, or its file is missing</source>
    <translation>Das zugehörige Teil wurde gelöscht oder seine Datei fehlt</translation>
  </message>
  <message>
    <source>Its pinned path has lost a face of {}. {}</source>
    <translation>Der fixierte Pfad hat eine Fläche von {0} verloren. {1}</translation>
  </message>
  <message>
    <source>Its pinned path is damaged. {}</source>
    <translation>Der fixierte Pfad ist beschädigt. {0}</translation>
  </message>
  <message>
    <source>Its pinned path passes {}, which is gone. {}</source>
    <translation>Der fixierte Pfad führt über das fehlende Teil {0}. {1}</translation>
  </message>
  <message>
    <source>Its tolerance TE</source>
    <translation>Deren Toleranz TE</translation>
  </message>
  <message>
    <source>Its tolerance is the model's, which stays as it was</source>
    <translation>Seine Toleranz ist die des Modells, das unverändert bleibt</translation>
  </message>
  <message>
    <source>Its two faces are no longer on one part</source>
    <translation>Die beiden Flächen liegen nicht mehr am selben Teil</translation>
  </message>
  <message>
    <source>Its two holes do not lie one behind the other</source>
    <translation>Die beiden Bohrungen liegen nicht hintereinander</translation>
  </message>
  <message>
    <source>Its two sides do not meet in any view</source>
    <translation>Die beiden Seiten treffen sich in keiner Ansicht</translation>
  </message>
  <message>
    <source>Its type is {}, and only diameters and distances are kept</source>
    <translation>Sein Typ ist {0}, übernommen werden aber nur Durchmesser und Abstände</translation>
  </message>
  <message>
    <source>Its typed links are damaged</source>
    <translation>Die eingegebenen Glieder sind beschädigt</translation>
  </message>
  <message>
    <source>Its view draws another feature of about its size on the same lines, and it could be read as that one's. Add a section or a view from the side</source>
    <translation>Die Ansicht zeigt ein anderes, etwa gleich großes Element auf denselben Linien, sodass das Maß diesem zugeordnet werden könnte. Fügen Sie einen Schnitt oder eine Seitenansicht hinzu</translation>
  </message>
  <message>
    <source>Its view no longer shows {}. Annotate again</source>
    <translation>Seine Ansicht zeigt {0} nicht mehr. Beschriften Sie erneut</translation>
  </message>
  <message>
    <source>Its words {!r} are not adopted</source>
    <translation>Der Zusatztext {0!r} wird nicht übernommen</translation>
  </message>
  <message>
    <source>Its {} has left the pattern {}. Attach the fit again</source>
    <translation>Das Element „{}“ gehört nicht mehr zum Muster {}. Weisen Sie die Passung erneut zu</translation>
  </message>
  <message>
    <source>Its {} is gone from {}, or changed beyond recognition</source>
    <translation>Das Element ({0}) fehlt an {1} oder ist nicht mehr wiederzuerkennen</translation>
  </message>
  <message>
    <source>J exists only in grades 6 to 8, up to {}; JS exists in all</source>
    <translation>J gibt es nur in den Graden 6 bis 8 und bis {0}; JS gibt es in allen</translation>
  </message>
  <message>
    <source>JB/ZQ 4006-2006 and GB 1800-79</source>
    <translation>JB/ZQ 4006-2006 und GB 1800-79</translation>
  </message>
  <message>
    <source>Joint d × l</source>
    <translation>Fuge d × l</translation>
  </message>
  <message>
    <source>Joint {}</source>
    <translation>Verbindung {0}</translation>
  </message>
  <message>
    <source>Judged by</source>
    <translation>Bewertet nach</translation>
  </message>
  <message>
    <source>K coarser than IT8 exists only up to {}</source>
    <translation>K gröber als IT8 gibt es nur bis {0}</translation>
  </message>
  <message>
    <source>Keep Updated was off, and is now on</source>
    <translation>„Keep Updated“ war ausgeschaltet und ist jetzt eingeschaltet</translation>
  </message>
  <message>
    <source>LOST: this stack-up was deleted</source>
    <translation>VERLOREN: Diese Maßkette wurde gelöscht</translation>
  </message>
  <message>
    <source>Lacks the model's Ⓔ. Annotate again</source>
    <translation>Das Ⓔ des Modells fehlt. Beschriften Sie erneut</translation>
  </message>
  <message>
    <source>Large diameter D</source>
    <translation>Großer Durchmesser D</translation>
  </message>
  <message>
    <source>Largest clearance</source>
    <translation>Höchstspiel</translation>
  </message>
  <message>
    <source>Largest deviation</source>
    <translation>Größte Abweichung</translation>
  </message>
  <message>
    <source>Least clearance</source>
    <translation>Mindestspiel</translation>
  </message>
  <message>
    <source>Leave the purpose out</source>
    <translation>Lassen Sie den Zweck weg</translation>
  </message>
  <message>
    <source>Leaves out how far datum {} of {} lets the zones turn</source>
    <translation>Lässt aus, wie weit Bezug {0} von {1} ein Verdrehen der Toleranzzonen zulässt</translation>
  </message>
  <message>
    <source>Leaves out the frames of {}, which is scaled</source>
    <translation>Lässt die Toleranzrahmen des skalierten Teils {0} aus</translation>
  </message>
  <message>
    <source>Leaves out {}. A part with over {} faces and no tolerance or fit is slow to draw</source>
    <translation>Lässt {} weg. Ein Teil mit über {} Flächen und ohne Toleranz oder Passung ist langsam zu zeichnen</translation>
  </message>
  <message>
    <source>Leaves out {}: a stack-up does not tilt an axis or a median plane</source>
    <translation>Lässt {0} aus: Eine Maßkette kippt keine Achse oder Mittelebene</translation>
  </message>
  <message>
    <source>Leaves out {}: {}</source>
    <translation>Lässt {0} aus: {1}</translation>
  </message>
  <message>
    <source>Length</source>
    <translation>Länge</translation>
  </message>
  <message>
    <source>Length L</source>
    <translation>Länge L</translation>
  </message>
  <message>
    <source>Length or diameter</source>
    <translation>Länge oder Durchmesser</translation>
  </message>
  <message>
    <source>Lengthen the joint, or raise its diameter, friction or strength</source>
    <translation>Verlängern Sie die Fuge oder erhöhen Sie Durchmesser, Haftbeiwert oder Festigkeit</translation>
  </message>
  <message>
    <source>Lengths are in millimetres, and sizes hold at 20 °C. Interference is negative clearance.</source>
    <translation>Längen sind in Millimetern angegeben, Maße gelten bei 20 °C. Übermaß ist negatives Spiel.</translation>
  </message>
  <message>
    <source>Lengths are in mm, angles in degrees. Only the nominal value follows edits.</source>
    <translation>Längen in mm, Winkel in Grad. Nur der Nennwert folgt Änderungen.</translation>
  </message>
  <message>
    <source>Lengths without a unit are in millimetres, and sizes hold at 20 °C. Interference is negative clearance.</source>
    <translation>Längen ohne Einheit sind in Millimetern angegeben, Maße gelten bei 20 °C. Übermaß ist negatives Spiel.</translation>
  </message>
  <message>
    <source>Limits</source>
    <translation>Grenzmaße</translation>
  </message>
  <message>
    <source>Limits of size</source>
    <translation>Grenzmaße</translation>
  </message>
  <message>
    <source>Link</source>
    <translation>Glied</translation>
  </message>
  <message>
    <source>Load Ft</source>
    <translation>Last Ft</translation>
  </message>
  <message>
    <source>Load level</source>
    <translation>Belastung</translation>
  </message>
  <message>
    <source>Longer side</source>
    <translation>Längere Seite</translation>
  </message>
  <message>
    <source>Loop diagram of {}</source>
    <translation>Maßplan von {}</translation>
  </message>
  <message>
    <source>Loop diagram, not to scale</source>
    <translation>Maßplan, nicht maßstäblich</translation>
  </message>
  <message>
    <source>Lower</source>
    <translation>Unt. Abmaß</translation>
  </message>
  <message>
    <source>MF (a matched fit: attach it with Choose fit)</source>
    <translation>MF (Paarungsfertigung: mit „Passung wählen“ zuweisen)</translation>
  </message>
  <message>
    <source>MF in {!r} marks a matched fit, whose limits depend on a measured size: use Matched fit in Choose fit, the command matched, or api.attach_matched_fit</source>
    <translation>MF in {0!r} steht für Paarungsfertigung, deren Grenzmaße von einem Istmaß abhängen: Verwenden Sie „Paarungsfertigung“ unter „Passung wählen“, den Befehl matched oder api.attach_matched_fit</translation>
  </message>
  <message>
    <source>Made by a script from the open document, which may differ from the file with this hash.</source>
    <translation>Von einem Skript aus dem geöffneten Dokument erstellt, das von der Datei mit diesem Hashwert abweichen kann.</translation>
  </message>
  <message>
    <source>Make the {}</source>
    <translation>Fertigungsmaß der {0}</translation>
  </message>
  <message>
    <source>Make {} {}: {}. The gap starts at {}</source>
    <translation>Fertigen Sie {0} mit {1}: {2}. Das Schließmaß beträgt zunächst {3}</translation>
  </message>
  <message>
    <source>Makes {} theoretically exact. The value follows the model.</source>
    <translation>Macht {0} theoretisch exakt. Der Wert folgt dem Modell.</translation>
  </message>
  <message>
    <source>Matched fits are meant for sizes over {}</source>
    <translation>Die Paarungsfertigung ist für Maße über {0} gedacht</translation>
  </message>
  <message>
    <source>Matched: see its fit</source>
    <translation>Angepasst: siehe Passung</translation>
  </message>
  <message>
    <source>Matched: the {}</source>
    <translation>Angepasst: {0}</translation>
  </message>
  <message>
    <source>Mates with {} {}, with no fit yet</source>
    <translation>Gepaart mit {0} {1}, noch ohne Passung</translation>
  </message>
  <message>
    <source>Max.</source>
    <translation>Max.</translation>
  </message>
  <message>
    <source>Maximum</source>
    <translation>Maximum</translation>
  </message>
  <message>
    <source>Mean drift</source>
    <translation>Mittelwertdrift</translation>
  </message>
  <message>
    <source>Mean shift</source>
    <translation>Mittelwertverschiebung</translation>
  </message>
  <message>
    <source>Mean shift {:g}</source>
    <translation>Mittelwertverschiebung {:g}</translation>
  </message>
  <message>
    <source>Mean shift {}</source>
    <translation>Mittelwertverschiebung {}</translation>
  </message>
  <message>
    <source>Mean {}</source>
    <translation>Mittelwert {}</translation>
  </message>
  <message>
    <source>Measured</source>
    <comment>to fill in</comment>
    <translation>Istwert</translation>
  </message>
  <message>
    <source>Measured size</source>
    <translation>Istmaß</translation>
  </message>
  <message>
    <source>Measurements</source>
    <translation>Messwerte</translation>
  </message>
  <message>
    <source>Message</source>
    <translation>Meldung</translation>
  </message>
  <message>
    <source>Method {}</source>
    <translation>Methode {0}</translation>
  </message>
  <message>
    <source>Min.</source>
    <translation>Min.</translation>
  </message>
  <message>
    <source>Minimum</source>
    <translation>Minimum</translation>
  </message>
  <message>
    <source>Model a seat at its ring's nominal size</source>
    <translation>Modellieren Sie einen Sitz mit dem Nennmaß seines Rings</translation>
  </message>
  <message>
    <source>Model: {}</source>
    <translation>Modell: {0}</translation>
  </message>
  <message>
    <source>Modelled clearance G</source>
    <translation>Modelliertes Spiel G</translation>
  </message>
  <message>
    <source>Monte Carlo</source>
    <translation>Monte Carlo</translation>
  </message>
  <message>
    <source>N coarser than IT8 exists only over {}</source>
    <translation>N gröber als IT8 gibt es nur über {0}</translation>
  </message>
  <message>
    <source>NO-GO gauge</source>
    <translation>Ausschusslehre</translation>
  </message>
  <message>
    <source>Name</source>
    <translation>Name</translation>
  </message>
  <message>
    <source>Near, not equal</source>
    <translation>Ähnlich, nicht gleich</translation>
  </message>
  <message>
    <source>Nearest ISO {}</source>
    <translation>Nächste ISO-Klasse {0}</translation>
  </message>
  <message>
    <source>Nearest preferred size</source>
    <translation>Nächstes Normmaß</translation>
  </message>
  <message>
    <source>Nearly mates with {} {}, but {}</source>
    <translation>Beinahe gepaart mit {0} {1}, aber {2}</translation>
  </message>
  <message>
    <source>Needs a part from {}, which is missing</source>
    <translation>Braucht ein Teil aus der fehlenden Datei {0}</translation>
  </message>
  <message>
    <source>Neither face of {} is lost. Say which end to re-attach: 1 or 2</source>
    <translation>Keine Fläche von {} ist verloren. Geben Sie an, welches Ende neu zugewiesen wird: 1 oder 2</translation>
  </message>
  <message>
    <source>New GO gauge</source>
    <translation>Gutlehre, neu</translation>
  </message>
  <message>
    <source>No ISO class replaces it: keep the old limits</source>
    <translation>Keine ISO-Toleranzklasse ist ein Ersatz: Behalten Sie die alten Grenzmaße</translation>
  </message>
  <message>
    <source>No dimension on {} has a tolerance that the model lacks.</source>
    <translation>Kein Maß auf {0} hat eine Toleranz, die dem Modell fehlt.</translation>
  </message>
  <message>
    <source>No fit will do: the load needs over {} of interference, the parts bear {}</source>
    <translation>Keine Passung ist geeignet: Die Last braucht über {0} Übermaß, die Teile ertragen {1}</translation>
  </message>
  <message>
    <source>No font on this computer has some characters, so their codes are printed: {}. Install a font that has them, such as Noto Sans CJK for Chinese, and export again.</source>
    <translation>Für einige Zeichen gibt es auf diesem Computer keine Schrift, daher sind ihre Codes gedruckt: {}. Installieren Sie eine Schrift, die sie enthält, für Chinesisch etwa Noto Sans CJK, und exportieren Sie erneut.</translation>
  </message>
  <message>
    <source>No font on this computer has the characters of a report in {!r}. Install one, such as Noto Sans CJK for Chinese, or write an HTML report</source>
    <translation>Keine Schrift auf diesem Computer hat die Zeichen eines Berichts in {!r}. Installieren Sie eine, für Chinesisch etwa Noto Sans CJK, oder schreiben Sie einen HTML-Bericht</translation>
  </message>
  <message>
    <source>No frame gives {} a tolerance. The general tolerance stands in for one here, but does not bind the shop</source>
    <translation>Kein Toleranzrahmen toleriert {0}. Ersatzweise wird hier mit der Allgemeintoleranz gerechnet, die die Fertigung aber nicht bindet</translation>
  </message>
  <message>
    <source>No gauges: {}</source>
    <translation>Keine Lehren: {0}</translation>
  </message>
  <message>
    <source>No hole, shaft, or two faces or axes of one part measure {} at its ends</source>
    <translation>An seinen Enden gibt es keine Bohrung, keine Welle und keine zwei Flächen oder Achsen eines Teils mit {0}</translation>
  </message>
  <message>
    <source>No limits are required of it, so it cannot fail.</source>
    <translation>Es sind keine Grenzen gefordert, daher ist die Maßkette immer erfüllt.</translation>
  </message>
  <message>
    <source>No link is free to change: each is fixed, measured or cancels out</source>
    <translation>Kein Glied ist änderbar: Jedes ist fest, gemessen oder hebt sich auf</translation>
  </message>
  <message>
    <source>No longer has the inspection sheet's number. Annotate again</source>
    <translation>Hat nicht mehr die Nummer aus dem Prüfprotokoll. Beschriften Sie erneut</translation>
  </message>
  <message>
    <source>No longer says what the model says. Annotate again</source>
    <translation>Stimmt nicht mehr mit dem Modell überein. Beschriften Sie erneut</translation>
  </message>
  <message>
    <source>No page shows it</source>
    <translation>Kein Blatt zeigt es</translation>
  </message>
  <message>
    <source>No page shows its two parts fitted together</source>
    <translation>Kein Blatt zeigt die beiden Teile zusammengebaut</translation>
  </message>
  <message>
    <source>No sampling length is given above {} {}</source>
    <translation>Über {0} {1} ist keine Einzelmessstrecke angegeben</translation>
  </message>
  <message>
    <source>No seat was found for the other ring of {}</source>
    <translation>Für den anderen Ring von {0} wurde kein Sitz gefunden</translation>
  </message>
  <message>
    <source>No shaft was found in a hole</source>
    <translation>In keiner Bohrung wurde eine Welle gefunden</translation>
  </message>
  <message>
    <source>No shoulder of {} touches the ring, so none gets a run-out</source>
    <translation>Keine Schulter von {0} berührt den Ring, daher erhält keine einen Planlauf</translation>
  </message>
  <message>
    <source>No stack-up closes the gap: in this direction {} has no contact with {}</source>
    <translation>Keine Maßkette schließt den Spalt: In dieser Richtung hat {0} keinen Kontakt mit {1}</translation>
  </message>
  <message>
    <source>No tolerances were found, so nothing was checked</source>
    <translation>Es wurden keine Toleranzen gefunden, daher wurde nichts geprüft</translation>
  </message>
  <message>
    <source>No unit is written, so the size was read as millimetres</source>
    <translation>Es ist keine Einheit angegeben, daher wurde das Maß in Millimetern gelesen</translation>
  </message>
  <message>
    <source>No view of its part has its size, with which it must line up. Add a section</source>
    <translation>Keine Ansicht des Teils enthält das Maß, mit dem die Angabe fluchten muss. Fügen Sie einen Schnitt hinzu</translation>
  </message>
  <message>
    <source>No view shows it in true size. Add a view or a section in which its faces are edges</source>
    <translation>Keine Ansicht zeigt es in wahrer Größe. Fügen Sie eine Ansicht oder einen Schnitt hinzu, in dem seine Flächen als Kanten erscheinen</translation>
  </message>
  <message>
    <source>No view shows it. Add a section through it, or a view along its axis or its faces</source>
    <translation>In keiner Ansicht sichtbar. Fügen Sie einen Schnitt hindurch oder eine Ansicht längs der Achse oder der Flächen hinzu</translation>
  </message>
  <message>
    <source>No view shows its face. Add a view or a section in which that is an edge</source>
    <translation>Keine Ansicht zeigt die zugehörige Fläche. Fügen Sie eine Ansicht oder einen Schnitt hinzu, worin sie als Kante erscheint</translation>
  </message>
  <message>
    <source>No view shows its large end. Add a side view, or a section along its axis</source>
    <translation>Keine Ansicht zeigt das große Ende. Fügen Sie eine Seitenansicht oder einen Längsschnitt hinzu</translation>
  </message>
  <message>
    <source>No {}-basis fit at {}</source>
    <translation>Keine Passung (Basis {0}) bei {1}</translation>
  </message>
  <message>
    <source>No {}-basis {} fit at {}</source>
    <translation>Keine Passung (Basis {0}, Zweck {1}) bei {2}</translation>
  </message>
  <message>
    <source>No.</source>
    <translation>Nr.</translation>
  </message>
  <message>
    <source>No. {} of the pattern: {}</source>
    <translation>Nr. {} des Musters: {}</translation>
  </message>
  <message>
    <source>Nominal</source>
    <translation>Nennmaß</translation>
  </message>
  <message>
    <source>Nominal value</source>
    <translation>Nennwert</translation>
  </message>
  <message>
    <source>Nominal {}</source>
    <translation>Nennmaß {}</translation>
  </message>
  <message>
    <source>None</source>
    <translation>Keine</translation>
  </message>
  <message>
    <source>None of the tolerances finds its face on {}</source>
    <translation>Keine der Toleranzen findet ihre Fläche an {0}</translation>
  </message>
  <message>
    <source>Not bought</source>
    <translation>Kein Kaufteil</translation>
  </message>
  <message>
    <source>Not saved</source>
    <translation>Nicht gespeichert</translation>
  </message>
  <message>
    <source>Not shown:</source>
    <translation>Nicht dargestellt:</translation>
  </message>
  <message>
    <source>Note</source>
    <translation>Hinweis</translation>
  </message>
  <message>
    <source>Notes</source>
    <translation>Hinweise</translation>
  </message>
  <message>
    <source>Nothing is lost. To move a part's tolerances, choose it</source>
    <translation>Nichts ist verloren. Wählen Sie ein Teil, um seine Toleranzen zu übertragen</translation>
  </message>
  <message>
    <source>Nothing to check yet. Select a face and attach a tolerance.</source>
    <translation>Noch nichts zu prüfen. Wählen Sie eine Fläche und weisen Sie eine Toleranz zu.</translation>
  </message>
  <message>
    <source>OK also stores {}.</source>
    <translation>OK speichert außerdem {0}.</translation>
  </message>
  <message>
    <source>OST system of fits, as of the late 1940s</source>
    <translation>OST-Passungssystem, Stand Ende der 1940er-Jahre</translation>
  </message>
  <message>
    <source>Offset e</source>
    <translation>Versatz e</translation>
  </message>
  <message>
    <source>Oil pressure px</source>
    <translation>Öldruck px</translation>
  </message>
  <message>
    <source>On any {}</source>
    <translation>Auf jeder Länge von {}</translation>
  </message>
  <message>
    <source>On {}, {}</source>
    <translation>An {}: {}</translation>
  </message>
  <message>
    <source>One shim serves every assembly</source>
    <translation>Eine Passscheibe genügt für jede Baugruppe</translation>
  </message>
  <message>
    <source>One shim takes {} of the {} allowed: {}</source>
    <translation>Eine Passscheibe beansprucht {0} der zulässigen {1}: {2}</translation>
  </message>
  <message>
    <source>Only a normal process takes a Cpk or a shift, not {}</source>
    <translation>Cpk und Verschiebung gibt es nur bei der Normalverteilung, nicht bei „{0}“</translation>
  </message>
  <message>
    <source>Only a sleeve with its cone outside can be calculated: its bore must be under {}</source>
    <translation>Berechenbar ist nur eine Hülse mit Außenkegel: Ihre Bohrung muss unter {0} liegen</translation>
  </message>
  <message>
    <source>Only one half of the fit is in µm: write the unit after the other's deviations too</source>
    <translation>Nur eine Hälfte der Passung ist in µm: Schreiben Sie die Einheit auch hinter die Abmaße der anderen</translation>
  </message>
  <message>
    <source>Only one of them is threaded</source>
    <translation>Nur eines davon hat ein Gewinde</translation>
  </message>
  <message>
    <source>Only the {} edition of {} is included, not that of {}</source>
    <translation>Von {1} ist nur die Ausgabe {0} enthalten, nicht die von {2}</translation>
  </message>
  <message>
    <source>Or ISO {}</source>
    <translation>Oder ISO {0}</translation>
  </message>
  <message>
    <source>Or cool the shaft to</source>
    <translation>Oder Welle kühlen auf</translation>
  </message>
  <message>
    <source>Outer cone {}</source>
    <translation>Außenkegel {}</translation>
  </message>
  <message>
    <source>Outer ring of {}</source>
    <translation>Außenring von {0}</translation>
  </message>
  <message>
    <source>PASS</source>
    <translation>ERFÜLLT</translation>
  </message>
  <message>
    <source>Page {} of {}</source>
    <translation>Seite {} von {}</translation>
  </message>
  <message>
    <source>Pairing holes and shafts</source>
    <translation>Bohrungen und Wellen werden gepaart</translation>
  </message>
  <message>
    <source>Pairs with clearance</source>
    <translation>Paarungen mit Spiel</translation>
  </message>
  <message>
    <source>Parallelism should be tighter than the distance's {}</source>
    <translation>Die Parallelität sollte enger sein als die Abstandstoleranz von {0}</translation>
  </message>
  <message>
    <source>Part</source>
    <translation>Teil</translation>
  </message>
  <message>
    <source>Part 1</source>
    <translation>Teil 1</translation>
  </message>
  <message>
    <source>Part 2</source>
    <translation>Teil 2</translation>
  </message>
  <message>
    <source>Part drawing</source>
    <translation>Einzelteilzeichnung</translation>
  </message>
  <message>
    <source>Partial assembly drawing</source>
    <translation>Teil-Zusammenbauzeichnung</translation>
  </message>
  <message>
    <source>Parts are made as declared. Nothing in this report was measured on a real part.</source>
    <translation>Die Teile werden wie angegeben gefertigt. Nichts in diesem Bericht wurde an einem echten Teil gemessen.</translation>
  </message>
  <message>
    <source>Parts in a stack-up are rigid, and its links vary independently of each other.</source>
    <translation>Die Teile einer Maßkette sind starr, und ihre Glieder streuen unabhängig voneinander.</translation>
  </message>
  <message>
    <source>Passed</source>
    <translation>Erfüllt</translation>
  </message>
  <message>
    <source>Passes</source>
    <translation>Erfüllt</translation>
  </message>
  <message>
    <source>Patterns</source>
    <translation>Lochbilder</translation>
  </message>
  <message>
    <source>Permitted deviation</source>
    <translation>Zulässige Abweichung</translation>
  </message>
  <message>
    <source>Pick a group, or single pairs with Ctrl or Shift</source>
    <translation>Wählen Sie eine Gruppe oder mit Strg oder Umschalt einzelne Paare</translation>
  </message>
  <message>
    <source>Pick both faces in one document: the assembly</source>
    <translation>Wählen Sie beide Flächen im selben Dokument: dem der Baugruppe</translation>
  </message>
  <message>
    <source>Pin another path, or none</source>
    <translation>Fixieren Sie einen anderen Pfad oder keinen</translation>
  </message>
  <message>
    <source>Please look at:</source>
    <translation>Bitte prüfen:</translation>
  </message>
  <message>
    <source>Poisson's ratio</source>
    <translation>Querkontraktionszahl</translation>
  </message>
  <message>
    <source>Position Z</source>
    <translation>Lage Z</translation>
  </message>
  <message>
    <source>Prepared by</source>
    <translation>Erstellt von</translation>
  </message>
  <message>
    <source>Press force</source>
    <translation>Einpresskraft</translation>
  </message>
  <message>
    <source>Pressure allowed</source>
    <translation>Zulässiger Fugendruck</translation>
  </message>
  <message>
    <source>Pressure needed</source>
    <translation>Nötiger Fugendruck</translation>
  </message>
  <message>
    <source>Pressure p</source>
    <translation>Fugendruck p</translation>
  </message>
  <message>
    <source>Projecting {}</source>
    <translation>{0} wird projiziert</translation>
  </message>
  <message>
    <source>Publications differ on IT{} at this size, by up to 4 %.</source>
    <translation>Veröffentlichungen weichen für IT{0} bei diesem Maß um bis zu 4 % voneinander ab.</translation>
  </message>
  <message>
    <source>REJECTED</source>
    <translation>ZURÜCKGEWIESEN</translation>
  </message>
  <message>
    <source>RSS</source>
    <translation>RSS</translation>
  </message>
  <message>
    <source>RSS {}</source>
    <translation>RSS {}</translation>
  </message>
  <message>
    <source>Ra {:g} ground, Ra {:g} turned, Rz {:g} µm</source>
    <translation>Ra {0:g} geschliffen, Ra {1:g} gedreht, Rz {2:g} µm</translation>
  </message>
  <message>
    <source>Radii</source>
    <translation>Radien</translation>
  </message>
  <message>
    <source>Radius</source>
    <translation>Radius</translation>
  </message>
  <message>
    <source>Reading a part</source>
    <translation>Teil wird gelesen</translation>
  </message>
  <message>
    <source>Reading {}</source>
    <translation>Messwert {0}</translation>
  </message>
  <message>
    <source>Recalculate an interference fit before you replace it</source>
    <translation>Rechnen Sie eine Übermaßpassung nach, bevor Sie sie ersetzen</translation>
  </message>
  <message>
    <source>Record the size: the {} is matched to it</source>
    <translation>Istmaß festhalten: Die {} wird daran angepasst</translation>
  </message>
  <message>
    <source>Release force</source>
    <translation>Lösekraft</translation>
  </message>
  <message>
    <source>Removing {} would leave nothing of {}</source>
    <translation>Nach einem Abtrag von {0} bliebe von {1} nichts übrig</translation>
  </message>
  <message>
    <source>Replaces {}</source>
    <translation>Ersetzt {0}</translation>
  </message>
  <message>
    <source>Replaces {} on the selected faces</source>
    <translation>Ersetzt {} an den gewählten Flächen</translation>
  </message>
  <message>
    <source>Report written to {}</source>
    <translation>Bericht gespeichert unter {0}</translation>
  </message>
  <message>
    <source>Reported</source>
    <translation>Berichtsdatum</translation>
  </message>
  <message>
    <source>Required</source>
    <translation>Gefordert</translation>
  </message>
  <message>
    <source>Required at least</source>
    <translation>Gefordert mindestens</translation>
  </message>
  <message>
    <source>Required at most</source>
    <translation>Gefordert höchstens</translation>
  </message>
  <message>
    <source>Required clearance</source>
    <translation>Gefordertes Spiel</translation>
  </message>
  <message>
    <source>Required maximum</source>
    <translation>Gefordertes Maximum</translation>
  </message>
  <message>
    <source>Required minimum</source>
    <translation>Gefordertes Minimum</translation>
  </message>
  <message>
    <source>Required {} by {}</source>
    <translation>Gefordert: {0} ({1})</translation>
  </message>
  <message>
    <source>Required {} δ</source>
    <translation>Gefordertes {0} δ</translation>
  </message>
  <message>
    <source>Requirement</source>
    <translation>Anforderung</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>Ergebnis</translation>
  </message>
  <message>
    <source>Result at 20 °C</source>
    <translation>Ergebnis bei 20 °C</translation>
  </message>
  <message>
    <source>Result in mm</source>
    <translation>Ergebnis in mm</translation>
  </message>
  <message>
    <source>Rounded down</source>
    <translation>Abgerundet</translation>
  </message>
  <message>
    <source>Row {} was read as the required limits, not as a link</source>
    <translation>Zeile {0} wurde als geforderte Grenzwerte gelesen, nicht als Glied</translation>
  </message>
  <message>
    <source>Row {} was read as {} links that vary independently</source>
    <translation>Zeile {0} wurde als {1} Glieder gelesen, die unabhängig voneinander streuen</translation>
  </message>
  <message>
    <source>Run-out is measured about a fixed axis, so its datums take no Ⓜ or Ⓛ</source>
    <translation>Der Lauf wird um eine feste Achse gemessen, daher erlauben seine Bezüge kein Ⓜ oder Ⓛ</translation>
  </message>
  <message>
    <source>R{} arc</source>
    <translation>Bogen R{0}</translation>
  </message>
  <message>
    <source>SR{} sphere</source>
    <translation>Kugel SR{}</translation>
  </message>
  <message>
    <source>ST1 to ST11 and FT1 to FT10</source>
    <translation>ST1 bis ST11 und FT1 bis FT10</translation>
  </message>
  <message>
    <source>Safety against slip</source>
    <translation>Rutschsicherheit</translation>
  </message>
  <message>
    <source>Safety margin A</source>
    <translation>Schutzabstand A</translation>
  </message>
  <message>
    <source>Sampling length</source>
    <translation>Einzelmessstrecke</translation>
  </message>
  <message>
    <source>Saved</source>
    <translation>Gespeichert</translation>
  </message>
  <message>
    <source>Scatter of contact TP</source>
    <translation>Streuung der Berührlage TP</translation>
  </message>
  <message>
    <source>Searched</source>
    <translation>Durchsucht</translation>
  </message>
  <message>
    <source>Section along the stack-up. The numbers are those of the links.</source>
    <translation>Schnitt entlang der Maßkette. Die Nummern sind die der Glieder.</translation>
  </message>
  <message>
    <source>Section {}-{}</source>
    <translation>Schnitt {}-{}</translation>
  </message>
  <message>
    <source>Select a TechDraw page or a view of a part, not {}</source>
    <translation>Wählen Sie ein TechDraw-Blatt oder eine Ansicht eines Teils, nicht {0}</translation>
  </message>
  <message>
    <source>Select a TechDraw page, not {}</source>
    <translation>Wählen Sie ein TechDraw-Blatt, nicht {}</translation>
  </message>
  <message>
    <source>Select a face</source>
    <translation>Wählen Sie eine Fläche</translation>
  </message>
  <message>
    <source>Select a face for that side</source>
    <translation>Wählen Sie eine Fläche für diese Seite</translation>
  </message>
  <message>
    <source>Select a face of {}, not {}</source>
    <translation>Wählen Sie eine Fläche von {0}, nicht {1}</translation>
  </message>
  <message>
    <source>Select a face, or both walls of a slot or a tab</source>
    <translation>Wählen Sie eine Fläche oder beide Wände einer Nut oder eines Stegs</translation>
  </message>
  <message>
    <source>Select a flat face, a hole, a shaft or a cone</source>
    <translation>Wählen Sie eine ebene Fläche, eine Bohrung, eine Welle oder einen Kegel</translation>
  </message>
  <message>
    <source>Select a hole and its shaft</source>
    <translation>Wählen Sie eine Bohrung und ihre Welle</translation>
  </message>
  <message>
    <source>Select a hole and its shaft first</source>
    <translation>Wählen Sie zuerst eine Bohrung und ihre Welle</translation>
  </message>
  <message>
    <source>Select a hole and its shaft, or a wall each of a slot and a tab</source>
    <translation>Wählen Sie eine Bohrung und ihre Welle oder je eine Wand einer Nut und eines Stegs</translation>
  </message>
  <message>
    <source>Select a hole, a shaft or a fillet, or two faces of one part</source>
    <translation>Wählen Sie eine Bohrung, eine Welle, eine Rundung oder zwei Flächen eines Teils</translation>
  </message>
  <message>
    <source>Select a second face of the same part</source>
    <translation>Wählen Sie eine zweite Fläche desselben Teils</translation>
  </message>
  <message>
    <source>Select one TechDraw page or view, then adopt again</source>
    <translation>Wählen Sie genau ein TechDraw-Blatt oder eine Ansicht und übernehmen Sie erneut</translation>
  </message>
  <message>
    <source>Select one part, or the container of its pieces, in the tree</source>
    <translation>Wählen Sie in der Baumansicht ein Teil oder den Container seiner Einzelteile</translation>
  </message>
  <message>
    <source>Select the face that takes its place</source>
    <translation>Wählen Sie die Fläche, die an ihre Stelle tritt</translation>
  </message>
  <message>
    <source>Select the part's next revision, or any face of it</source>
    <translation>Wählen Sie die nächste Revision des Teils oder eine ihrer Flächen</translation>
  </message>
  <message>
    <source>Select the two faces that the gap lies between</source>
    <translation>Wählen Sie die beiden Flächen, zwischen denen der Spalt liegt</translation>
  </message>
  <message>
    <source>Select two faces or axes of one part</source>
    <translation>Wählen Sie zwei Flächen oder Achsen eines Teils</translation>
  </message>
  <message>
    <source>Selective assembly pairs two links, not {}</source>
    <translation>Die Auswahlpaarung paart zwei Glieder, nicht {0}</translation>
  </message>
  <message>
    <source>Serial number</source>
    <translation>Seriennummer</translation>
  </message>
  <message>
    <source>Serial or lot</source>
    <translation>Serien- oder Losnummer</translation>
  </message>
  <message>
    <source>Series</source>
    <translation>Reihe</translation>
  </message>
  <message>
    <source>Shaft</source>
    <translation>Welle</translation>
  </message>
  <message>
    <source>Shaft lower</source>
    <translation>Welle unteres Abmaß</translation>
  </message>
  <message>
    <source>Shaft nominal</source>
    <translation>Welle Nennmaß</translation>
  </message>
  <message>
    <source>Shaft stress</source>
    <translation>Wellenspannung</translation>
  </message>
  <message>
    <source>Shaft upper</source>
    <translation>Welle oberes Abmaß</translation>
  </message>
  <message>
    <source>Shaft {}</source>
    <translation>Welle {}</translation>
  </message>
  <message>
    <source>Share</source>
    <translation>Anteil</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Blechdicke</translation>
  </message>
  <message>
    <source>Shift</source>
    <translation>Verschiebung</translation>
  </message>
  <message>
    <source>Shorter feature</source>
    <translation>Kürzeres Element</translation>
  </message>
  <message>
    <source>Shorter leg</source>
    <translation>Kürzerer Schenkel</translation>
  </message>
  <message>
    <source>Shorter side</source>
    <translation>Kürzere Seite</translation>
  </message>
  <message>
    <source>Shoulder run-out and roughness are from one copy of the standard only</source>
    <translation>Planlauf und Rauheit der Schulter stammen aus nur einem Exemplar der Norm</translation>
  </message>
  <message>
    <source>Shows a tolerance that was deleted, or is in a missing file. Annotate again</source>
    <translation>Zeigt eine Toleranz, die gelöscht wurde oder in einer fehlenden Datei liegt. Beschriften Sie erneut</translation>
  </message>
  <message>
    <source>Shows a tolerance, where the model has the general one and MF</source>
    <translation>Zeigt eine Toleranz, wo das Modell die Allgemeintoleranz und MF hat</translation>
  </message>
  <message>
    <source>Shows {}, which was deleted. Delete it</source>
    <translation>Zeigt das gelöschte Objekt {0}. Löschen Sie es</translation>
  </message>
  <message>
    <source>Side</source>
    <translation>Seite</translation>
  </message>
  <message>
    <source>Sigma {}</source>
    <translation>Sigma {}</translation>
  </message>
  <message>
    <source>Signature</source>
    <translation>Unterschrift</translation>
  </message>
  <message>
    <source>Size</source>
    <translation>Maß</translation>
  </message>
  <message>
    <source>Size tolerance</source>
    <translation>Maßtoleranz</translation>
  </message>
  <message>
    <source>Size tolerance T</source>
    <translation>Maßtoleranz T</translation>
  </message>
  <message>
    <source>Sizes</source>
    <translation>Maße</translation>
  </message>
  <message>
    <source>Sizes hold at 20 °C. Fits and stack-ups are also checked at each operating temperature, for which their parts need a coefficient. A part's rise is added to the operating temperature.</source>
    <translation>Maße gelten bei 20 °C. Passungen und Maßketten werden auch bei jeder Betriebstemperatur geprüft; dafür brauchen ihre Teile einen Ausdehnungskoeffizienten. Die Übertemperatur eines Teils wird zur Betriebstemperatur addiert.</translation>
  </message>
  <message>
    <source>Sleeve ds</source>
    <translation>Hülse ds</translation>
  </message>
  <message>
    <source>Slope</source>
    <translation>Steigung</translation>
  </message>
  <message>
    <source>Small diameter d</source>
    <translation>Kleiner Durchmesser d</translation>
  </message>
  <message>
    <source>Smallest clearance</source>
    <translation>Mindestspiel</translation>
  </message>
  <message>
    <source>Smoothing G</source>
    <translation>Glättung G</translation>
  </message>
  <message>
    <source>Some copies give this fundamental deviation as 25 µm, not 28 µm.</source>
    <translation>Manche Exemplare nennen für dieses Grundabmaß 25 µm statt 28 µm.</translation>
  </message>
  <message>
    <source>Stack-ups</source>
    <translation>Maßketten</translation>
  </message>
  <message>
    <source>Standard</source>
    <translation>Norm</translation>
  </message>
  <message>
    <source>Standards</source>
    <translation>Normen</translation>
  </message>
  <message>
    <source>Stands for a size that is broken</source>
    <translation>Steht für ein defektes Maß</translation>
  </message>
  <message>
    <source>Statistical</source>
    <translation>Statistisch</translation>
  </message>
  <message>
    <source>Statistical {}</source>
    <translation>Statistisch {}</translation>
  </message>
  <message>
    <source>Status</source>
    <translation>Status</translation>
  </message>
  <message>
    <source>Step</source>
    <translation>Stufe</translation>
  </message>
  <message>
    <source>Such as {}. Numbers are in mm</source>
    <translation>Etwa {0}. Zahlen gelten in mm</translation>
  </message>
  <message>
    <source>Summary</source>
    <translation>Übersicht</translation>
  </message>
  <message>
    <source>TOO UNCERTAIN</source>
    <translation>ZU UNSICHER</translation>
  </message>
  <message>
    <source>Taper C</source>
    <translation>Verjüngung C</translation>
  </message>
  <message>
    <source>TechDraw is set to print deviations too small to read.</source>
    <translation>TechDraw ist so eingestellt, dass Abmaße unleserlich klein gedruckt werden.</translation>
  </message>
  <message>
    <source>TechDraw measures another value between its edges, so it is not drawn</source>
    <translation>TechDraw misst zwischen seinen Kanten einen anderen Wert, daher wird es nicht gezeichnet</translation>
  </message>
  <message>
    <source>TechDraw misplaces a link array. Put it into a Part container, and draw that</source>
    <translation>TechDraw platziert eine Anordnung von Verknüpfungen falsch. Legen Sie sie in einen Part-Container und zeichnen Sie diesen</translation>
  </message>
  <message>
    <source>TechDraw's “Tolerance text scale” is now 0.8.</source>
    <translation>Der „Toleranztext-Maßstab“ von TechDraw ist jetzt 0.8.</translation>
  </message>
  <message>
    <source>Temperature alone overspends the requirement by {}</source>
    <translation>Schon die Temperatur allein überschreitet die Forderung um {0}</translation>
  </message>
  <message>
    <source>Temperature rise</source>
    <translation>Übertemperatur</translation>
  </message>
  <message>
    <source>Temperatures (°C)</source>
    <translation>Temperaturen (°C)</translation>
  </message>
  <message>
    <source>Text is needed, not {!r}</source>
    <translation>Nötig ist ein Text, nicht {0!r}</translation>
  </message>
  <message>
    <source>That is for this hole: others lack its limits.</source>
    <translation>Das gilt für diese Bohrung: Andere haben ihre Grenzmaße nicht.</translation>
  </message>
  <message>
    <source>That takes a displacement of {}, and the cone is {} long</source>
    <translation>Das erfordert eine Verschiebung von {0}, und der Kegel ist {1} lang</translation>
  </message>
  <message>
    <source>The OST field {}</source>
    <translation>Das OST-Toleranzfeld {0}</translation>
  </message>
  <message>
    <source>The OST tables cover {} to {}, not {}</source>
    <translation>Die OST-Tabellen gelten von {0} bis {1}, nicht für {2}</translation>
  </message>
  <message>
    <source>The OST tables have no {} {}. They have {}, and С in classes 1 to 5</source>
    <translation>Die OST-Tabellen enthalten keine {0} {1}. Sie enthalten {2} sowie С in den Klassen 1 bis 5</translation>
  </message>
  <message>
    <source>The OST tables have the {} {} only {}</source>
    <translation>Die OST-Tabellen enthalten die {} {} nur {}</translation>
  </message>
  <message>
    <source>The allowed ppm lie from 0.001 to a million: {}</source>
    <translation>Die zulässigen ppm liegen zwischen 0.001 und einer Million: {0}</translation>
  </message>
  <message>
    <source>The angle in the model is {} says so more plainly</source>
    <translation>Der Winkel im Modell ist {0} drückt das klarer aus</translation>
  </message>
  <message>
    <source>The axes of {} and {} meet, so a direction must be given</source>
    <translation>Die Achsen von {0} und {1} treffen sich, daher ist eine Richtung anzugeben</translation>
  </message>
  <message>
    <source>The basis is hole or shaft, not {!r}</source>
    <translation>Das Passungssystem ist hole (Einheitsbohrung) oder shaft (Einheitswelle), nicht {0!r}</translation>
  </message>
  <message>
    <source>The bearing measures {}</source>
    <translation>Das Lager misst {0}</translation>
  </message>
  <message>
    <source>The bore</source>
    <translation>Die Bohrung</translation>
  </message>
  <message>
    <source>The brackets in {!r} do not pair up</source>
    <translation>Die Klammern in {0!r} sind nicht paarig</translation>
  </message>
  <message>
    <source>The check also judged it at {} °C, which takes the model</source>
    <translation>Die Prüfung hat sie auch bei {} °C bewertet, wozu das Modell nötig ist</translation>
  </message>
  <message>
    <source>The check covers {} and {}</source>
    <translation>Die Prüfung umfasst {} und {}</translation>
  </message>
  <message>
    <source>The class and its deviations disagree: {} is {}, not {}</source>
    <translation>Toleranzklasse und Abmaße widersprechen sich: {0} ist {1}, nicht {2}</translation>
  </message>
  <message>
    <source>The classes only decide where the cones touch. Use H/h or JS/js</source>
    <translation>Die Toleranzklassen bestimmen nur, wo sich die Kegel berühren. Verwenden Sie H/h oder JS/js</translation>
  </message>
  <message>
    <source>The cost of {} must be above 0: {:g}</source>
    <translation>Der Kostenfaktor von {0} muss größer als 0 sein: {1:g}</translation>
  </message>
  <message>
    <source>The count in {!r} is {}, but the number of selected features is {}</source>
    <translation>Die Anzahl in {!r} ist {}, aber die Zahl der gewählten Geometrieelemente ist {}</translation>
  </message>
  <message>
    <source>The datum is at the large or the small end, not {!r}</source>
    <translation>Der Bezug liegt am großen (large) oder am kleinen (small) Ende, nicht {0!r}</translation>
  </message>
  <message>
    <source>The datum may shift within its own tolerance</source>
    <translation>Der Bezug darf sich innerhalb seiner eigenen Toleranz verschieben</translation>
  </message>
  <message>
    <source>The datums are a list of letters, not {!r}</source>
    <translation>Die Bezüge sind eine Liste von Buchstaben, nicht {0!r}</translation>
  </message>
  <message>
    <source>The designation is empty: write one such as 52H7 or 40 ±0.1</source>
    <translation>Die Maßangabe ist leer: Schreiben Sie etwa 52H7 oder 40 ±0.1</translation>
  </message>
  <message>
    <source>The deviation</source>
    <translation>Die Abweichung</translation>
  </message>
  <message>
    <source>The deviations of thrust washers and sleeves are not covered, so there is no fit to attach. Give the seat its tolerance alone: {}</source>
    <translation>Die Abmaße von Axiallagerscheiben und Hülsen sind nicht enthalten, daher lässt sich keine Passung zuweisen. Weisen Sie nur dem Sitz seine Toleranz zu: {0}</translation>
  </message>
  <message>
    <source>The distance</source>
    <translation>Der Abstand</translation>
  </message>
  <message>
    <source>The distribution applies to every feature of {}</source>
    <translation>Die Verteilung gilt für jedes Element von {}</translation>
  </message>
  <message>
    <source>The document had unsaved changes, so this report is not of the file with this hash.</source>
    <translation>Das Dokument hatte ungespeicherte Änderungen. Dieser Bericht gilt daher nicht für die Datei mit diesem Hashwert.</translation>
  </message>
  <message>
    <source>The document is not saved, so no file or hash identifies it.</source>
    <translation>Das Dokument ist nicht gespeichert, daher kennzeichnet es keine Datei und kein Hashwert.</translation>
  </message>
  <message>
    <source>The drift</source>
    <translation>Die Drift</translation>
  </message>
  <message>
    <source>The drift lies between 0 and 1 half zones: {}</source>
    <translation>Die Drift liegt zwischen 0 und 1 halben Toleranzfeld: {0}</translation>
  </message>
  <message>
    <source>The end of {} is {}, not {!r}</source>
    <translation>Das Ende von {0} ist {1}, nicht {2!r}</translation>
  </message>
  <message>
    <source>The envelope requirement needs a margin at the maximum-material ({}) limit</source>
    <translation>Die Hüllbedingung braucht einen Schutzabstand an der Maximum-Material-Grenze ({0})</translation>
  </message>
  <message>
    <source>The faces include {}, but {} is nearer to the {} beside that. Add {} or {}</source>
    <translation>Die Flächen schließen {} ein, aber {} liegt näher am Nebenwinkel von {}. {} oder {} ergänzen</translation>
  </message>
  <message>
    <source>The factor is a textbook's rule, not a standard's</source>
    <translation>Der Faktor ist eine Lehrbuchregel und stammt aus keiner Norm</translation>
  </message>
  <message>
    <source>The fastener is not known. Model it, or state it as a bolt pattern</source>
    <translation>Das Verbindungselement ist unbekannt. Modellieren Sie es oder geben Sie es als Lochbild an</translation>
  </message>
  <message>
    <source>The fastener is taken as at most ⌀{}, as modelled</source>
    <translation>Das Verbindungselement wird wie modelliert mit höchstens ⌀{0} angenommen</translation>
  </message>
  <message>
    <source>The fastener is tight in both parts, so they must be drilled together</source>
    <translation>Das Verbindungselement sitzt in beiden Teilen fest, daher müssen sie gemeinsam gebohrt werden</translation>
  </message>
  <message>
    <source>The features of a pattern must be alike, but these are {} and {}. {}</source>
    <translation>Die Elemente eines Musters müssen gleich sein, gewählt sind aber {} und {}. {}</translation>
  </message>
  <message>
    <source>The features of the pattern are not alike</source>
    <translation>Die Elemente des Musters sind nicht gleich</translation>
  </message>
  <message>
    <source>The features of {} are not {}: they need an exact dimension between them</source>
    <translation>Die Elemente von {0} sind nicht {1}: Sie brauchen ein theoretisch exaktes Maß zueinander</translation>
  </message>
  <message>
    <source>The file is not UTF-8 and was read as {}. If its names are garbled, set the option --encoding</source>
    <translation>Die Datei ist nicht UTF-8 und wurde als {0} gelesen. Falls die Namen verstümmelt sind, setzen Sie die Option --encoding</translation>
  </message>
  <message>
    <source>The first part is the hole or the shaft, not {!r}</source>
    <translation>Das erste Teil ist hole (Bohrung) oder shaft (Welle), nicht {0!r}</translation>
  </message>
  <message>
    <source>The fit table</source>
    <translation>Die Passungstabelle</translation>
  </message>
  <message>
    <source>The fixed fastener is taken as square to the joint: its tilt is left out</source>
    <translation>Das feste Verbindungselement gilt als rechtwinklig zur Trennfuge: Seine Schiefstellung ist nicht berücksichtigt</translation>
  </message>
  <message>
    <source>The fixed links</source>
    <translation>Die festen Glieder</translation>
  </message>
  <message>
    <source>The formula cannot be shown to be defined {}: it may be that it {}</source>
    <translation>Es lässt sich nicht zeigen, dass die Formel {0} definiert ist. Möglich ist: Sie {1}</translation>
  </message>
  <message>
    <source>The formula does not use {}</source>
    <translation>Die Formel verwendet {0} nicht</translation>
  </message>
  <message>
    <source>The formula ends where it needs {}</source>
    <translation>Die Formel endet, wo sie {} braucht</translation>
  </message>
  <message>
    <source>The formula has no finite value at {}</source>
    <translation>Die Formel hat keinen endlichen Wert bei {0}</translation>
  </message>
  <message>
    <source>The formula has no slope in {}, so RSS and the statistical limits leave it out. Judge by worst case or ppm</source>
    <translation>Die Formel hat in {0} keine Steigung, daher fehlt dieses Glied in RSS und den statistischen Grenzen. Bewerten Sie nach Worst Case oder ppm</translation>
  </message>
  <message>
    <source>The formula has pi in an angle, but its angles are in degrees</source>
    <translation>Die Formel enthält pi in einem Winkel, ihre Winkel sind aber in Grad</translation>
  </message>
  <message>
    <source>The formula has {!r} where it needs {}</source>
    <translation>Die Formel hat {!r}, wo sie {} braucht</translation>
  </message>
  <message>
    <source>The formula is undefined {}: it {}</source>
    <translation>Die Formel ist {0} nicht definiert: Sie {1}</translation>
  </message>
  <message>
    <source>The formula names {!r}, which is not a link. Use {}</source>
    <translation>Die Formel nennt {0!r}, das ist aber kein Glied. Verwenden Sie {1}</translation>
  </message>
  <message>
    <source>The formula names {!r}, which several links are called</source>
    <translation>Die Formel nennt {0!r}, so heißen aber mehrere Glieder</translation>
  </message>
  <message>
    <source>The formula's value</source>
    <translation>Der Wert der Formel</translation>
  </message>
  <message>
    <source>The frames of one part name different datums, which are taken as true to each other</source>
    <translation>Die Toleranzrahmen eines Teils nennen verschiedene Bezüge, die als fehlerfrei zueinander gelten</translation>
  </message>
  <message>
    <source>The general tolerance applies</source>
    <translation>Es gilt die Allgemeintoleranz</translation>
  </message>
  <message>
    <source>The geometric class {} holds for a whole document: set it there, and give the part only its class for sizes</source>
    <translation>Die Klasse {} für Form und Lage gilt für ein ganzes Dokument: Legen Sie sie dort fest, und geben Sie dem Teil nur seine Klasse für Maße</translation>
  </message>
  <message>
    <source>The grades of {} are {} to {}, not “{}”</source>
    <translation>Die Toleranzgrade für {0} sind {1} bis {2}, nicht „{3}“</translation>
  </message>
  <message>
    <source>The hub flies off under oil pressure: secure it before dismounting</source>
    <translation>Die Nabe springt unter Öldruck ab: Sichern Sie sie vor der Demontage</translation>
  </message>
  <message>
    <source>The hub's outside diameter must be over {}</source>
    <translation>Der Außendurchmesser der Nabe muss über {0} liegen</translation>
  </message>
  <message>
    <source>The inner cone tapers {}, but the outer one {}</source>
    <translation>Der Innenkegel hat die Verjüngung {0}, der Außenkegel aber {1}</translation>
  </message>
  <message>
    <source>The inner ring is to slide, but this fit does not let it</source>
    <translation>Der Innenring soll verschiebbar sein, diese Passung lässt das aber nicht zu</translation>
  </message>
  <message>
    <source>The inner ring's deviation is from one source only</source>
    <translation>Das Abmaß des Innenrings stammt aus nur einer Quelle</translation>
  </message>
  <message>
    <source>The instrument is too uncertain</source>
    <translation>Die Messunsicherheit ist zu groß</translation>
  </message>
  <message>
    <source>The length</source>
    <translation>Die Länge</translation>
  </message>
  <message>
    <source>The limit {} is far from the size of {}. If it is right, use Attach tolerance</source>
    <translation>Das Grenzmaß {} liegt weit vom Maß von {} entfernt. Wenn es stimmt, verwenden Sie „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>The limits are {}, but the model measures {}</source>
    <translation>Die Grenzmaße sind {0}, das Modell misst aber {1}</translation>
  </message>
  <message>
    <source>The limits of {!r} must lie between 0° and 180°</source>
    <translation>Die Grenzen von {!r} müssen zwischen 0° und 180° liegen</translation>
  </message>
  <message>
    <source>The links add up to {}, but the model measures {}. Some faces are not quite parallel</source>
    <translation>Die Glieder ergeben {0}, das Modell misst aber {1}. Einige Flächen sind nicht ganz parallel</translation>
  </message>
  <message>
    <source>The links other than {}</source>
    <translation>Die Glieder außer {0}</translation>
  </message>
  <message>
    <source>The load</source>
    <translation>Die Last</translation>
  </message>
  <message>
    <source>The load level needs both the load Pr and the rating Cr</source>
    <translation>Die Belastungsstufe braucht die Last Pr und die Tragzahl Cr</translation>
  </message>
  <message>
    <source>The lower datums do not correspond, so the parts are taken as free to shift</source>
    <translation>Die nachrangigen Bezüge entsprechen einander nicht, daher gelten die Teile als frei verschiebbar</translation>
  </message>
  <message>
    <source>The margin is one of {}, not {!r}</source>
    <translation>Der Schutzabstand ist einer der Werte {0}, nicht {1!r}</translation>
  </message>
  <message>
    <source>The mate's position is judged with the hole's: give both</source>
    <translation>Die Position des Gegenstücks wird mit der der Bohrung bewertet: Geben Sie beide an</translation>
  </message>
  <message>
    <source>The material {} gives “{}” for its thermal expansion, which cannot be right. Correct it, or give a coefficient under Temperatures</source>
    <translation>Das Material {0} nennt „{1}“ als Wärmeausdehnung, was nicht stimmen kann. Korrigieren Sie den Wert oder geben Sie unter „Temperaturen“ einen Koeffizienten an</translation>
  </message>
  <message>
    <source>The material {} gives “{}” for {}, which cannot be right. Correct it</source>
    <translation>Das Material {0} nennt „{1}“ für {2}, was nicht stimmen kann. Korrigieren Sie den Wert</translation>
  </message>
  <message>
    <source>The measured size</source>
    <translation>Das Istmaß</translation>
  </message>
  <message>
    <source>The measured size {} is more than {:.0%} from {}: give the whole size of the {}, in millimetres</source>
    <translation>Das Istmaß {0} weicht um mehr als {1:.0%} von {2} ab: Geben Sie das volle Maß der {3} in Millimetern an</translation>
  </message>
  <message>
    <source>The measurement {} is far from {}, {}. Give whole sizes in millimetres, not deviations</source>
    <translation>Der Messwert {0} liegt weit entfernt von {1}, {2}. Geben Sie Istmaße in Millimetern an, keine Abmaße</translation>
  </message>
  <message>
    <source>The method is A or B, not {!r}</source>
    <translation>Die Methode ist A oder B, nicht {0!r}</translation>
  </message>
  <message>
    <source>The model changed, so earlier declarations were dropped.</source>
    <translation>Das Modell hat sich geändert, daher wurden frühere Festlegungen verworfen.</translation>
  </message>
  <message>
    <source>The model had unsaved changes, so it differs from this file</source>
    <translation>Das Modell hatte ungespeicherte Änderungen und weicht daher von dieser Datei ab</translation>
  </message>
  <message>
    <source>The model now gives {} {}, in place of {}</source>
    <translation>Im Modell gilt jetzt: {0} {1} statt {2}</translation>
  </message>
  <message>
    <source>The nearest facing pair is {}, and can be added as a contact</source>
    <translation>Das nächste einander zugewandte Paar ist {0}; es lässt sich als Kontakt hinzufügen</translation>
  </message>
  <message>
    <source>The number of groups is a whole number from 1 to {}</source>
    <translation>Die Anzahl der Gruppen ist eine ganze Zahl von 1 bis {0}</translation>
  </message>
  <message>
    <source>The number of samples</source>
    <translation>Die Anzahl der Stichproben</translation>
  </message>
  <message>
    <source>The numbers look like inches, but were read as millimetres. Add the unit, in or mm</source>
    <translation>Die Zahlen sehen nach Zoll aus, wurden aber als Millimeter gelesen. Ergänzen Sie die Einheit, in oder mm</translation>
  </message>
  <message>
    <source>The occurrence of {} that it ends on is gone</source>
    <translation>Die Instanz von {0}, an der sie endet, fehlt</translation>
  </message>
  <message>
    <source>The occurrences of {} differ in material</source>
    <translation>Die Instanzen von {0} haben verschiedene Materialien</translation>
  </message>
  <message>
    <source>The option {}</source>
    <translation>Die Option {0}</translation>
  </message>
  <message>
    <source>The ordinary fit whose clearance is to be met</source>
    <translation>Die gewöhnliche Passung, deren Spiel einzuhalten ist</translation>
  </message>
  <message>
    <source>The outer ring is to slide, but this fit does not let it</source>
    <translation>Der Außenring soll verschiebbar sein, diese Passung lässt das aber nicht zu</translation>
  </message>
  <message>
    <source>The outer ring's deviation is confirmed only to within 1 µm</source>
    <translation>Das Abmaß des Außenrings ist nur auf 1 µm genau bestätigt</translation>
  </message>
  <message>
    <source>The outside diameter</source>
    <translation>Der Außendurchmesser</translation>
  </message>
  <message>
    <source>The outside diameter {} must be larger than the bore {}</source>
    <translation>Der Außendurchmesser {0} muss größer sein als die Bohrung {1}</translation>
  </message>
  <message>
    <source>The page says “{}”, but the model takes {}. Change one of them</source>
    <translation>Auf dem Blatt steht „{}“, das Modell verwendet aber {}. Ändern Sie eines von beiden</translation>
  </message>
  <message>
    <source>The parameter is Ra or Rz, not “{}”</source>
    <translation>Die Kenngröße ist Ra oder Rz, nicht „{0}“</translation>
  </message>
  <message>
    <source>The parts are located by {} and its hole, which are not datums of both frames</source>
    <translation>Die Teile werden durch {0} und die zugehörige Bohrung ausgerichtet, die nicht Bezüge beider Toleranzrahmen sind</translation>
  </message>
  <message>
    <source>The pattern would replace {}, but an expression in {} refers to that. Change the expression first</source>
    <translation>Das Muster würde {} ersetzen, aber ein Ausdruck in {} verweist darauf. Ändern Sie zuerst den Ausdruck</translation>
  </message>
  <message>
    <source>The permitted deviation depends on the size: give the measured size</source>
    <translation>Die zulässige Abweichung hängt vom Maß ab: Geben Sie das Istmaß an</translation>
  </message>
  <message>
    <source>The point in {!r} may end the word or start the number: write it as 0.5 max</source>
    <translation>Der Punkt in {!r} kann das Wort beenden oder die Zahl beginnen: Schreiben Sie 0.5 max</translation>
  </message>
  <message>
    <source>The position of {} has no ⌀, so it limits one direction</source>
    <translation>Die Positionstoleranz für {0} hat kein ⌀ und begrenzt daher nur eine Richtung</translation>
  </message>
  <message>
    <source>The position series of {} starts at {}</source>
    <translation>Die Reihe der Positionstoleranzen von {0} beginnt bei {1}</translation>
  </message>
  <message>
    <source>The ppm</source>
    <translation>Der ppm-Wert</translation>
  </message>
  <message>
    <source>The printed table is used, and may be misprinted here: {} µm</source>
    <translation>Verwendet wird die gedruckte Tabelle, die hier einen Druckfehler haben kann: {0} µm</translation>
  </message>
  <message>
    <source>The purpose is one of {}, not {!r}</source>
    <translation>Der Zweck ist einer der Werte {0}, nicht {1!r}</translation>
  </message>
  <message>
    <source>The rating</source>
    <translation>Die Tragzahl</translation>
  </message>
  <message>
    <source>The required maximum</source>
    <translation>Das geforderte Maximum</translation>
  </message>
  <message>
    <source>The required minimum</source>
    <translation>Das geforderte Minimum</translation>
  </message>
  <message>
    <source>The required minimum {} is above the required maximum {}</source>
    <translation>Das geforderte Minimum {0} liegt über dem geforderten Maximum {1}</translation>
  </message>
  <message>
    <source>The same on the diameter</source>
    <translation>Dasselbe am Durchmesser</translation>
  </message>
  <message>
    <source>The same on the {} equal holes</source>
    <translation>Für alle {0} gleichen Bohrungen</translation>
  </message>
  <message>
    <source>The same on the {} faces of the pattern</source>
    <translation>Ebenso an den {} Flächen des Musters</translation>
  </message>
  <message>
    <source>The same on the {} selected faces</source>
    <translation>Ebenso an den {} gewählten Flächen</translation>
  </message>
  <message>
    <source>The section lacked {}, so its plane was moved by less than {}</source>
    <translation>Der Schnitt war ohne {0}, daher wurde die Schnittebene um weniger als {1} verschoben</translation>
  </message>
  <message>
    <source>The section lacks {}, which FreeCAD fails to cut. Annotate again, or move its plane</source>
    <translation>Im Schnitt fehlt, was FreeCAD nicht schneiden kann: {0}. Beschriften Sie erneut oder verschieben Sie die Schnittebene</translation>
  </message>
  <message>
    <source>The seed</source>
    <translation>Der Startwert</translation>
  </message>
  <message>
    <source>The series are {}, not {!r}</source>
    <translation>Die Reihen sind {0}, nicht {1!r}</translation>
  </message>
  <message>
    <source>The shaft does not sit in the hole at its size, so they carry no load</source>
    <translation>Die Welle sitzt nicht mit ihrem Maß in der Bohrung, daher wird keine Last übertragen</translation>
  </message>
  <message>
    <source>The shaft's bore must be under {}</source>
    <translation>Die Bohrung der Welle muss unter {0} liegen</translation>
  </message>
  <message>
    <source>The sheet's numbers look like inches, but were read as millimetres. Set the option --unit to in or mm</source>
    <translation>Die Zahlen der Tabelle sehen nach Zoll aus, wurden aber als Millimeter gelesen. Setzen Sie die Option --unit auf in oder mm</translation>
  </message>
  <message>
    <source>The shim's tolerance</source>
    <translation>Die Toleranz der Passscheibe</translation>
  </message>
  <message>
    <source>The shoulder of {} gets no run-out: first give the part one or two datums on the seat's axis</source>
    <translation>Die Schulter von {0} erhält keinen Planlauf: Geben Sie dem Teil zuerst einen oder zwei Bezüge auf der Achse des Sitzes</translation>
  </message>
  <message>
    <source>The side is 'hole' or 'shaft', not {!r}</source>
    <translation>Die Seite ist „hole“ (Bohrung) oder „shaft“ (Welle), nicht {0!r}</translation>
  </message>
  <message>
    <source>The side is hole or shaft, not {!r}</source>
    <translation>Die Seite ist hole (Bohrung) oder shaft (Welle), nicht {0!r}</translation>
  </message>
  <message>
    <source>The size</source>
    <translation>Das Maß</translation>
  </message>
  <message>
    <source>The size of {} on {} has no tolerance. {}</source>
    <translation>Das Maß {0} an {1} hat keine Toleranz. {2}</translation>
  </message>
  <message>
    <source>The size's tolerance</source>
    <translation>Die Maßtoleranz</translation>
  </message>
  <message>
    <source>The sleeve's bore must be under {}</source>
    <translation>Die Bohrung der Hülse muss unter {0} liegen</translation>
  </message>
  <message>
    <source>The stack-up has a link named {} already</source>
    <translation>Die Maßkette hat bereits ein Glied namens {0}</translation>
  </message>
  <message>
    <source>The stack-up has no link {!r}. It has {}</source>
    <translation>Die Maßkette hat kein Glied {0!r}. Vorhanden: {1}</translation>
  </message>
  <message>
    <source>The standard does not say which length governs: the shorter is usual</source>
    <translation>Die Norm sagt nicht, welche Länge maßgebend ist: Üblich ist die kürzere</translation>
  </message>
  <message>
    <source>The standard is ISO 2768-1 or GB/T 1804, not {!r}</source>
    <translation>Die Norm ist ISO 2768-1 oder GB/T 1804, nicht {0!r}</translation>
  </message>
  <message>
    <source>The standard sets no coaxiality: at worst it is as large as the run-out</source>
    <translation>Die Norm legt keine Koaxialität fest: Sie ist höchstens so groß wie der Rundlauf</translation>
  </message>
  <message>
    <source>The standard size {} is inferred from the decades on either side</source>
    <translation>Das Normmaß {0} ist aus den benachbarten Dekaden abgeleitet</translation>
  </message>
  <message>
    <source>The statistical limits pass the worst case, which bounds parts that are in tolerance</source>
    <translation>Die statistischen Grenzen gehen über den Worst Case hinaus, der für maßhaltige Teile die Schranke ist</translation>
  </message>
  <message>
    <source>The stock</source>
    <translation>Die Zugabe</translation>
  </message>
  <message>
    <source>The stock cannot be negative: {}</source>
    <translation>Die Zugabe darf nicht negativ sein: {0}</translation>
  </message>
  <message>
    <source>The stored description of its face is damaged</source>
    <translation>Die gespeicherte Beschreibung der Fläche ist beschädigt</translation>
  </message>
  <message>
    <source>The system of fits is 'iso' or 'ost', not {!r}</source>
    <translation>Das Passungssystem ist 'iso' oder 'ost', nicht {!r}</translation>
  </message>
  <message>
    <source>The table {} cannot be read; reinstall: {}</source>
    <translation>Die Tabelle {0} ist nicht lesbar; bitte neu installieren: {1}</translation>
  </message>
  <message>
    <source>The thickness of the sheet</source>
    <translation>Die Blechdicke</translation>
  </message>
  <message>
    <source>The thinnest shim would be {} thick: check its direction, or change a nominal by more than {}</source>
    <translation>Die dünnste Passscheibe wäre {0} dick: Prüfen Sie ihre Richtung oder ändern Sie ein Nennmaß um mehr als {1}</translation>
  </message>
  <message>
    <source>The thread count</source>
    <translation>Die Anzahl der Threads</translation>
  </message>
  <message>
    <source>The title block said “{}”. It now says “{}”, as the model does</source>
    <translation>Im Schriftfeld stand „{}“. Jetzt steht dort „{}“, wie im Modell</translation>
  </message>
  <message>
    <source>The tolerance of its {} cannot be read</source>
    <translation>Die Toleranz ({0}) ist nicht lesbar</translation>
  </message>
  <message>
    <source>The tolerance of its {} is in {}, which is missing or is not linked to this document</source>
    <translation>Die Toleranz ({0}) liegt in der Datei {1}, die fehlt oder nicht mit diesem Dokument verknüpft ist</translation>
  </message>
  <message>
    <source>The tolerance of its {} was deleted, or is in a missing file</source>
    <translation>Die Toleranz ({0}) wurde gelöscht oder liegt in einer fehlenden Datei</translation>
  </message>
  <message>
    <source>The tolerance of the size</source>
    <translation>Die Maßtoleranz</translation>
  </message>
  <message>
    <source>The tolerance that it showed is lost. Use Re-attach</source>
    <translation>Die bisher gezeigte Toleranz ist verloren. Verwenden Sie „Neu zuweisen“</translation>
  </message>
  <message>
    <source>The uncertainty</source>
    <translation>Die Messunsicherheit</translation>
  </message>
  <message>
    <source>The uncertainty must be above 0, not {}</source>
    <translation>Die Messunsicherheit muss größer als 0 sein, nicht {0}</translation>
  </message>
  <message>
    <source>The unit is 'in' or 'mm', not {!r}</source>
    <translation>Die Einheit ist „in“ oder „mm“, nicht {0!r}</translation>
  </message>
  <message>
    <source>The upper deviation {} is below the lower deviation {}</source>
    <translation>Das obere Abmaß {0} liegt unter dem unteren Abmaß {1}</translation>
  </message>
  <message>
    <source>The upper deviation {} is below the lower deviation {}: check the signs, or write {}/{}</source>
    <translation>Das obere Abmaß {0} liegt unter dem unteren Abmaß {1}: Prüfen Sie die Vorzeichen oder schreiben Sie {2}/{3}</translation>
  </message>
  <message>
    <source>The views and their labels do not fit on an A0 sheet at 1 : 10 000</source>
    <translation>Die Ansichten und ihre Beschriftungen passen bei 1 : 10 000 nicht auf ein A0-Blatt</translation>
  </message>
  <message>
    <source>The worst case is linearised: it comes from the slopes at the zones' middles</source>
    <translation>Der Worst Case ist linearisiert: Er folgt aus den Steigungen in den Toleranzmitten</translation>
  </message>
  <message>
    <source>The zone is {} wide, but its side is not stated</source>
    <translation>Die Toleranzzone ist {} breit, ihre Lage ist aber nicht angegeben</translation>
  </message>
  <message>
    <source>The zone of {} is a cylinder: write ⌀{}</source>
    <translation>Die Toleranzzone für {0} ist ein Zylinder: Schreiben Sie ⌀{1}</translation>
  </message>
  <message>
    <source>The zone of {} is no cylinder: leave out the ⌀</source>
    <translation>Die Toleranzzone für {0} ist kein Zylinder: Lassen Sie das ⌀ weg</translation>
  </message>
  <message>
    <source>The {} comes first, but the first face is {}. Swap the faces</source>
    <translation>Zuerst kommt die {0}, die erste Fläche ist aber {1}. Vertauschen Sie die Flächen</translation>
  </message>
  <message>
    <source>The {} diameter of {} bearings is covered over {} up to {}, not at {}</source>
    <translation>Der Durchmesser ({0}) ist für die Lagerart „{1}“ über {2} bis {3} enthalten, nicht bei {4}</translation>
  </message>
  <message>
    <source>The {} does not sit in the {} in this model</source>
    <translation>{0} sitzt in diesem Modell nicht in der {1}</translation>
  </message>
  <message>
    <source>The {} is one of {}, not {!r}</source>
    <translation>Die Angabe „{0}“ ist einer der Werte {1}, nicht {2!r}</translation>
  </message>
  <message>
    <source>The {} may {}: its stress reaches {:.1f} MPa, and {:.1f} MPa is allowed</source>
    <translation>Die {} kann {}: Ihre Spannung erreicht {:.1f} MPa, zulässig sind {:.1f} MPa</translation>
  </message>
  <message>
    <source>The {} measures {}, but the ring {}</source>
    <translation>{0} misst {1}, der Ring aber {2}</translation>
  </message>
  <message>
    <source>The {} measures {}, which is outside {}</source>
    <translation>Die {0} misst {1} und liegt damit außerhalb von {2}</translation>
  </message>
  <message>
    <source>The {} of {} is taken as ⌀{}, by {}</source>
    <translation>{0} von {1} wird nach {3} mit ⌀{2} angenommen</translation>
  </message>
  <message>
    <source>The {} of {} measures {}, but the {} of {} measures {}</source>
    <translation>{} von {} misst {}, {} von {} aber {}</translation>
  </message>
  <message>
    <source>The {} of {} needs limits of size</source>
    <translation>Die {0} von {1} braucht Grenzmaße</translation>
  </message>
  <message>
    <source>The {} takes a class or deviations, not the limits {}</source>
    <translation>Die {0} braucht eine Toleranzklasse oder Abmaße, nicht die Grenzmaße {1}</translation>
  </message>
  <message>
    <source>The {} that is free needs a grade finer than IT5. Consider selective assembly, fitting or shims</source>
    <translation>Die freie Toleranz von {0} erfordert einen feineren Grundtoleranzgrad als IT5. Erwägen Sie Auswahlpaarung, Einpassen oder Passscheiben</translation>
  </message>
  <message>
    <source>The {} was typed, and does not follow the model{}</source>
    <translation>Der Wert „{0}“ wurde eingegeben und folgt nicht dem Modell{1}</translation>
  </message>
  <message>
    <source>The ⌀{} {} ring has {}, but {} gives {}. Choose the seat again</source>
    <translation>Der {1}ring ⌀{0} hat {2}, {3} nennt aber {4}. Wählen Sie den Lagersitz erneut</translation>
  </message>
  <message>
    <source>There is no fit: the deviations of thrust washers and sleeves are not covered</source>
    <translation>Es gibt keine Passung: Die Abmaße von Axiallagerscheiben und Hülsen sind nicht enthalten</translation>
  </message>
  <message>
    <source>There is no position tolerance on {}</source>
    <translation>{0} hat keine Positionstoleranz</translation>
  </message>
  <message>
    <source>There is no tolerance on {} yet. Attach one, or name the fit</source>
    <translation>{0} hat noch keine Toleranz. Weisen Sie eine zu oder geben Sie die Passung an</translation>
  </message>
  <message>
    <source>There is no translation into {!r}: choose {}</source>
    <translation>Es gibt keine Übersetzung in {!r}: Wählen Sie {}</translation>
  </message>
  <message>
    <source>These cells of the sheet are not used: {}</source>
    <translation>Diese Zellen der Tabelle werden nicht verwendet: {0}</translation>
  </message>
  <message>
    <source>These columns of the sheet are not used: {}</source>
    <translation>Diese Spalten der Tabelle werden nicht verwendet: {0}</translation>
  </message>
  <message>
    <source>These limits hold only for {}</source>
    <translation>Diese Grenzmaße gelten nur für {}</translation>
  </message>
  <message>
    <source>These rows of the sheet are not used: {}</source>
    <translation>Diese Zeilen der Tabelle werden nicht verwendet: {0}</translation>
  </message>
  <message>
    <source>These stay:</source>
    <translation>Diese bleiben zurück:</translation>
  </message>
  <message>
    <source>This FreeCAD reads its thread as {}, but it is drilled ⌀{}. Set its size again, or use the FreeCAD that saved the file</source>
    <translation>Dieses FreeCAD liest das Gewinde als {0}, gebohrt ist aber ⌀{1}. Stellen Sie die Größe erneut ein oder verwenden Sie das FreeCAD, das die Datei gespeichert hat</translation>
  </message>
  <message>
    <source>This cone ends in a point after {}</source>
    <translation>Dieser Kegel läuft nach {0} spitz aus</translation>
  </message>
  <message>
    <source>This dimension keeps its own text, which does not follow the model</source>
    <translation>Dieses Maß behält seinen eigenen Text, der dem Modell nicht folgt</translation>
  </message>
  <message>
    <source>This document has no page yet. OK makes pages with the views that its tolerances need.</source>
    <translation>Dieses Dokument hat noch kein Zeichnungsblatt. OK erstellt Blätter mit den Ansichten, die seine Toleranzen brauchen.</translation>
  </message>
  <message>
    <source>This document has no page, and no tolerance to draw</source>
    <translation>Dieses Dokument hat kein Zeichnungsblatt und keine Toleranz zum Zeichnen</translation>
  </message>
  <message>
    <source>This file exists, and will be replaced.</source>
    <translation>Diese Datei existiert bereits und wird ersetzt.</translation>
  </message>
  <message>
    <source>This fit is for a solid housing, not a split one</source>
    <translation>Diese Passung gilt für ein ungeteiltes Gehäuse, nicht für ein geteiltes</translation>
  </message>
  <message>
    <source>This interference fit takes no {}: it takes {}</source>
    <translation>Dieser Pressverband kennt {0} nicht: Möglich sind {1}</translation>
  </message>
  <message>
    <source>This method needs a stack-up that is a sum of its links, not a formula</source>
    <translation>Diese Methode braucht eine Maßkette, die eine Summe ihrer Glieder ist, keine Formel</translation>
  </message>
  <message>
    <source>This method needs both a required minimum and a required maximum</source>
    <translation>Diese Methode braucht ein gefordertes Minimum und ein gefordertes Maximum</translation>
  </message>
  <message>
    <source>This row of GB/T 275-1993 is from one damaged copy, and unconfirmed. Compare the class with the bearing maker's</source>
    <translation>Diese Zeile von GB/T 275-1993 stammt aus einem einzigen, beschädigten Exemplar und ist unbestätigt. Vergleichen Sie die Toleranzklasse mit der des Lagerherstellers</translation>
  </message>
  <message>
    <source>This sheet records the check. It does not follow edits on the other sheets.</source>
    <translation>Dieses Blatt hält die Prüfung fest. Es folgt keinen Änderungen auf den anderen Blättern.</translation>
  </message>
  <message>
    <source>This value of {} is as printed, but breaks its table's pattern and is not confirmed by a second copy. Check it against the standard</source>
    <translation>Dieser Wert von {0} ist so gedruckt, fällt aber aus dem Muster der Tabelle und ist durch kein zweites Exemplar bestätigt. Prüfen Sie ihn anhand der Norm</translation>
  </message>
  <message>
    <source>Thread</source>
    <translation>Gewinde</translation>
  </message>
  <message>
    <source>Throughout</source>
    <translation>Allgemein</translation>
  </message>
  <message>
    <source>Tilt may matter: the gap lies {} to the side of the contact of {} and {}, which is {} wide. A tilt of {} across that contact moves the gap by {}, which the stack-up leaves out</source>
    <translation>Verkippen kann eine Rolle spielen: Der Spalt liegt {0} seitlich des {3} breiten Kontakts von {1} und {2}. Ein Verkippen um {4} über diesen Kontakt ändert den Spalt um {5}, was die Maßkette nicht erfasst</translation>
  </message>
  <message>
    <source>To</source>
    <translation>Bis</translation>
  </message>
  <message>
    <source>To put right</source>
    <translation>Zu beheben</translation>
  </message>
  <message>
    <source>Tolerance</source>
    <translation>Toleranz</translation>
  </message>
  <message>
    <source>Tolerance T</source>
    <translation>Toleranz T</translation>
  </message>
  <message>
    <source>Tolerance report</source>
    <translation>Toleranzbericht</translation>
  </message>
  <message>
    <source>Tolerance report, {}</source>
    <translation>Toleranzbericht, {}</translation>
  </message>
  <message>
    <source>Tolerance zones of {}</source>
    <translation>Toleranzfelder von {}</translation>
  </message>
  <message>
    <source>Transition: {} interference to {} clearance</source>
    <translation>Übergang: {0} Übermaß bis {1} Spiel</translation>
  </message>
  <message>
    <source>Treat as one part</source>
    <translation>Als ein Teil behandeln</translation>
  </message>
  <message>
    <source>Treat as separate parts</source>
    <translation>Als einzelne Teile behandeln</translation>
  </message>
  <message>
    <source>Try the {} basis</source>
    <translation>Versuchen Sie die Basis {0}</translation>
  </message>
  <message>
    <source>Turns from {} to {} at {} °C</source>
    <translation>Wechselt bei {2} °C von {0} zu {1}</translation>
  </message>
  <message>
    <source>Two faces must be the walls of a slot or a tab, but this is {}</source>
    <translation>Zwei Flächen müssen die Wände einer Nut oder eines Stegs sein, dies ist aber {0}</translation>
  </message>
  <message>
    <source>Two holes need a fastener</source>
    <translation>Zwei Bohrungen brauchen ein Verbindungselement</translation>
  </message>
  <message>
    <source>Type a designation, such as {}</source>
    <translation>Geben Sie eine Toleranzangabe ein, etwa {0}</translation>
  </message>
  <message>
    <source>Type or paste the measured sizes</source>
    <translation>Istmaße eingeben oder einfügen</translation>
  </message>
  <message>
    <source>Type the width of the zone</source>
    <translation>Geben Sie die Breite der Toleranzzone ein</translation>
  </message>
  <message>
    <source>Uncertainty u1, level {}</source>
    <translation>Messunsicherheit u1, Stufe {0}</translation>
  </message>
  <message>
    <source>Unit</source>
    <translation>Einheit</translation>
  </message>
  <message>
    <source>Up to {} ppm are outside by {} samples, and {} may be</source>
    <translation>Nach {1} Stichproben liegen bis zu {0} ppm außerhalb, zulässig sind {2}</translation>
  </message>
  <message>
    <source>Upper</source>
    <translation>Ob. Abmaß</translation>
  </message>
  <message>
    <source>Use Re-attach</source>
    <translation>Verwenden Sie „Neu zuweisen“</translation>
  </message>
  <message>
    <source>Use a bearing with more than normal internal clearance</source>
    <translation>Verwenden Sie ein Lager mit größerer Lagerluft als normal</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>Wert</translation>
  </message>
  <message>
    <source>Verdict</source>
    <translation>Bewertung</translation>
  </message>
  <message>
    <source>Verdict of the check</source>
    <translation>Bewertung der Prüfung</translation>
  </message>
  <message>
    <source>Virtual size {}{}</source>
    <translation>Wirksames Maß {}{}</translation>
  </message>
  <message>
    <source>Warning</source>
    <translation>Warnung</translation>
  </message>
  <message>
    <source>Warnings</source>
    <translation>Warnungen</translation>
  </message>
  <message>
    <source>What failed</source>
    <translation>Nicht erfüllt</translation>
  </message>
  <message>
    <source>What it was chosen for is stored damaged. Choose it again</source>
    <translation>Die gespeicherten Auslegungsdaten sind beschädigt. Wählen Sie die Passung erneut</translation>
  </message>
  <message>
    <source>What was checked</source>
    <translation>Geprüft</translation>
  </message>
  <message>
    <source>What would make it pass</source>
    <translation>Abhilfe</translation>
  </message>
  <message>
    <source>Where {} runs in the model</source>
    <translation>Verlauf von {} im Modell</translation>
  </message>
  <message>
    <source>Whether it assembles is undecided</source>
    <translation>Ob es montierbar ist, bleibt offen</translation>
  </message>
  <message>
    <source>Whether it assembles is undecided at {} of {} places</source>
    <translation>Ob es montierbar ist, bleibt an {} von {} Stellen offen</translation>
  </message>
  <message>
    <source>Why</source>
    <translation>Grund</translation>
  </message>
  <message>
    <source>Widen the range, give deviations of your own, or match or sort the parts</source>
    <translation>Erweitern Sie den Bereich, geben Sie eigene Abmaße an, oder paaren oder sortieren Sie die Teile</translation>
  </message>
  <message>
    <source>Widest position</source>
    <translation>Größte Positionstoleranz</translation>
  </message>
  <message>
    <source>Width of the zone</source>
    <translation>Breite der Toleranzzone</translation>
  </message>
  <message>
    <source>With the {} matched as {}, the clearance {}</source>
    <translation>Wird die {0} mit {1} angepasst, gilt für das Spiel: {2}</translation>
  </message>
  <message>
    <source>Without a class, it could stand for {}</source>
    <translation>Ohne Toleranzklasse könnte es für {0} stehen</translation>
  </message>
  <message>
    <source>Worst case</source>
    <translation>Worst Case</translation>
  </message>
  <message>
    <source>Worst case on other paths</source>
    <translation>Worst Case auf anderen Pfaden</translation>
  </message>
  <message>
    <source>Worst case {}</source>
    <translation>Worst Case {0}</translation>
  </message>
  <message>
    <source>Worst case, linearised</source>
    <translation>Worst Case, linearisiert</translation>
  </message>
  <message>
    <source>Worst case, linearised {}</source>
    <translation>Worst Case, linearisiert {}</translation>
  </message>
  <message>
    <source>Writing the report</source>
    <translation>Bericht wird geschrieben</translation>
  </message>
  <message>
    <source>XLSX needs the Python package openpyxl: install it, or save the sheet as CSV</source>
    <translation>XLSX braucht das Python-Paket openpyxl: Installieren Sie es oder speichern Sie die Tabelle als CSV</translation>
  </message>
  <message>
    <source>Xmax = {}, Δp = E·Xmax/(2·ds)·(1 − (ds/d)²) = {:.2f} MPa</source>
    <translation>Xmax = {0}, Δp = E·Xmax/(2·ds)·(1 − (ds/d)²) = {1:.2f} MPa</translation>
  </message>
  <message>
    <source>Young's modulus</source>
    <translation>Elastizitätsmodul</translation>
  </message>
  <message>
    <source>a chamfer</source>
    <translation>eine Fase</translation>
  </message>
  <message>
    <source>a comma, since {} takes two values or more</source>
    <translation>ein Komma, da {0} mindestens zwei Werte braucht</translation>
  </message>
  <message>
    <source>a count</source>
    <translation>eine Anzahl</translation>
  </message>
  <message>
    <source>a cylinder</source>
    <translation>einen Zylinder</translation>
  </message>
  <message>
    <source>a fit such as 52H7/g6</source>
    <translation>eine Passung wie 52H7/g6</translation>
  </message>
  <message>
    <source>a grade of steel or a centre hole</source>
    <translation>eine Stahlsorte oder eine Zentrierbohrung</translation>
  </message>
  <message>
    <source>a line</source>
    <translation>eine Linie</translation>
  </message>
  <message>
    <source>a link, a number or a function</source>
    <translation>ein Glied, eine Zahl oder eine Funktion</translation>
  </message>
  <message>
    <source>a model's name ends in .FCStd, .step, .stp, .brep or .brp</source>
    <translation>Der Name eines Modells endet auf .FCStd, .step, .stp, .brep oder .brp</translation>
  </message>
  <message>
    <source>a part</source>
    <translation>ein Teil</translation>
  </message>
  <message>
    <source>a part of the note before it</source>
    <translation>ein Teil des Hinweises davor</translation>
  </message>
  <message>
    <source>a pipe thread or a radius</source>
    <translation>ein Rohrgewinde oder ein Radius</translation>
  </message>
  <message>
    <source>a plane</source>
    <translation>eine Ebene</translation>
  </message>
  <message>
    <source>a plane or an axis</source>
    <translation>eine Ebene oder eine Achse</translation>
  </message>
  <message>
    <source>a radius</source>
    <translation>ein Radius</translation>
  </message>
  <message>
    <source>a round surface</source>
    <translation>eine runde Fläche</translation>
  </message>
  <message>
    <source>a second minus that repeats the nominal's</source>
    <translation>ein zweites Minus, das jenes des Nennmaßes wiederholt,</translation>
  </message>
  <message>
    <source>a sheet has at most {} cells</source>
    <translation>eine Tabelle hat höchstens {0} Zellen</translation>
  </message>
  <message>
    <source>a sheet has at most {} rows and {} filled cells</source>
    <translation>eine Tabelle hat höchstens {0} Zeilen und {1} gefüllte Zellen</translation>
  </message>
  <message>
    <source>a stack-up</source>
    <translation>eine Maßkette</translation>
  </message>
  <message>
    <source>a stack-up file is at most {} MB</source>
    <translation>eine Maßkettendatei hat höchstens {0} MB</translation>
  </message>
  <message>
    <source>a stack-up of the model</source>
    <translation>eine Maßkette des Modells</translation>
  </message>
  <message>
    <source>a stored size or distance</source>
    <translation>ein gespeichertes Maß oder ein gespeicherter Abstand</translation>
  </message>
  <message>
    <source>a thread</source>
    <translation>ein Gewinde</translation>
  </message>
  <message>
    <source>a toleranced size such as 52H7, 40 ±0.1 or 40 +0.2/-0.1</source>
    <translation>ein toleriertes Maß wie 52H7, 40 ±0.1 oder 40 +0.2/-0.1</translation>
  </message>
  <message>
    <source>a workbook is at most {} MB unzipped</source>
    <translation>eine Arbeitsmappe hat entpackt höchstens {0} MB</translation>
  </message>
  <message>
    <source>a {} {}</source>
    <translation>{} {}</translation>
  </message>
  <message>
    <source>above</source>
    <comment>from above</comment>
    <translation>oben</translation>
  </message>
  <message>
    <source>accepted</source>
    <translation>akzeptiert</translation>
  </message>
  <message>
    <source>aluminium alloy</source>
    <translation>Aluminiumlegierung</translation>
  </message>
  <message>
    <source>always assembles</source>
    <translation>immer montierbar</translation>
  </message>
  <message>
    <source>an angle</source>
    <translation>ein Winkel</translation>
  </message>
  <message>
    <source>an axis</source>
    <translation>eine Achse</translation>
  </message>
  <message>
    <source>an axis, or both walls of a slot or a tab</source>
    <translation>eine Achse oder beide Wände einer Nut oder eines Stegs</translation>
  </message>
  <message>
    <source>an inch fit of ASME B4.1</source>
    <translation>eine Zollpassung nach ASME B4.1</translation>
  </message>
  <message>
    <source>an operator (a name with spaces or signs goes in [brackets])</source>
    <translation>ein Operator (Namen mit Leer- oder Sonderzeichen stehen in [eckigen Klammern])</translation>
  </message>
  <message>
    <source>an operator or a closing bracket</source>
    <translation>ein Operator oder eine schließende Klammer</translation>
  </message>
  <message>
    <source>anaesthetic equipment</source>
    <translation>Anästhesiegeräte</translation>
  </message>
  <message>
    <source>and {} more</source>
    <translation>und {} weitere</translation>
  </message>
  <message>
    <source>angle</source>
    <translation>Winkel</translation>
  </message>
  <message>
    <source>angles</source>
    <translation>Winkel</translation>
  </message>
  <message>
    <source>angular contact ball</source>
    <translation>Schrägkugellager</translation>
  </message>
  <message>
    <source>angular contact thrust</source>
    <translation>Axial-Schrägkugellager</translation>
  </message>
  <message>
    <source>angularity</source>
    <translation>Neigung</translation>
  </message>
  <message>
    <source>another material</source>
    <translation>anderer Werkstoff</translation>
  </message>
  <message>
    <source>any feature</source>
    <translation>jedes Element</translation>
  </message>
  <message>
    <source>any size</source>
    <translation>jedes Maß</translation>
  </message>
  <message>
    <source>as given</source>
    <translation>wie angegeben</translation>
  </message>
  <message>
    <source>as modelled</source>
    <translation>wie modelliert</translation>
  </message>
  <message>
    <source>assembly</source>
    <comment>method</comment>
    <translation>Fügeart</translation>
  </message>
  <message>
    <source>assumed</source>
    <translation>angenommen</translation>
  </message>
  <message>
    <source>at least {}</source>
    <translation>mindestens {0}</translation>
  </message>
  <message>
    <source>at most {:g} ppm</source>
    <translation>höchstens {0:g} ppm</translation>
  </message>
  <message>
    <source>at most {}</source>
    <translation>höchstens {0}</translation>
  </message>
  <message>
    <source>at the large end</source>
    <translation>am großen Ende</translation>
  </message>
  <message>
    <source>at the nominal sizes</source>
    <translation>bei den Nennmaßen</translation>
  </message>
  <message>
    <source>at the small end</source>
    <translation>am kleinen Ende</translation>
  </message>
  <message>
    <source>at ⌀{}</source>
    <translation>bei ⌀{0}</translation>
  </message>
  <message>
    <source>at ⌀{} in {} places</source>
    <translation>bei ⌀{} an {} Stellen</translation>
  </message>
  <message>
    <source>axial only</source>
    <translation>nur axial</translation>
  </message>
  <message>
    <source>ball thrust</source>
    <translation>Axial-Rillenkugellager</translation>
  </message>
  <message>
    <source>basis</source>
    <translation>Basis</translation>
  </message>
  <message>
    <source>behind</source>
    <translation>hinten</translation>
  </message>
  <message>
    <source>below</source>
    <comment>from below</comment>
    <translation>unten</translation>
  </message>
  <message>
    <source>beyond liquid nitrogen</source>
    <translation>mit Flüssigstickstoff nicht erreichbar</translation>
  </message>
  <message>
    <source>bore</source>
    <translation>Bohrung</translation>
  </message>
  <message>
    <source>both holes</source>
    <translation>beide Bohrungen</translation>
  </message>
  <message>
    <source>both parts</source>
    <translation>beiden Teilen</translation>
  </message>
  <message>
    <source>brass</source>
    <translation>Messing</translation>
  </message>
  <message>
    <source>broken</source>
    <translation>defekt</translation>
  </message>
  <message>
    <source>bronze</source>
    <translation>Bronze</translation>
  </message>
  <message>
    <source>by grade, then nearest to a fundamental deviation of {}</source>
    <translation>nach Toleranzgrad, dann nach Nähe zu einem Grundabmaß von {0}</translation>
  </message>
  <message>
    <source>cannot join a formula: give the angle its own row</source>
    <translation>ist mit einer Formel nicht vereinbar: Geben Sie dem Winkel eine eigene Zeile</translation>
  </message>
  <message>
    <source>capital letters</source>
    <translation>Großbuchstaben</translation>
  </message>
  <message>
    <source>cast iron</source>
    <translation>Gusseisen</translation>
  </message>
  <message>
    <source>centred on</source>
    <translation>mittig zum</translation>
  </message>
  <message>
    <source>chamfer</source>
    <translation>Fase</translation>
  </message>
  <message>
    <source>circular run-out</source>
    <translation>Rund-/Planlauf</translation>
  </message>
  <message>
    <source>class {}</source>
    <translation>Klasse {0}</translation>
  </message>
  <message>
    <source>class {}, {}</source>
    <translation>Klasse {0}, {1}</translation>
  </message>
  <message>
    <source>clearance</source>
    <translation>Spiel</translation>
  </message>
  <message>
    <source>coarse</source>
    <translation>grob</translation>
  </message>
  <message>
    <source>coaxial</source>
    <translation>koaxial</translation>
  </message>
  <message>
    <source>coaxial with</source>
    <translation>koaxial zum</translation>
  </message>
  <message>
    <source>coaxiality</source>
    <translation>Koaxialität</translation>
  </message>
  <message>
    <source>common</source>
    <translation>üblich</translation>
  </message>
  <message>
    <source>cone</source>
    <translation>Kegel</translation>
  </message>
  <message>
    <source>cone fit</source>
    <translation>Kegelpassung</translation>
  </message>
  <message>
    <source>cone fits</source>
    <translation>Kegelpassungen</translation>
  </message>
  <message>
    <source>cones</source>
    <translation>Kegel</translation>
  </message>
  <message>
    <source>conical hole</source>
    <translation>kegelige Bohrung</translation>
  </message>
  <message>
    <source>conical shaft</source>
    <translation>kegelige Welle</translation>
  </message>
  <message>
    <source>construction</source>
    <translation>Konstruktion</translation>
  </message>
  <message>
    <source>contradicts the heading's unit, {}</source>
    <translation>widerspricht der Einheit der Überschrift, {0}</translation>
  </message>
  <message>
    <source>cooling</source>
    <translation>Kühlen</translation>
  </message>
  <message>
    <source>coplanar</source>
    <translation>koplanar</translation>
  </message>
  <message>
    <source>could mean {} or {}: write no thousands separator, and use one decimal mark throughout</source>
    <translation>kann {0} oder {1} bedeuten: Schreiben Sie kein Tausendertrennzeichen und überall dasselbe Dezimalzeichen</translation>
  </message>
  <message>
    <source>crack</source>
    <translation>reißen</translation>
  </message>
  <message>
    <source>curved face</source>
    <translation>gekrümmte Fläche</translation>
  </message>
  <message>
    <source>cylindrical roller</source>
    <translation>Zylinderrollenlager</translation>
  </message>
  <message>
    <source>cylindrical roller thrust</source>
    <translation>Axial-Zylinderrollenlager</translation>
  </message>
  <message>
    <source>cylindricity</source>
    <translation>Zylindrizität</translation>
  </message>
  <message>
    <source>deep groove ball</source>
    <translation>Rillenkugellager</translation>
  </message>
  <message>
    <source>direction</source>
    <translation>Richtung</translation>
  </message>
  <message>
    <source>direction (nor is any size negative)</source>
    <translation>„direction“ (und kein Maß ist negativ)</translation>
  </message>
  <message>
    <source>displacement</source>
    <translation>Verschiebung</translation>
  </message>
  <message>
    <source>distance</source>
    <translation>Abstand</translation>
  </message>
  <message>
    <source>divides by zero</source>
    <translation>teilt durch null</translation>
  </message>
  <message>
    <source>does not have the row's nominal size, {}</source>
    <translation>hat nicht das Nennmaß der Zeile, {0}</translation>
  </message>
  <message>
    <source>draw apart</source>
    <translation>auseinanderziehen</translation>
  </message>
  <message>
    <source>dry</source>
    <translation>trocken</translation>
  </message>
  <message>
    <source>dry ice will do</source>
    <translation>Trockeneis genügt</translation>
  </message>
  <message>
    <source>ductile iron</source>
    <translation>Sphäroguss</translation>
  </message>
  <message>
    <source>envelope</source>
    <translation>Hüllbedingung</translation>
  </message>
  <message>
    <source>equal grade</source>
    <translation>gleicher Grundtoleranzgrad</translation>
  </message>
  <message>
    <source>equal tolerance</source>
    <translation>gleiche Toleranz</translation>
  </message>
  <message>
    <source>equals the upper deviation: a sign is probably missing</source>
    <translation>ist gleich dem oberen Abmaß: Vermutlich fehlt ein Vorzeichen</translation>
  </message>
  <message>
    <source>f, m, c and v</source>
    <translation>f, m, c und v</translation>
  </message>
  <message>
    <source>face</source>
    <translation>Fläche</translation>
  </message>
  <message>
    <source>faulty material</source>
    <translation>Material fehlerhaft</translation>
  </message>
  <message>
    <source>fine</source>
    <translation>fein</translation>
  </message>
  <message>
    <source>fit</source>
    <translation>Passung</translation>
  </message>
  <message>
    <source>fits</source>
    <translation>Passungen</translation>
  </message>
  <message>
    <source>fixed</source>
    <translation>fest</translation>
  </message>
  <message>
    <source>flat face</source>
    <translation>ebene Fläche</translation>
  </message>
  <message>
    <source>flatness</source>
    <translation>Ebenheit</translation>
  </message>
  <message>
    <source>floating</source>
    <translation>lose</translation>
  </message>
  <message>
    <source>follows the formula, which must be one cell</source>
    <translation>folgt auf die Formel, die in einer einzigen Zelle stehen muss</translation>
  </message>
  <message>
    <source>follows the total in row {}, but a sheet holds one stack-up</source>
    <translation>folgt auf die Summe in Zeile {0}, eine Tabelle enthält aber nur eine Maßkette</translation>
  </message>
  <message>
    <source>follows the {}, which must be one cell</source>
    <translation>folgt auf die Angabe „{0}“, die in einer einzigen Zelle stehen muss</translation>
  </message>
  <message>
    <source>for both EI − es and ES − ei</source>
    <translation>für EI − es und ES − ei</translation>
  </message>
  <message>
    <source>for higher running accuracy</source>
    <translation>für höhere Laufgenauigkeit</translation>
  </message>
  <message>
    <source>for less interference</source>
    <translation>für weniger Übermaß</translation>
  </message>
  <message>
    <source>for this type of bearing</source>
    <translation>für diese Lagerart</translation>
  </message>
  <message>
    <source>freeform Face{}</source>
    <translation>Freiformfläche Face{0}</translation>
  </message>
  <message>
    <source>freeform face</source>
    <translation>Freiformfläche</translation>
  </message>
  <message>
    <source>from the model</source>
    <translation>aus dem Modell</translation>
  </message>
  <message>
    <source>from the series</source>
    <translation>aus der Reihe</translation>
  </message>
  <message>
    <source>from {}</source>
    <translation>ab {0}</translation>
  </message>
  <message>
    <source>from {} up to {}</source>
    <translation>ab {} bis {}</translation>
  </message>
  <message>
    <source>from {} up to {} µm</source>
    <translation>ab {} bis {} µm</translation>
  </message>
  <message>
    <source>gap</source>
    <comment>short</comment>
    <translation>Spalt</translation>
  </message>
  <message>
    <source>general tolerance</source>
    <translation>Allgemeintoleranz</translation>
  </message>
  <message>
    <source>geometric control</source>
    <translation>geometrische Angabe</translation>
  </message>
  <message>
    <source>geometric controls</source>
    <translation>geometrische Angaben</translation>
  </message>
  <message>
    <source>grade {}</source>
    <translation>Toleranzgrad {0}</translation>
  </message>
  <message>
    <source>grey iron HT150 or HT200</source>
    <translation>Grauguss HT150 oder HT200</translation>
  </message>
  <message>
    <source>grey iron HT250 or HT300</source>
    <translation>Grauguss HT250 oder HT300</translation>
  </message>
  <message>
    <source>has a class and limits but no size: write it as 40 f7 (39.975/39.950)</source>
    <translation>hat eine Toleranzklasse und Grenzmaße, aber kein Nennmaß: Schreiben Sie es wie 40 f7 (39.975/39.950)</translation>
  </message>
  <message>
    <source>has a fraction, which only a size in inches may have: add the unit, as in 3/4"</source>
    <translation>enthält einen Bruch, was nur bei Zollmaßen zulässig ist: Ergänzen Sie die Einheit, wie in 3/4"</translation>
  </message>
  <message>
    <source>has a number without a sign where a deviation belongs: write it as 40 +0.2/-0.1</source>
    <translation>hat eine Zahl ohne Vorzeichen, wo ein Abmaß stehen muss: Schreiben Sie es wie 40 +0.2/-0.1</translation>
  </message>
  <message>
    <source>has no clear direction: write the size without a sign, in only one of the two columns</source>
    <translation>hat keine eindeutige Richtung: Schreiben Sie das Maß ohne Vorzeichen in nur eine der beiden Spalten</translation>
  </message>
  <message>
    <source>has no formula beside it</source>
    <translation>hat keine Formel neben sich</translation>
  </message>
  <message>
    <source>has no tolerance: add a class or deviations, as in 52H7 or 40 ±0.1</source>
    <translation>hat keine Toleranz: Ergänzen Sie eine Toleranzklasse oder Abmaße, wie in 52H7 oder 40 ±0.1</translation>
  </message>
  <message>
    <source>has no tolerance: give one, or 0 for an exact size</source>
    <translation>hat keine Toleranz: Geben Sie eine an, oder 0 für ein exaktes Maß</translation>
  </message>
  <message>
    <source>has no unit, but its tolerance is in inches</source>
    <translation>hat keine Einheit, die Toleranz ist aber in Zoll</translation>
  </message>
  <message>
    <source>has {!r}, which is not a unit that this column takes</source>
    <translation>enthält {0!r}, was keine Einheit für diese Spalte ist</translation>
  </message>
  <message>
    <source>has ±, but this column takes one value</source>
    <translation>enthält ±, diese Spalte nimmt aber nur einen Wert auf</translation>
  </message>
  <message>
    <source>heating</source>
    <translation>Erwärmen</translation>
  </message>
  <message>
    <source>heavy</source>
    <translation>hoch</translation>
  </message>
  <message>
    <source>holds the fastener</source>
    <translation>hält das Verbindungselement</translation>
  </message>
  <message>
    <source>hole</source>
    <translation>Bohrung</translation>
  </message>
  <message>
    <source>holes IT{} to IT{}, shafts equal or one grade finer</source>
    <translation>Bohrungen IT{0} bis IT{1}, Wellen gleich oder einen Grad feiner</translation>
  </message>
  <message>
    <source>housing</source>
    <translation>Gehäuse</translation>
  </message>
  <message>
    <source>hub</source>
    <translation>Nabe</translation>
  </message>
  <message>
    <source>hub material</source>
    <translation>Nabenwerkstoff</translation>
  </message>
  <message>
    <source>hub ⌀{}, shaft bore ⌀{}</source>
    <translation>Nabe ⌀{0}, Wellenbohrung ⌀{1}</translation>
  </message>
  <message>
    <source>hub ⌀{}, shaft solid</source>
    <translation>Nabe ⌀{0}, Vollwelle</translation>
  </message>
  <message>
    <source>hub's outside diameter</source>
    <translation>Außendurchmesser der Nabe</translation>
  </message>
  <message>
    <source>independency</source>
    <translation>Unabhängigkeitsprinzip</translation>
  </message>
  <message>
    <source>inner</source>
    <translation>Innen</translation>
  </message>
  <message>
    <source>inner cone</source>
    <translation>Innenkegel</translation>
  </message>
  <message>
    <source>inner or outer</source>
    <translation>„inner“ oder „outer“</translation>
  </message>
  <message>
    <source>interference</source>
    <translation>Übermaß</translation>
  </message>
  <message>
    <source>interference δ = {}</source>
    <translation>Übermaß δ = {0}</translation>
  </message>
  <message>
    <source>is a date, which the spreadsheet may have made of a number: type it again</source>
    <translation>ist ein Datum, das die Tabellenkalkulation vielleicht aus einer Zahl gemacht hat: Geben Sie den Wert neu ein</translation>
  </message>
  <message>
    <source>is a formula without a stored value: open the workbook and save it again</source>
    <translation>ist eine Formel ohne gespeicherten Wert: Öffnen Sie die Arbeitsmappe und speichern Sie sie erneut</translation>
  </message>
  <message>
    <source>is a fraction, which only a size in inches may be</source>
    <translation>ist ein Bruch, was nur bei Maßen in Zoll zulässig ist</translation>
  </message>
  <message>
    <source>is a spreadsheet error, not a value</source>
    <translation>ist ein Fehler der Tabellenkalkulation, kein Wert</translation>
  </message>
  <message>
    <source>is above the maximum</source>
    <translation>liegt über dem Höchstmaß</translation>
  </message>
  <message>
    <source>is far from the nominal size: for deviations, head the columns upper and lower</source>
    <translation>liegt weit vom Nennmaß entfernt: Nennen Sie die Spalten für Abmaße „upper“ und „lower“</translation>
  </message>
  <message>
    <source>is in row {} too. Give two parts two names; for one size that counts twice, keep one row and add up the directions</source>
    <translation>steht auch in Zeile {0}. Geben Sie zwei Teilen zwei Namen; zählt ein Maß doppelt, behalten Sie eine Zeile und addieren Sie die Richtungen</translation>
  </message>
  <message>
    <source>is in row {} too: delete one</source>
    <translation>steht auch in Zeile {0}: Löschen Sie einen der Einträge</translation>
  </message>
  <message>
    <source>is in {}, but its size is in {}</source>
    <translation>ist in {0}, das Maß aber in {1}</translation>
  </message>
  <message>
    <source>is not a cost above zero</source>
    <translation>ist kein Kostenfaktor über null</translation>
  </message>
  <message>
    <source>is not a known heading, but is close to {!r}: rename it</source>
    <translation>ist keine bekannte Überschrift, ähnelt aber {0!r}: Benennen Sie sie um</translation>
  </message>
  <message>
    <source>is not a length</source>
    <translation>ist keine Länge</translation>
  </message>
  <message>
    <source>is not a number</source>
    <translation>ist keine Zahl</translation>
  </message>
  <message>
    <source>is not a number above zero</source>
    <translation>ist keine Zahl über null</translation>
  </message>
  <message>
    <source>is not a plain number</source>
    <translation>ist keine einfache Zahl</translation>
  </message>
  <message>
    <source>is not a unit: write mm, µm, in or deg</source>
    <translation>ist keine Einheit: Schreiben Sie mm, µm, in oder deg</translation>
  </message>
  <message>
    <source>is not an angle in degrees, such as -30 ±0.1</source>
    <translation>ist kein Winkel in Grad wie -30 ±0.1</translation>
  </message>
  <message>
    <source>is not an angle in degrees, such as 30 or 30 ±0.1</source>
    <translation>ist kein Winkel in Grad wie 30 oder 30 ±0.1</translation>
  </message>
  <message>
    <source>is not an angle such as 30 ±0.1</source>
    <translation>ist kein Winkel wie 30 ±0.1</translation>
  </message>
  <message>
    <source>is not {}</source>
    <translation>ist nicht {0}</translation>
  </message>
  <message>
    <source>is the row's second minus, which may repeat or undo the first</source>
    <translation>ist das zweite Minus der Zeile und kann das erste wiederholen oder aufheben</translation>
  </message>
  <message>
    <source>is the sum of the rows above it: name it 'Total', or add a column 'direction'</source>
    <translation>ist die Summe der Zeilen darüber: Nennen Sie die Zeile „Total“ oder ergänzen Sie eine Spalte „direction“</translation>
  </message>
  <message>
    <source>it allows {}</source>
    <translation>es erlaubt {0}</translation>
  </message>
  <message>
    <source>it counts {}, and the model has {}</source>
    <translation>es nennt die Anzahl {0}, das Modell hat {1}</translation>
  </message>
  <message>
    <source>it fails the check</source>
    <translation>die Angabe besteht die Prüfung nicht</translation>
  </message>
  <message>
    <source>it has no sheet {!r}, only {}</source>
    <translation>sie hat kein Tabellenblatt {0!r}, nur {1}</translation>
  </message>
  <message>
    <source>it has no size</source>
    <translation>es hat keine Maßzahl</translation>
  </message>
  <message>
    <source>it has no tolerance</source>
    <translation>es hat keine Toleranz</translation>
  </message>
  <message>
    <source>it holds an assembly that needs FreeCAD 1.0 or later</source>
    <translation>Sie enthält eine Baugruppe, die FreeCAD 1.0 oder neuer braucht</translation>
  </message>
  <message>
    <source>it holds more than {} GiB</source>
    <translation>Sie enthält mehr als {0} GiB</translation>
  </message>
  <message>
    <source>it is a folder</source>
    <translation>Es ist ein Ordner</translation>
  </message>
  <message>
    <source>it is a report without a stack-up</source>
    <translation>sie ist ein Bericht ohne Maßkette</translation>
  </message>
  <message>
    <source>it is a text file, so it has no sheet {!r}</source>
    <translation>sie ist eine Textdatei und hat daher kein Tabellenblatt {0!r}</translation>
  </message>
  <message>
    <source>it is an XLS file or has a password: save it as plain XLSX or CSV</source>
    <translation>sie ist eine XLS-Datei oder hat ein Passwort: Speichern Sie sie ungeschützt als XLSX oder CSV</translation>
  </message>
  <message>
    <source>it is broken</source>
    <translation>die Angabe ist defekt</translation>
  </message>
  <message>
    <source>it is cut short, damaged or not a FreeCAD document</source>
    <translation>Sie ist unvollständig, beschädigt oder kein FreeCAD-Dokument</translation>
  </message>
  <message>
    <source>it is cut short: the end of the BREP data is missing</source>
    <translation>Sie ist unvollständig: Das Ende der BREP-Daten fehlt</translation>
  </message>
  <message>
    <source>it is cut short: the end of the STEP data is missing</source>
    <translation>Sie ist unvollständig: Das Ende der STEP-Daten fehlt</translation>
  </message>
  <message>
    <source>it is damaged, or is not an XLSX workbook ({})</source>
    <translation>sie ist beschädigt oder keine XLSX-Arbeitsmappe ({0})</translation>
  </message>
  <message>
    <source>it is damaged: {} inside it cannot be unpacked</source>
    <translation>Sie ist beschädigt: {0} darin lässt sich nicht entpacken</translation>
  </message>
  <message>
    <source>it is empty</source>
    <translation>Sie ist leer</translation>
  </message>
  <message>
    <source>it is not UTF-8, and its numbers differ between the code pages {} and {}: save it as CSV UTF-8, or set the option --encoding</source>
    <translation>Sie ist nicht UTF-8, und ihre Zahlen unterscheiden sich in den Codepages {0} und {1}: Speichern Sie als CSV UTF-8 oder setzen Sie die Option --encoding</translation>
  </message>
  <message>
    <source>it is not a BREP file</source>
    <translation>Sie ist keine BREP-Datei</translation>
  </message>
  <message>
    <source>it is not a STEP file</source>
    <translation>Sie ist keine STEP-Datei</translation>
  </message>
  <message>
    <source>it is not a regular file</source>
    <translation>Es ist keine reguläre Datei</translation>
  </message>
  <message>
    <source>it is not an XLSX workbook: save it as XLSX or CSV</source>
    <translation>sie ist keine XLSX-Arbeitsmappe: Speichern Sie sie als XLSX oder CSV</translation>
  </message>
  <message>
    <source>it is open in another program, such as Excel or a PDF reader. Close it there and try again, or choose another name</source>
    <translation>Die Datei ist in einem anderen Programm geöffnet, etwa in Excel oder einem PDF-Betrachter. Schließen Sie sie dort und versuchen Sie es erneut, oder wählen Sie einen anderen Namen</translation>
  </message>
  <message>
    <source>it is theoretically exact</source>
    <translation>es ist theoretisch exakt</translation>
  </message>
  <message>
    <source>it lacks MF</source>
    <translation>MF fehlt</translation>
  </message>
  <message>
    <source>it limits only a stretch of its feature</source>
    <translation>die Angabe gilt nur für einen Abschnitt des Elements</translation>
  </message>
  <message>
    <source>it links to {}, and {}</source>
    <translation>Sie verweist auf {0}, und dafür gilt: {1}</translation>
  </message>
  <message>
    <source>it needs no fitting</source>
    <translation>kein Einpassen nötig</translation>
  </message>
  <message>
    <source>it overspends by {}</source>
    <translation>das sind {0} zu viel</translation>
  </message>
  <message>
    <source>it says MF</source>
    <translation>es nennt MF</translation>
  </message>
  <message>
    <source>it says {}</source>
    <translation>es nennt {0}</translation>
  </message>
  <message>
    <source>its format rounds {}</source>
    <translation>sein Format rundet {0}</translation>
  </message>
  <message>
    <source>its size is {}</source>
    <translation>seine Maßzahl ist {0}</translation>
  </message>
  <message>
    <source>j exists only in grades 5 to 8; js exists in all</source>
    <translation>j gibt es nur in den Graden 5 bis 8; js gibt es in allen</translation>
  </message>
  <message>
    <source>least clearance {}</source>
    <translation>Mindestspiel {}</translation>
  </message>
  <message>
    <source>least cost</source>
    <translation>geringste Kosten</translation>
  </message>
  <message>
    <source>least material</source>
    <translation>Minimum-Material</translation>
  </message>
  <message>
    <source>leaves the sheet's unit in doubt: set the option --unit to mm or in</source>
    <translation>lässt die Einheit der Tabelle offen: Setzen Sie die Option --unit auf mm oder in</translation>
  </message>
  <message>
    <source>length</source>
    <translation>Länge</translation>
  </message>
  <message>
    <source>lengths</source>
    <translation>Längen</translation>
  </message>
  <message>
    <source>lies beyond the last heading: put quotes round a cell that holds a comma</source>
    <translation>liegt hinter der letzten Überschrift: Setzen Sie Zellen mit Komma in Anführungszeichen</translation>
  </message>
  <message>
    <source>light</source>
    <translation>niedrig</translation>
  </message>
  <message>
    <source>line profile</source>
    <translation>Linienprofil</translation>
  </message>
  <message>
    <source>locating</source>
    <translation>Zentriersitz</translation>
  </message>
  <message>
    <source>looks like a limit of size: head the columns max and min, or write its sign</source>
    <translation>sieht wie ein Grenzmaß aus: Nennen Sie die Spalten „max“ und „min“ oder schreiben Sie das Vorzeichen</translation>
  </message>
  <message>
    <source>looks like a link, but follows the total in row {}: move it above the total with its direction, or start the row with '# '</source>
    <translation>sieht wie ein Glied aus, folgt aber auf die Summe in Zeile {0}: Verschieben Sie es samt Richtung über die Summe oder beginnen Sie die Zeile mit „# “</translation>
  </message>
  <message>
    <source>lower</source>
    <translation>unten</translation>
  </message>
  <message>
    <source>lower deviation illegible; {} or {}</source>
    <translation>das untere Abmaß ist unleserlich; {} oder {}</translation>
  </message>
  <message>
    <source>lower deviation may be {}</source>
    <translation>das untere Abmaß könnte {} sein</translation>
  </message>
  <message>
    <source>lubricated</source>
    <translation>geölt</translation>
  </message>
  <message>
    <source>machine spindles and tooling</source>
    <translation>Maschinenspindeln und Werkzeuge</translation>
  </message>
  <message>
    <source>magnesium alloy</source>
    <translation>Magnesiumlegierung</translation>
  </message>
  <message>
    <source>makes the size {}, but {} has {}</source>
    <translation>ergibt das Maß {0}, in {1} steht aber {2}</translation>
  </message>
  <message>
    <source>malleable iron</source>
    <translation>Temperguss</translation>
  </message>
  <message>
    <source>maximum material</source>
    <translation>Maximum-Material</translation>
  </message>
  <message>
    <source>may be a length or a number of standard deviations: head the column 'standard deviation' or 'sigma level'</source>
    <translation>kann eine Länge oder eine Anzahl von Standardabweichungen sein: Überschreiben Sie die Spalte mit „standard deviation“ oder „sigma level“</translation>
  </message>
  <message>
    <source>may be a nominal size or a required minimum</source>
    <translation>kann ein Nennmaß oder ein geforderter Mindestwert sein</translation>
  </message>
  <message>
    <source>may be a result or a link: name it 'Total', or write + before its size</source>
    <translation>kann ein Ergebnis oder ein Glied sein: Nennen Sie die Zeile „Total“ oder schreiben Sie + vor das Maß</translation>
  </message>
  <message>
    <source>may be a total or a link: rename it, or empty its direction</source>
    <translation>kann eine Summe oder ein Glied sein: Ändern Sie den Namen oder leeren Sie die Richtung</translation>
  </message>
  <message>
    <source>may be cut at a decimal comma: put quotes round the cell</source>
    <translation>ist vielleicht am Dezimalkomma getrennt: Setzen Sie die Zelle in Anführungszeichen</translation>
  </message>
  <message>
    <source>may be in millimetres or in the links' unit: add its unit</source>
    <translation>kann in Millimetern oder in der Einheit der Glieder gemeint sein: Ergänzen Sie die Einheit</translation>
  </message>
  <message>
    <source>may be in {} or as its heading says: add the unit</source>
    <translation>kann in {0} oder gemäß der Überschrift gemeint sein: Ergänzen Sie die Einheit</translation>
  </message>
  <message>
    <source>may lie above or below the nominal size: head the column 'lower' and give every deviation its sign</source>
    <translation>kann über oder unter dem Nennmaß liegen: Nennen Sie die Spalte „lower“ und geben Sie jedem Abmaß sein Vorzeichen</translation>
  </message>
  <message>
    <source>may mean {} or {}. Set the option {} ({} in a script) to {} for the first, or to {} for the second</source>
    <translation>kann zweierlei bedeuten: {0} oder {1}. Setzen Sie die Option {2} (im Skript {3}) für das Erste auf {4}, für das Zweite auf {5}</translation>
  </message>
  <message>
    <source>may mean ±{} or +{}/0, as the column has signs: write which, or set the option --bare-tolerance to half for the first</source>
    <translation>kann ±{0} oder +{1}/0 bedeuten, da die Spalte Vorzeichen enthält: Schreiben Sie, was gemeint ist, oder setzen Sie für das Erste die Option --bare-tolerance auf half</translation>
  </message>
  <message>
    <source>may mean ±{}, +{}/0 or 0/-{}: write which, or head the column ±</source>
    <translation>kann ±{0}, +{1}/0 oder 0/-{2} bedeuten: Schreiben Sie es aus oder nennen Sie die Spalte „±“</translation>
  </message>
  <message>
    <source>may or may not count in the stack-up: give each part its own row, and remove the column</source>
    <translation>zählt vielleicht in der Maßkette, vielleicht nicht: Geben Sie jedem Teil eine eigene Zeile und entfernen Sie die Spalte</translation>
  </message>
  <message>
    <source>may state a required limit, but is not read as one. Give the limits with the options --min and --max, or in rows named LSL and USL</source>
    <translation>nennt möglicherweise einen geforderten Grenzwert, wird aber nicht als solcher gelesen. Geben Sie die Grenzwerte mit den Optionen --min und --max oder in Zeilen namens LSL und USL an</translation>
  </message>
  <message>
    <source>mean shift</source>
    <translation>Mittelwertverschiebung</translation>
  </message>
  <message>
    <source>mean {}, σ {}</source>
    <translation>Mittelwert {}, σ {}</translation>
  </message>
  <message>
    <source>means the same as {!r}: rename one</source>
    <translation>bedeutet dasselbe wie {0!r}: Benennen Sie eine Spalte um</translation>
  </message>
  <message>
    <source>measured</source>
    <translation>gemessen</translation>
  </message>
  <message>
    <source>medical equipment</source>
    <translation>Medizingeräte</translation>
  </message>
  <message>
    <source>medium</source>
    <translation>mittel</translation>
  </message>
  <message>
    <source>minus</source>
    <translation>Minus</translation>
  </message>
  <message>
    <source>needs a link's name of at most {} characters, or 'Total'</source>
    <translation>braucht einen Gliednamen mit höchstens {0} Zeichen oder „Total“</translation>
  </message>
  <message>
    <source>needs a number for {!r}</source>
    <translation>braucht eine Zahl für {0!r}</translation>
  </message>
  <message>
    <source>needs a size; start a remark's row with #</source>
    <translation>braucht ein Maß; beginnen Sie eine Kommentarzeile mit #</translation>
  </message>
  <message>
    <source>needs liquid nitrogen</source>
    <translation>Flüssigstickstoff nötig</translation>
  </message>
  <message>
    <source>needs the link's {}; name a totals row 'Total'</source>
    <translation>braucht die Angabe „{0}“ des Glieds; nennen Sie eine Summenzeile „Total“</translation>
  </message>
  <message>
    <source>no class</source>
    <translation>keine Toleranzklasse</translation>
  </message>
  <message>
    <source>no class: leave {} of clearance</source>
    <translation>keine Toleranzklasse: {0} Spiel lassen</translation>
  </message>
  <message>
    <source>no limit</source>
    <translation>keine Grenze</translation>
  </message>
  <message>
    <source>no row has a stack-up's headings: name, nominal, upper, lower, direction, or name, size, direction</source>
    <translation>keine Zeile enthält die Überschriften einer Maßkette: name, nominal, upper, lower, direction oder name, size, direction</translation>
  </message>
  <message>
    <source>no solid could be read from it</source>
    <translation>Aus ihr ließ sich kein Festkörper lesen</translation>
  </message>
  <message>
    <source>no step is left</source>
    <translation>für die Stufung bleibt nichts</translation>
  </message>
  <message>
    <source>no variation</source>
    <translation>keine Streuung</translation>
  </message>
  <message>
    <source>nominal (or size)</source>
    <translation>nominal (oder size)</translation>
  </message>
  <message>
    <source>none</source>
    <translation>keine</translation>
  </message>
  <message>
    <source>normal</source>
    <comment>distribution</comment>
    <translation>normal</translation>
  </message>
  <message>
    <source>normal</source>
    <comment>load</comment>
    <translation>normal</translation>
  </message>
  <message>
    <source>normal</source>
    <comment>precision class</comment>
    <translation>Normal</translation>
  </message>
  <message>
    <source>not in GB/T 157</source>
    <translation>nicht in GB/T 157</translation>
  </message>
  <message>
    <source>not known</source>
    <translation>unbekannt</translation>
  </message>
  <message>
    <source>not saved</source>
    <translation>nicht gespeichert</translation>
  </message>
  <message>
    <source>one of its datums is missing or broken</source>
    <translation>einer der Bezüge fehlt oder ist defekt</translation>
  </message>
  <message>
    <source>one surface</source>
    <translation>eine einzelne Fläche</translation>
  </message>
  <message>
    <source>one that undoes it</source>
    <translation>eines, das es aufhebt</translation>
  </message>
  <message>
    <source>oscillating</source>
    <translation>Pendellast</translation>
  </message>
  <message>
    <source>other</source>
    <translation>sonstige</translation>
  </message>
  <message>
    <source>outer</source>
    <translation>Außen</translation>
  </message>
  <message>
    <source>outer cone</source>
    <translation>Außenkegel</translation>
  </message>
  <message>
    <source>outside</source>
    <translation>Außendurchmesser</translation>
  </message>
  <message>
    <source>outside the limits, so there is no bonus</source>
    <translation>außerhalb der Grenzmaße, daher kein Bonus</translation>
  </message>
  <message>
    <source>over {}</source>
    <translation>über {0}</translation>
  </message>
  <message>
    <source>over {} up to {}</source>
    <translation>über {} bis {}</translation>
  </message>
  <message>
    <source>over {} up to {} µm</source>
    <translation>über {} bis {} µm</translation>
  </message>
  <message>
    <source>over {} up to {}, K to ZC have no Δ for grades finer than IT3</source>
    <translation>über {} bis {} haben K bis ZC kein Δ für Toleranzgrade feiner als IT3</translation>
  </message>
  <message>
    <source>overlap {:.0%}</source>
    <translation>Überdeckung {0:.0%}</translation>
  </message>
  <message>
    <source>parallel to</source>
    <translation>parallel zum</translation>
  </message>
  <message>
    <source>parallelism</source>
    <translation>Parallelität</translation>
  </message>
  <message>
    <source>pattern</source>
    <translation>Lochbild</translation>
  </message>
  <message>
    <source>patterns</source>
    <translation>Lochbilder</translation>
  </message>
  <message>
    <source>perpendicularity</source>
    <translation>Rechtwinkligkeit</translation>
  </message>
  <message>
    <source>pin</source>
    <translation>Stift</translation>
  </message>
  <message>
    <source>pin in hole</source>
    <translation>Stift in Bohrung</translation>
  </message>
  <message>
    <source>plane</source>
    <translation>Ebene</translation>
  </message>
  <message>
    <source>plug</source>
    <translation>Lehrdorn</translation>
  </message>
  <message>
    <source>plus</source>
    <translation>Plus</translation>
  </message>
  <message>
    <source>pmax = min({}·σhub, c·σshaft), {} = {:.3f}, c = {:.3f}</source>
    <translation>pmax = min({0}·σNabe, c·σWelle), {1} = {2:.3f}, c = {3:.3f}</translation>
  </message>
  <message>
    <source>pmax·w, the least over the walls</source>
    <translation>pmax·w, kleinster Wert über alle Wanddicken</translation>
  </message>
  <message>
    <source>pmin = K·Ft/(π·d·l·μ), K = {:g}</source>
    <translation>pmin = K·Ft/(π·d·l·μ), K = {0:g}</translation>
  </message>
  <message>
    <source>pmin·w + G</source>
    <translation>pmin·w + G</translation>
  </message>
  <message>
    <source>position</source>
    <translation>Position</translation>
  </message>
  <message>
    <source>position {} Ⓜ on {}</source>
    <translation>Position {0} Ⓜ an {1}</translation>
  </message>
  <message>
    <source>position ⌀{} on both parts</source>
    <translation>Position ⌀{0} an beiden Teilen</translation>
  </message>
  <message>
    <source>preferred</source>
    <translation>bevorzugt</translation>
  </message>
  <message>
    <source>preferred values</source>
    <translation>Vorzugswerte</translation>
  </message>
  <message>
    <source>press</source>
    <translation>Presssitz</translation>
  </message>
  <message>
    <source>purely axial</source>
    <translation>rein axial</translation>
  </message>
  <message>
    <source>push together</source>
    <translation>zusammenschieben</translation>
  </message>
  <message>
    <source>p·π·d·l·μ; take a press of {} to {}</source>
    <translation>p·π·d·l·μ; Presse mit {0} bis {1} wählen</translation>
  </message>
  <message>
    <source>radii</source>
    <translation>Radien</translation>
  </message>
  <message>
    <source>radii and chamfers</source>
    <translation>Radien und Fasen</translation>
  </message>
  <message>
    <source>radius</source>
    <translation>Radius</translation>
  </message>
  <message>
    <source>raises zero to a negative power</source>
    <translation>potenziert null mit einem negativen Exponenten</translation>
  </message>
  <message>
    <source>rayleigh</source>
    <translation>Rayleigh</translation>
  </message>
  <message>
    <source>reaches outside</source>
    <translation>teils außerhalb</translation>
  </message>
  <message>
    <source>remove up to {} at assembly</source>
    <translation>bei der Montage bis zu {0} abtragen</translation>
  </message>
  <message>
    <source>required maximum</source>
    <translation>gefordertes Maximum</translation>
  </message>
  <message>
    <source>required minimum</source>
    <translation>gefordertes Minimum</translation>
  </message>
  <message>
    <source>resuscitators</source>
    <translation>Beatmungsgeräte</translation>
  </message>
  <message>
    <source>ring or snap</source>
    <translation>Lehrring oder Rachenlehre</translation>
  </message>
  <message>
    <source>rotating</source>
    <translation>Umfangslast</translation>
  </message>
  <message>
    <source>roughness Ra</source>
    <translation>Rauheit Ra</translation>
  </message>
  <message>
    <source>rounded down, GB/T 1184</source>
    <translation>abgerundet, GB/T 1184</translation>
  </message>
  <message>
    <source>roundness</source>
    <translation>Rundheit</translation>
  </message>
  <message>
    <source>row {} has a null byte, so this is not text: save it as CSV or XLSX</source>
    <translation>Zeile {0} enthält ein Nullbyte, dies ist also kein Text: Speichern Sie als CSV oder XLSX</translation>
  </message>
  <message>
    <source>row {} has no column headed {}</source>
    <translation>Zeile {0} hat keine Spalte mit der Überschrift {1}</translation>
  </message>
  <message>
    <source>row {} is not {} text</source>
    <translation>Zeile {0} ist kein Text in {1}</translation>
  </message>
  <message>
    <source>row {} {!r}</source>
    <translation>Zeile {0} {1!r}</translation>
  </message>
  <message>
    <source>row {}, column {}</source>
    <translation>Zeile {0}, Spalte {1}</translation>
  </message>
  <message>
    <source>row {}: a quote is not closed, or a cell is too long ({})</source>
    <translation>Zeile {0}: Ein Anführungszeichen ist nicht geschlossen oder eine Zelle zu lang ({1})</translation>
  </message>
  <message>
    <source>row {}: a sheet has at most {} columns</source>
    <translation>Zeile {0}: Eine Tabelle hat höchstens {1} Spalten</translation>
  </message>
  <message>
    <source>row {}: a stack-up has at most {} links</source>
    <translation>Zeile {0}: Eine Maßkette hat höchstens {1} Glieder</translation>
  </message>
  <message>
    <source>running</source>
    <translation>Laufsitz</translation>
  </message>
  <message>
    <source>safety {}</source>
    <translation>Sicherheit {}</translation>
  </message>
  <message>
    <source>see part drawings</source>
    <translation>siehe Einzelteilzeichnungen</translation>
  </message>
  <message>
    <source>seems to hold the links' directions: head it 'direction'</source>
    <translation>scheint die Richtungen der Glieder zu enthalten: Überschreiben Sie die Spalte mit „direction“</translation>
  </message>
  <message>
    <source>self aligning ball</source>
    <translation>Pendelkugellager</translation>
  </message>
  <message>
    <source>sensitivity</source>
    <translation>Übertragungsfaktor</translation>
  </message>
  <message>
    <source>series {}</source>
    <translation>Reihe {0}</translation>
  </message>
  <message>
    <source>several sheets may hold the stack-up: choose {}</source>
    <translation>mehrere Tabellenblätter können die Maßkette enthalten: Wählen Sie {0}</translation>
  </message>
  <message>
    <source>shaft</source>
    <translation>Welle</translation>
  </message>
  <message>
    <source>shaft material</source>
    <translation>Wellenwerkstoff</translation>
  </message>
  <message>
    <source>shaft's bore</source>
    <translation>Bohrung der Welle</translation>
  </message>
  <message>
    <source>shift {:+g}</source>
    <translation>Verschiebung {0:+g}</translation>
  </message>
  <message>
    <source>shock</source>
    <translation>Stöße</translation>
  </message>
  <message>
    <source>shorter legs</source>
    <translation>kürzere Schenkel</translation>
  </message>
  <message>
    <source>shrunk</source>
    <translation>geschrumpft</translation>
  </message>
  <message>
    <source>size</source>
    <translation>Maß</translation>
  </message>
  <message>
    <source>sizes</source>
    <translation>Maße</translation>
  </message>
  <message>
    <source>sizes in {} sheet</source>
    <translation>Maße bei {0} Blechdicke</translation>
  </message>
  <message>
    <source>skewed external</source>
    <translation>schief, Außenmaß</translation>
  </message>
  <message>
    <source>skewed internal</source>
    <translation>schief, Innenmaß</translation>
  </message>
  <message>
    <source>sliding</source>
    <translation>Gleitsitz</translation>
  </message>
  <message>
    <source>slot</source>
    <translation>Nut</translation>
  </message>
  <message>
    <source>small letters</source>
    <translation>Kleinbuchstaben</translation>
  </message>
  <message>
    <source>spherical roller</source>
    <translation>Pendelrollenlager</translation>
  </message>
  <message>
    <source>spherical roller thrust</source>
    <translation>Axial-Pendelrollenlager</translation>
  </message>
  <message>
    <source>square to</source>
    <translation>rechtwinklig zum</translation>
  </message>
  <message>
    <source>stack-up</source>
    <translation>Maßkette</translation>
  </message>
  <message>
    <source>stack-ups</source>
    <translation>Maßketten</translation>
  </message>
  <message>
    <source>starts a second formula, but a stack-up has one</source>
    <translation>beginnt eine zweite Formel, eine Maßkette hat aber nur eine</translation>
  </message>
  <message>
    <source>starts a second header, but a sheet holds one stack-up</source>
    <translation>beginnt eine zweite Kopfzeile, eine Tabelle enthält aber nur eine Maßkette</translation>
  </message>
  <message>
    <source>starts with a sign, but a size is never negative and takes none</source>
    <translation>beginnt mit einem Vorzeichen, ein Maß ist aber nie negativ und hat keines</translation>
  </message>
  <message>
    <source>stationary</source>
    <translation>Punktlast</translation>
  </message>
  <message>
    <source>statistical</source>
    <translation>statistisch</translation>
  </message>
  <message>
    <source>steel</source>
    <translation>Stahl</translation>
  </message>
  <message>
    <source>straightness</source>
    <translation>Geradheit</translation>
  </message>
  <message>
    <source>suits level {}</source>
    <translation>genügt Stufe {0}</translation>
  </message>
  <message>
    <source>supplementary</source>
    <translation>ergänzend</translation>
  </message>
  <message>
    <source>surface profile</source>
    <translation>Flächenprofil</translation>
  </message>
  <message>
    <source>symmetry</source>
    <translation>Symmetrie</translation>
  </message>
  <message>
    <source>t + bonus</source>
    <translation>t + Bonus</translation>
  </message>
  <message>
    <source>tab</source>
    <translation>Steg</translation>
  </message>
  <message>
    <source>table</source>
    <translation>Tabelle</translation>
  </message>
  <message>
    <source>table, IT{}</source>
    <translation>Tabelle, IT{0}</translation>
  </message>
  <message>
    <source>takes the logarithm of zero or less</source>
    <translation>bildet den Logarithmus von null oder weniger</translation>
  </message>
  <message>
    <source>takes the root of a negative number</source>
    <translation>zieht die Wurzel aus einer negativen Zahl</translation>
  </message>
  <message>
    <source>takes the tangent of a right angle</source>
    <translation>bildet den Tangens eines rechten Winkels</translation>
  </message>
  <message>
    <source>takes {} of a number beyond ±1</source>
    <translation>bildet {0} einer Zahl jenseits von ±1</translation>
  </message>
  <message>
    <source>tapered roller</source>
    <translation>Kegelrollenlager</translation>
  </message>
  <message>
    <source>tapered roller thrust</source>
    <translation>Axial-Kegelrollenlager</translation>
  </message>
  <message>
    <source>textile machinery</source>
    <translation>Textilmaschinen</translation>
  </message>
  <message>
    <source>that cone</source>
    <translation>diesen Kegel</translation>
  </message>
  <message>
    <source>that of {}</source>
    <translation>wie bei {0}</translation>
  </message>
  <message>
    <source>the axes are tilted by {}°</source>
    <translation>die Achsen sind um {0}° verkippt</translation>
  </message>
  <message>
    <source>the axes are {} apart</source>
    <translation>die Achsen sind um {0} versetzt</translation>
  </message>
  <message>
    <source>the axial force</source>
    <translation>Axialkraft</translation>
  </message>
  <message>
    <source>the class of another size in the text</source>
    <translation>die Toleranzklasse eines anderen Maßes im Text</translation>
  </message>
  <message>
    <source>the clearance holes, {} on the mate</source>
    <translation>den Durchgangslöchern, {0} am Gegenstück</translation>
  </message>
  <message>
    <source>the clearance with which the hot hub goes on</source>
    <translation>Fügespiel der erwärmten Nabe</translation>
  </message>
  <message>
    <source>the coefficient of friction</source>
    <translation>Haftbeiwert</translation>
  </message>
  <message>
    <source>the diameter</source>
    <translation>Durchmesser</translation>
  </message>
  <message>
    <source>the empty cell</source>
    <translation>die leere Zelle</translation>
  </message>
  <message>
    <source>the front</source>
    <translation>vorn</translation>
  </message>
  <message>
    <source>the hole</source>
    <translation>die Bohrung</translation>
  </message>
  <message>
    <source>the hole of {}</source>
    <translation>die Bohrung von {0}</translation>
  </message>
  <message>
    <source>the hub's outside diameter</source>
    <translation>Außendurchmesser der Nabe</translation>
  </message>
  <message>
    <source>the joint's length</source>
    <translation>Fugenlänge</translation>
  </message>
  <message>
    <source>the larger of the two</source>
    <translation>der größere der beiden Werte</translation>
  </message>
  <message>
    <source>the left</source>
    <translation>links</translation>
  </message>
  <message>
    <source>the part</source>
    <translation>Teil</translation>
  </message>
  <message>
    <source>the required safety against slip</source>
    <translation>geforderte Rutschsicherheit</translation>
  </message>
  <message>
    <source>the right</source>
    <translation>rechts</translation>
  </message>
  <message>
    <source>the room temperature</source>
    <translation>Raumtemperatur</translation>
  </message>
  <message>
    <source>the safety of a brittle part against fracture</source>
    <translation>Bruchsicherheit eines spröden Teils</translation>
  </message>
  <message>
    <source>the shaft</source>
    <translation>die Welle</translation>
  </message>
  <message>
    <source>the shaft is {} larger than the hole</source>
    <translation>die Welle ist {0} größer als die Bohrung</translation>
  </message>
  <message>
    <source>the shaft's bore</source>
    <translation>Bohrung der Welle</translation>
  </message>
  <message>
    <source>the sleeve's Young's modulus</source>
    <translation>Elastizitätsmodul der Hülse</translation>
  </message>
  <message>
    <source>the sleeve's bore</source>
    <translation>Bohrung der Hülse</translation>
  </message>
  <message>
    <source>the smaller of the two</source>
    <translation>der kleinere der beiden Werte</translation>
  </message>
  <message>
    <source>the torque</source>
    <translation>Drehmoment</translation>
  </message>
  <message>
    <source>the whole object</source>
    <translation>das ganze Objekt</translation>
  </message>
  <message>
    <source>the {}</source>
    <translation>{0}</translation>
  </message>
  <message>
    <source>the {} at Face{} of {}</source>
    <translation>{} an Face{} von {}</translation>
  </message>
  <message>
    <source>the {} of {}</source>
    <translation>{0} von {1}</translation>
  </message>
  <message>
    <source>the {} {} that contains it</source>
    <translation>die übergeordnete Toleranz ({0} {1})</translation>
  </message>
  <message>
    <source>the {}'s {}</source>
    <translation>{1} ({0})</translation>
  </message>
  <message>
    <source>the {}{} {} of {}</source>
    <translation>{}{} {} von {}</translation>
  </message>
  <message>
    <source>the ⌀{} {} of {}</source>
    <translation>{1} ⌀{0} von {2}</translation>
  </message>
  <message>
    <source>there are no links under the headings in row {}</source>
    <translation>unter den Überschriften in Zeile {0} stehen keine Glieder</translation>
  </message>
  <message>
    <source>thermal expansion</source>
    <translation>Wärmeausdehnung</translation>
  </message>
  <message>
    <source>they overspend by {}</source>
    <translation>das sind {0} zu viel</translation>
  </message>
  <message>
    <source>to the nearest step</source>
    <translation>auf die nächste Stufe</translation>
  </message>
  <message>
    <source>too little is left</source>
    <translation>es bleibt zu wenig übrig</translation>
  </message>
  <message>
    <source>too many for one cell</source>
    <translation>zu viele für eine Zelle</translation>
  </message>
  <message>
    <source>total run-out</source>
    <translation>Gesamtlauf</translation>
  </message>
  <message>
    <source>towards the inside of the zone</source>
    <translation>zum Inneren des Toleranzfelds</translation>
  </message>
  <message>
    <source>transition</source>
    <translation>Übergang</translation>
  </message>
  <message>
    <source>triangular</source>
    <translation>Dreieck</translation>
  </message>
  <message>
    <source>truncated normal</source>
    <translation>gestutzt normal</translation>
  </message>
  <message>
    <source>u1 of level {}</source>
    <translation>u1 der Stufe {0}</translation>
  </message>
  <message>
    <source>uniform</source>
    <translation>Rechteck</translation>
  </message>
  <message>
    <source>up to {}</source>
    <translation>bis {0}</translation>
  </message>
  <message>
    <source>upper</source>
    <translation>oben</translation>
  </message>
  <message>
    <source>upper deviation may be {}</source>
    <translation>das obere Abmaß könnte {} sein</translation>
  </message>
  <message>
    <source>upper deviation reads {}; {} fits the class width</source>
    <translation>als oberes Abmaß steht dort {}; {} passt zur Toleranz der Klasse</translation>
  </message>
  <message>
    <source>upper deviation reads {}; {} fits the column</source>
    <translation>als oberes Abmaß steht dort {}; {} passt zur Spalte</translation>
  </message>
  <message>
    <source>upper − lower</source>
    <translation>Höchstmaß − Mindestmaß</translation>
  </message>
  <message>
    <source>valid</source>
    <translation>gültig</translation>
  </message>
  <message>
    <source>very coarse</source>
    <translation>sehr grob</translation>
  </message>
  <message>
    <source>with shock</source>
    <translation>mit Stößen</translation>
  </message>
  <message>
    <source>within</source>
    <translation>innerhalb</translation>
  </message>
  <message>
    <source>within the limits</source>
    <translation>innerhalb der Grenzmaße</translation>
  </message>
  <message>
    <source>within the limits of size, but in the safety margin</source>
    <translation>innerhalb der Grenzmaße, aber im Schutzabstand</translation>
  </message>
  <message>
    <source>within the tolerances</source>
    <translation>innerhalb der Toleranzen</translation>
  </message>
  <message>
    <source>worst case</source>
    <translation>Worst Case</translation>
  </message>
  <message>
    <source>yes or no</source>
    <translation>„yes“ oder „no“</translation>
  </message>
  <message>
    <source>yield</source>
    <comment>verb</comment>
    <translation>fließen</translation>
  </message>
  <message>
    <source>yield strength (of grey iron: tensile strength)</source>
    <translation>Streckgrenze (bei Grauguss: Zugfestigkeit)</translation>
  </message>
  <message>
    <source>{!r} allows a radius below 0</source>
    <translation>{!r} lässt einen Radius unter 0 zu</translation>
  </message>
  <message>
    <source>{!r} cannot be read as a tolerance</source>
    <translation>{0!r} ist nicht als Toleranz lesbar</translation>
  </message>
  <message>
    <source>{!r} has a deviation over 15°. Write minutes as in ±30′, and limits as in 44°/46°</source>
    <translation>{!r} hat ein Abmaß über 15°. Schreiben Sie Minuten wie ±30′ und Grenzen wie 44°/46°</translation>
  </message>
  <message>
    <source>{!r} has a single limit, but a fit needs both limits of the hole and of the shaft</source>
    <translation>{!r} hat nur ein Grenzmaß, eine Passung braucht aber beide Grenzmaße der Bohrung und der Welle</translation>
  </message>
  <message>
    <source>{!r} has no tolerance: write it as R6 ±0.1 or R0.5 max</source>
    <translation>{!r} hat keine Toleranz: Schreiben Sie R6 ±0.1 oder R0.5 max</translation>
  </message>
  <message>
    <source>{!r} has the size 0, but a fit needs a size above 0</source>
    <translation>{0!r} hat das Maß 0, eine Passung braucht aber ein Maß über 0</translation>
  </message>
  <message>
    <source>{!r} is a note</source>
    <translation>{0!r} ist eine Anmerkung</translation>
  </message>
  <message>
    <source>{!r} is a thread note, which is not adopted</source>
    <translation>{0!r} ist eine Gewindeangabe und wird nicht übernommen</translation>
  </message>
  <message>
    <source>{!r} is no angle: minutes and seconds are under 60, and only the last number may have decimals</source>
    <translation>{!r} ist kein Winkel: Minuten und Sekunden liegen unter 60, und nur die letzte Zahl darf Nachkommastellen haben</translation>
  </message>
  <message>
    <source>{!r} is no class of a general tolerance. {}</source>
    <translation>{0!r} ist keine Toleranzklasse einer Allgemeintoleranz. {1}</translation>
  </message>
  <message>
    <source>{!r} is not a TechDraw page</source>
    <translation>{0!r} ist kein TechDraw-Blatt</translation>
  </message>
  <message>
    <source>{!r} is not a distribution. Use {}</source>
    <translation>{0!r} ist keine Verteilung. Verwenden Sie {1}</translation>
  </message>
  <message>
    <source>{!r} is not a function. Use {}; angles are in degrees</source>
    <translation>{0!r} ist keine Funktion. Verwenden Sie {1}; Winkel sind in Grad</translation>
  </message>
  <message>
    <source>{!r} is not a method. Use {}</source>
    <translation>{0!r} ist keine Methode. Verwenden Sie {1}</translation>
  </message>
  <message>
    <source>{!r} is not a rule. Use {}</source>
    <translation>{0!r} ist keine Regel. Verwenden Sie {1}</translation>
  </message>
  <message>
    <source>{!r} is not a single limit: write one size above 0 with max or min and nothing else, as in 12 max, or two limits as 11.8/12</source>
    <translation>{!r} ist kein einzelnes Grenzmaß: Schreiben Sie ein Maß über 0 nur mit max oder min, wie 12 max, oder zwei Grenzmaße wie 11.8/12</translation>
  </message>
  <message>
    <source>{!r} is not a taper such as 1:10, 7:24, 30° or Morse 3</source>
    <translation>{0!r} ist keine Verjüngung wie 1:10, 7:24, 30° oder Morse 3</translation>
  </message>
  <message>
    <source>{!r} is not a toleranced angle such as 45° ±0.5°, 45° ±30′ or 45° max</source>
    <translation>{!r} ist kein tolerierter Winkel wie 45° ±0.5°, 45° ±30′ oder 45° max</translation>
  </message>
  <message>
    <source>{!r} is not a unit of length. Use mm or in</source>
    <translation>{0!r} ist keine Längeneinheit. Verwenden Sie „mm“ oder „in“</translation>
  </message>
  <message>
    <source>{!r} is not an OST designation such as 50А3, 40 Пр1₃ or 60 А/Х</source>
    <translation>{0!r} ist keine OST-Angabe wie 50А3, 40 Пр1₃ oder 60 А/Х</translation>
  </message>
  <message>
    <source>{!r} is not an encoding, such as cp1252 or gbk</source>
    <translation>{0!r} ist keine Kodierung wie cp1252 oder gbk</translation>
  </message>
  <message>
    <source>{!r} is not in {}</source>
    <translation>{0!r} ist nicht in {1}</translation>
  </message>
  <message>
    <source>{!r} is not on a dimension, so its faces are not known</source>
    <translation>{0!r} steht an keinem Maß, daher sind die zugehörigen Flächen unbekannt</translation>
  </message>
  <message>
    <source>{!r} is not one of the styles {}</source>
    <translation>{0!r} ist keine der Schreibweisen {1}</translation>
  </message>
  <message>
    <source>{!r} is not the radius of the {}</source>
    <translation>{!r} ist nicht der Radius von {}</translation>
  </message>
  <message>
    <source>{!r} is not {}</source>
    <translation>{0!r} ist nicht {1}</translation>
  </message>
  <message>
    <source>{!r} is {}, which is not adopted</source>
    <translation>{0!r} ist {1} und wird nicht übernommen</translation>
  </message>
  <message>
    <source>{!r} is {}, which is not supported here. Give a length, as in 52H7, 40 ±0.1 or 12 max</source>
    <translation>{!r} ist {}, was hier nicht unterstützt wird. Eine Länge angeben, etwa 52H7, 40 ±0.1 oder 12 max</translation>
  </message>
  <message>
    <source>{!r} leaves no tolerance</source>
    <translation>{!r} lässt keine Toleranz</translation>
  </message>
  <message>
    <source>{!r} leaves out the limit itself, which belongs to a size: write it as 12 max or 12 min</source>
    <translation>{!r} schließt das Grenzmaß selbst aus, das aber zum Maß gehört: Schreiben Sie 12 max oder 12 min</translation>
  </message>
  <message>
    <source>{!r} mixes inches and millimetres: write it in one unit</source>
    <translation>{0!r} mischt Zoll und Millimeter: Verwenden Sie nur eine Einheit</translation>
  </message>
  <message>
    <source>{!r} states no tolerance</source>
    <translation>{0!r} gibt keine Toleranz an</translation>
  </message>
  <message>
    <source>{!r} {}</source>
    <translation>{!r} {}</translation>
  </message>
  <message>
    <source>{:.0f} °C: {}</source>
    <translation>{:.0f} °C: {}</translation>
  </message>
  <message>
    <source>{}  {}</source>
    <translation>{}  {}</translation>
  </message>
  <message>
    <source>{} (95 %: {})</source>
    <translation>{} (95 %: {})</translation>
  </message>
  <message>
    <source>{} (assumed)</source>
    <translation>{0} (angenommen)</translation>
  </message>
  <message>
    <source>{} (in an unknown unit)</source>
    <translation>{0} (in unbekannter Einheit)</translation>
  </message>
  <message>
    <source>{} (in two units)</source>
    <translation>{0} (in zwei Einheiten)</translation>
  </message>
  <message>
    <source>{} (in {})</source>
    <translation>{0} (in {1})</translation>
  </message>
  <message>
    <source>{} (its box)</source>
    <translation>{} (Hüllquader)</translation>
  </message>
  <message>
    <source>{} (mm)</source>
    <translation>{0} (mm)</translation>
  </message>
  <message>
    <source>{} (with {})</source>
    <translation>{0} (mit {1})</translation>
  </message>
  <message>
    <source>{} ({} samples)</source>
    <translation>{} ({} Stichproben)</translation>
  </message>
  <message>
    <source>{} ({} … {} at 95 %, {} samples)</source>
    <translation>{} ({} … {} bei 95 %, {} Stichproben)</translation>
  </message>
  <message>
    <source>{} ({})</source>
    <translation>{0} ({1})</translation>
  </message>
  <message>
    <source>{} Added links are not in the model.</source>
    <translation>{} Hinzugefügte Glieder sind nicht im Modell.</translation>
  </message>
  <message>
    <source>{} Face{}</source>
    <translation>{} Face{}</translation>
  </message>
  <message>
    <source>{} LOST</source>
    <translation>{} VERLOREN</translation>
  </message>
  <message>
    <source>{} N·m or {}</source>
    <translation>{0} N·m oder {1}</translation>
  </message>
  <message>
    <source>{} adds nothing to {}</source>
    <translation>{0} schränkt nicht mehr ein als {1}</translation>
  </message>
  <message>
    <source>{} allows as much as the diameter tolerance, so it adds nothing</source>
    <translation>{0} erlaubt so viel wie die Durchmessertoleranz und schränkt daher nichts ein</translation>
  </message>
  <message>
    <source>{} already gives {} another tolerance. Keep that side, or change its tolerance first</source>
    <translation>{0} legt für {1} bereits eine andere Toleranz fest. Behalten Sie diese Seite bei oder ändern Sie zuerst ihre Toleranz</translation>
  </message>
  <message>
    <source>{} already makes {} {}, and it cannot also be {}. Keep that side, or change its tolerance first</source>
    <translation>Laut {0} gilt bereits: {1} {2}; zugleich {3} ist nicht möglich. Behalten Sie diese Seite bei oder ändern Sie zuerst ihre Toleranz</translation>
  </message>
  <message>
    <source>{} also names {}. Change one letter</source>
    <translation>{0} bezeichnet auch {1}. Ändern Sie einen Buchstaben</translation>
  </message>
  <message>
    <source>{} also serves {}, so it cannot be matched</source>
    <translation>{0} gehört auch zu {1} und kann daher nicht angepasst werden</translation>
  </message>
  <message>
    <source>{} and others</source>
    <translation>{} und weitere</translation>
  </message>
  <message>
    <source>{} and {} are an axis and a plane, not one datum: write {} | {}</source>
    <translation>{0} und {1} sind eine Achse und eine Ebene, kein gemeinsamer Bezug: Schreiben Sie {2} | {3}</translation>
  </message>
  <message>
    <source>{} and {} are not both square to the direction of the stack-up</source>
    <translation>{0} und {1} stehen nicht beide rechtwinklig zur Richtung der Maßkette</translation>
  </message>
  <message>
    <source>{} and {} are not flat faces that look at each other</source>
    <translation>{0} und {1} sind keine einander zugewandten ebenen Flächen</translation>
  </message>
  <message>
    <source>{} and {} are not holes of two parts on one axis</source>
    <translation>{0} und {1} sind keine Bohrungen zweier Teile auf einer Achse</translation>
  </message>
  <message>
    <source>{} and {} are not parallel, so no one gap lies between them</source>
    <translation>{0} und {1} sind nicht parallel, daher ist der Spalt dazwischen nicht eindeutig</translation>
  </message>
  <message>
    <source>{} and {} are not {}, so they make no common datum</source>
    <translation>{0} und {1} sind nicht {2} und bilden daher keinen gemeinsamen Bezug</translation>
  </message>
  <message>
    <source>{} and {} are one plane or axis, so nothing lies between them</source>
    <translation>{0} und {1} sind dieselbe Ebene oder Achse, daher liegt nichts dazwischen</translation>
  </message>
  <message>
    <source>{} and {} are too far apart to be limits of one size: a deviation needs its sign, as in 40 +0.2/0</source>
    <translation>{0} und {1} liegen für Grenzmaße eines Maßes zu weit auseinander: Ein Abmaß braucht sein Vorzeichen, wie in 40 +0.2/0</translation>
  </message>
  <message>
    <source>{} and {} are unlikely to be the limits of one size. If they are, use Attach tolerance</source>
    <translation>{0} und {1} sind wahrscheinlich nicht die Grenzmaße eines Maßes. Falls doch, verwenden Sie „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>{} and {} share no diameter, so they cannot touch</source>
    <translation>{0} und {1} haben keinen gemeinsamen Durchmesser und können sich daher nicht berühren</translation>
  </message>
  <message>
    <source>{} and {}, {} apart</source>
    <translation>{0} und {1}, Abstand {2}</translation>
  </message>
  <message>
    <source>{} angle</source>
    <translation>Winkel von {0}</translation>
  </message>
  <message>
    <source>{} angle ({} outside)</source>
    <translation>Winkel {} (außen {})</translation>
  </message>
  <message>
    <source>{} are not parallel, so there is no one distance between them</source>
    <translation>{0} sind nicht parallel, daher ist ihr Abstand nicht eindeutig</translation>
  </message>
  <message>
    <source>{} assumed</source>
    <translation>{0} angenommen</translation>
  </message>
  <message>
    <source>{} at {} closes the stack-up</source>
    <translation>{0} mit {1} schließt die Maßkette</translation>
  </message>
  <message>
    <source>{} at {} °C</source>
    <translation>{0} bei {1} °C</translation>
  </message>
  <message>
    <source>{} at {}{}</source>
    <translation>{} mit {}{}</translation>
  </message>
  <message>
    <source>{} belongs on a {}, but {} is a {}</source>
    <translation>{0} gehört an den Flächentyp „{1}“, {2} ist aber vom Typ „{3}“</translation>
  </message>
  <message>
    <source>{} by formula {}</source>
    <translation>{0} nach der Formel {1}</translation>
  </message>
  <message>
    <source>{} by {}</source>
    <comment>method</comment>
    <translation>{} nach {}</translation>
  </message>
  <message>
    <source>{} cancels out, so it cannot close the stack-up</source>
    <translation>{0} hebt sich auf und kann die Maßkette daher nicht schließen</translation>
  </message>
  <message>
    <source>{} cannot be made: its minimum size would be {}</source>
    <translation>{0} ist nicht herstellbar: Das Mindestmaß wäre {1}</translation>
  </message>
  <message>
    <source>{} cannot be negative: {}</source>
    <translation>{0} darf nicht negativ sein: {1}</translation>
  </message>
  <message>
    <source>{} cannot move there. Use Attach tolerance on those faces</source>
    <translation>{0} lässt sich nicht dorthin übertragen. Verwenden Sie für diese Flächen „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>{} carries the load, and neither part is overstressed</source>
    <translation>{0} überträgt die Last, und kein Teil wird überbeansprucht</translation>
  </message>
  <message>
    <source>{} clearance</source>
    <translation>Spiel ({0})</translation>
  </message>
  <message>
    <source>{} coincide, so there is no distance between them</source>
    <translation>{0} fallen zusammen und haben daher keinen Abstand</translation>
  </message>
  <message>
    <source>{} contains no object named {}</source>
    <translation>{0} enthält kein Objekt namens {1}</translation>
  </message>
  <message>
    <source>{} controls a surface, and takes no {}</source>
    <translation>{0} toleriert eine Fläche und erlaubt kein {1}</translation>
  </message>
  <message>
    <source>{} could be the telex form of {} or the fit {}{}/{}{}: write one of these</source>
    <translation>{} kann die Fernschreibform von {} oder die Passung {}{}/{}{} sein: Schreiben Sie eines von beiden</translation>
  </message>
  <message>
    <source>{} could mean {}{} or {}: write no thousands separator, and use decimal points throughout</source>
    <translation>{} kann {}{} oder {} bedeuten: Schreiben Sie kein Tausendertrennzeichen, und verwenden Sie durchgehend Dezimalpunkte</translation>
  </message>
  <message>
    <source>{} covers diameters over {} up to {}, not {}</source>
    <translation>{} gilt für Durchmesser über {} bis {}, nicht für {}</translation>
  </message>
  <message>
    <source>{} covers {} from {} to {} µm, not {} µm</source>
    <translation>{} umfasst {} von {} bis {} µm, nicht {} µm</translation>
  </message>
  <message>
    <source>{} covers {} {}, so {} needs a tolerance of its own</source>
    <translation>{0} gilt für {1} {2}, daher brauchen {3} eine eigene Toleranz</translation>
  </message>
  <message>
    <source>{} cylindricity</source>
    <translation>Zylindrizität ({0})</translation>
  </message>
  <message>
    <source>{} datum {} shift</source>
    <translation>{0} Bezugsverschiebung {1}</translation>
  </message>
  <message>
    <source>{} depends on a part's sheet: set it on the part, not the document</source>
    <translation>{} hängt vom Blech eines Teils ab: Legen Sie es am Teil fest, nicht am Dokument</translation>
  </message>
  <message>
    <source>{} does not exist over {} up to {}</source>
    <translation>{} gibt es über {} bis {} nicht</translation>
  </message>
  <message>
    <source>{} does not follow the model. Switch on its Keep Updated</source>
    <translation>{0} folgt dem Modell nicht. Schalten Sie die Eigenschaft „Keep Updated“ ein</translation>
  </message>
  <message>
    <source>{} does not hold for the model. Its faces include {}, which is {} {}</source>
    <translation>{} trifft auf das Modell nicht zu. Die Flächen schließen {} ein, das entspricht {} {}</translation>
  </message>
  <message>
    <source>{} does not hold: the model measures {}</source>
    <translation>{} ist nicht eingehalten: Das Modell misst {}</translation>
  </message>
  <message>
    <source>{} does not locate its feature in the direction of this stack-up</source>
    <translation>{0} legt den Ort des Elements in Richtung dieser Maßkette nicht fest</translation>
  </message>
  <message>
    <source>{} does not mark {} as made first: that takes H for the hole, as in H6/f6, or h for the shaft, as in F6/h6</source>
    <translation>{} kennzeichnet nicht als zuerst gefertigt: {}. Dazu braucht die Bohrung H, wie in H6/f6, oder die Welle h, wie in F6/h6</translation>
  </message>
  <message>
    <source>{} does not mate with {}: {}</source>
    <translation>{0} bildet kein Paar mit {1}: {2}</translation>
  </message>
  <message>
    <source>{} does not suit {}: its class takes {}</source>
    <translation>{0} passt nicht ({1}): Die Toleranzklasse braucht {2}</translation>
  </message>
  <message>
    <source>{} drawing</source>
    <translation>Zeichnung {}</translation>
  </message>
  <message>
    <source>{} exists in the standard</source>
    <translation>{0} ist genormt</translation>
  </message>
  <message>
    <source>{} exists only over {}</source>
    <translation>{0} gibt es nur über {1}</translation>
  </message>
  <message>
    <source>{} exists only up to {}</source>
    <translation>{0} gibt es nur bis {1}</translation>
  </message>
  <message>
    <source>{} expands by {:g} µm/(m·K)</source>
    <translation>{} dehnt sich um {:g} µm/(m·K) aus</translation>
  </message>
  <message>
    <source>{} expands by {:g} µm/(m·K), and runs {:+g} K from its surroundings</source>
    <translation>{} dehnt sich um {:g} µm/(m·K) aus und weicht im Betrieb um {:+g} K von seiner Umgebung ab</translation>
  </message>
  <message>
    <source>{} expands, so it needs a nominal: about {}</source>
    <translation>{0} dehnt sich aus und braucht daher ein Nennmaß: etwa {1}</translation>
  </message>
  <message>
    <source>{} faces are selected, which is too many. {}</source>
    <translation>{0} Flächen sind ausgewählt, das sind zu viele. {1}</translation>
  </message>
  <message>
    <source>{} fails to recompute at {}: {}</source>
    <translation>{} lässt sich bei {} nicht neu berechnen: {}</translation>
  </message>
  <message>
    <source>{} fails to recompute: {}</source>
    <translation>{} lässt sich nicht neu berechnen: {}</translation>
  </message>
  <message>
    <source>{} fails. {}</source>
    <translation>{0} genügt nicht. {1}</translation>
  </message>
  <message>
    <source>{} fit</source>
    <translation>Passungsart {0}</translation>
  </message>
  <message>
    <source>{} fit, clearance {}</source>
    <translation>Passungsart {0}, Spiel {1}</translation>
  </message>
  <message>
    <source>{} for tapers from 1:3 to 1:500, not for {}</source>
    <translation>{0} für Verjüngungen von 1:3 bis 1:500, nicht für {1}</translation>
  </message>
  <message>
    <source>{} from the measured size of its {}</source>
    <translation>{} ab dem Istmaß der zugehörigen {}</translation>
  </message>
  <message>
    <source>{} from the measured {}</source>
    <translation>{0} vom Istmaß der {1}</translation>
  </message>
  <message>
    <source>{} gives the same face a diameter. Delete one of the two</source>
    <translation>{} gibt derselben Fläche einen Durchmesser. Löschen Sie eine der beiden Angaben</translation>
  </message>
  <message>
    <source>{} gives the same gap another tolerance. Delete one</source>
    <translation>{0} gibt demselben Spalt eine andere Toleranz. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} gives the same holes another fastener. Delete one</source>
    <translation>{0} gibt denselben Bohrungen ein anderes Verbindungselement. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} gives the same size another process. Delete one</source>
    <translation>{0} gibt demselben Maß einen anderen Prozess. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} gives {} a tolerance, and an exact dimension has none. Delete it first</source>
    <translation>{} toleriert bereits {}, und ein theoretisch genaues Maß hat keine Toleranz. Löschen Sie die Toleranz zuerst</translation>
  </message>
  <message>
    <source>{} gives {} another tolerance. Delete one</source>
    <translation>{0} legt für {1} eine andere Toleranz fest. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} gives {} another value. Delete one</source>
    <translation>{0} legt für {1} einen anderen Wert fest. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} gives {} other settings. Delete one</source>
    <translation>{0} gibt {1} andere Einstellungen. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} grades {} {}, not at {}</source>
    <translation>{0} hat Toleranzgrade für {1} {2}, nicht bei {3}</translation>
  </message>
  <message>
    <source>{} groups give</source>
    <translation>{0} Gruppen ergeben</translation>
  </message>
  <message>
    <source>{} has a datum {} already. Delete one of the two</source>
    <translation>{0} hat bereits einen Bezug {1}. Löschen Sie einen der beiden</translation>
  </message>
  <message>
    <source>{} has a tolerance of its own, so {} does not apply</source>
    <translation>{} hat eine eigene Toleranz, daher gilt {} nicht</translation>
  </message>
  <message>
    <source>{} has changed. Find the pairs again</source>
    <translation>{0} hat sich geändert. Suchen Sie die Paare erneut</translation>
  </message>
  <message>
    <source>{} has lost its face, and {} is already datum {}. Delete one of the two</source>
    <translation>{} hat seine Fläche verloren, und {} ist bereits Bezug {}. Löschen Sie einen der beiden</translation>
  </message>
  <message>
    <source>{} has materials that differ: {}. Keep one</source>
    <translation>{0} hat verschiedene Materialien: {1}. Behalten Sie eines</translation>
  </message>
  <message>
    <source>{} has materials that expand differently: {}. Give it a coefficient under Temperatures</source>
    <translation>{0} hat Materialien mit verschiedener Wärmeausdehnung: {1}. Geben Sie unter „Temperaturen“ einen Koeffizienten an</translation>
  </message>
  <message>
    <source>{} has measurements, so it needs a tolerance</source>
    <translation>{0} hat Messwerte und braucht daher eine Toleranz</translation>
  </message>
  <message>
    <source>{} has no Face{}: it has {} faces</source>
    <translation>{0} hat kein Face{1}: Es hat {2} Flächen</translation>
  </message>
  <message>
    <source>{} has no added link {!r}</source>
    <translation>{0} hat kein hinzugefügtes Glied {1!r}</translation>
  </message>
  <message>
    <source>{} has no customary ISO replacement</source>
    <translation>{0} hat keinen üblichen ISO-Ersatz</translation>
  </message>
  <message>
    <source>{} has no datum {}</source>
    <translation>{0} hat keinen Bezug {1}</translation>
  </message>
  <message>
    <source>{} has no distribution to draw</source>
    <translation>{} hat keine Verteilung, die sich darstellen lässt</translation>
  </message>
  <message>
    <source>{} has no expansion coefficient, so its size at {} °C is not known</source>
    <translation>{0} hat keinen Ausdehnungskoeffizienten, daher ist das Maß bei {1} °C unbekannt</translation>
  </message>
  <message>
    <source>{} has no expansion coefficient, so its size at {} °C is not known. Give it a material, or a coefficient under Temperatures</source>
    <translation>{0} hat keinen Ausdehnungskoeffizienten, daher ist das Maß bei {1} °C unbekannt. Weisen Sie ein Material zu oder geben Sie unter „Temperaturen“ einen Koeffizienten an</translation>
  </message>
  <message>
    <source>{} has no grades for {}{}</source>
    <translation>{} hat keine Toleranzgrade für {}{}</translation>
  </message>
  <message>
    <source>{} has no kind {!r}: it has {}</source>
    <translation>{0} kennt die Maßart {1!r} nicht: Möglich sind {2}</translation>
  </message>
  <message>
    <source>{} has no large diameter: write one, as in 40 {}</source>
    <translation>Bei {0} fehlt der große Durchmesser: Schreiben Sie ihn wie in 40 {1}</translation>
  </message>
  <message>
    <source>{} has no link {!r}</source>
    <translation>{} hat kein Glied {!r}</translation>
  </message>
  <message>
    <source>{} has no link {!r}. Its links are {}</source>
    <translation>{} hat kein Glied {!r}. Die Glieder sind {}</translation>
  </message>
  <message>
    <source>{} has no lower limit, and both limits are needed here</source>
    <translation>{} hat kein Mindestmaß, hier sind aber beide Grenzmaße nötig</translation>
  </message>
  <message>
    <source>{} has no radius. Select one fillet, arc or spherical face</source>
    <translation>{} hat keinen Radius. Wählen Sie eine Rundung, einen Bogen oder eine Kugelfläche</translation>
  </message>
  <message>
    <source>{} has no room for it, so it is on {}</source>
    <translation>Auf {0} ist dafür kein Platz, daher steht es auf {1}</translation>
  </message>
  <message>
    <source>{} has no size: write one before it, as in 50А3</source>
    <translation>{0} hat kein Maß: Schreiben Sie eines davor, wie in 50А3</translation>
  </message>
  <message>
    <source>{} has no size: write one before it, as in 52 {}</source>
    <translation>{0} hat kein Maß: Schreiben Sie eines davor, wie in 52 {1}</translation>
  </message>
  <message>
    <source>{} has no solid part to draw</source>
    <translation>{0} enthält keinen Festkörper zum Zeichnen</translation>
  </message>
  <message>
    <source>{} has no solid. Recompute it, or select a face of a solid</source>
    <translation>{0} hat keinen Festkörper. Berechnen Sie es neu oder wählen Sie eine Fläche eines Festkörpers</translation>
  </message>
  <message>
    <source>{} has no template, so its size is not known</source>
    <translation>{0} hat keine Vorlage, daher ist die Blattgröße unbekannt</translation>
  </message>
  <message>
    <source>{} has no tolerance, so it cannot be sorted</source>
    <translation>{0} hat keine Toleranz und lässt sich daher nicht sortieren</translation>
  </message>
  <message>
    <source>{} has no upper limit, and both limits are needed here</source>
    <translation>{} hat kein Höchstmaß, hier sind aber beide Grenzmaße nötig</translation>
  </message>
  <message>
    <source>{} has roughness for IT5 to IT7 only, so {} gets none</source>
    <translation>{0} nennt Rauheiten nur für IT5 bis IT7, daher erhält {1} keine</translation>
  </message>
  <message>
    <source>{} has sizes from {} to {}</source>
    <translation>{0} hat Maße von {1} bis {2}</translation>
  </message>
  <message>
    <source>{} has the grades 1 to {} for {}, not {}</source>
    <translation>{0} hat für {2} die Toleranzgrade 1 bis {1}, nicht {3}</translation>
  </message>
  <message>
    <source>{} has turned off its pinned path. {}</source>
    <translation>{0} hat sich aus dem fixierten Pfad gedreht. {1}</translation>
  </message>
  <message>
    <source>{} has {}</source>
    <translation>{0} hat {1}</translation>
  </message>
  <message>
    <source>{} has {} faces, and views are made of at most {}. Add a page with views of the parts that matter, and annotate that</source>
    <translation>{0} hat {1} Flächen, Ansichten werden aber aus höchstens {2} erstellt. Fügen Sie ein Blatt mit Ansichten der wichtigen Teile hinzu und beschriften Sie dieses</translation>
  </message>
  <message>
    <source>{} has {} rival paths, and no {!r}</source>
    <translation>{} hat {} andere Pfade, aber keinen Pfad {!r}</translation>
  </message>
  <message>
    <source>{} has {} suggestions</source>
    <translation>{} hat {} Vorschläge</translation>
  </message>
  <message>
    <source>{} holds {} solid parts. Select one part</source>
    <translation>{0} enthält {1} Festkörper. Wählen Sie ein einzelnes Teil</translation>
  </message>
  <message>
    <source>{} in Cyrillic letters may be an OST tolerance field: read it with --system ost, or under Old drawings in Choose fit. If an ISO 286 class is meant, type it in Latin letters</source>
    <translation>{0} in kyrillischen Buchstaben kann ein OST-Toleranzfeld sein: Lesen Sie es mit --system ost oder unter „Alte Zeichnungen“ in „Passung wählen“. Ist eine Toleranzklasse nach ISO 286 gemeint, geben Sie sie in lateinischen Buchstaben ein</translation>
  </message>
  <message>
    <source>{} in the formula is too large</source>
    <translation>{0} in der Formel ist zu groß</translation>
  </message>
  <message>
    <source>{} in the formula may be one number or two: write a decimal point, or a space after the comma</source>
    <translation>{0} in der Formel kann eine Zahl sein oder zwei: Schreiben Sie einen Dezimalpunkt oder ein Leerzeichen nach dem Komma</translation>
  </message>
  <message>
    <source>{} in {}</source>
    <translation>{0} in {1}</translation>
  </message>
  <message>
    <source>{} in {}</source>
    <comment>document</comment>
    <translation>{} in {}</translation>
  </message>
  <message>
    <source>{} in {} sheet</source>
    <translation>{0} bei {1} Blechdicke</translation>
  </message>
  <message>
    <source>{} is True or False, not {!r}</source>
    <translation>{0} ist True oder False, nicht {1!r}</translation>
  </message>
  <message>
    <source>{} is a bearing's ring or a side of a matched fit, so it cannot join a pattern</source>
    <translation>{} ist ein Lagerring oder eine Seite einer Paarungsfertigung und kann daher nicht Teil eines Musters werden</translation>
  </message>
  <message>
    <source>{} is a fillet or an arc of {:.0f}°, so it has no diameter to measure. Select a hole, a shaft or a half shell</source>
    <translation>{0} ist eine Verrundung oder ein Bogen von {1:.0f}° und hat daher keinen messbaren Durchmesser. Wählen Sie eine Bohrung, eine Welle oder eine Halbschale</translation>
  </message>
  <message>
    <source>{} is a fit, but one size is needed: {} for the hole, or {} for the shaft</source>
    <translation>{0} ist eine Passung, nötig ist aber ein einzelnes Maß: {1} für die Bohrung oder {2} für die Welle</translation>
  </message>
  <message>
    <source>{} is a form tolerance, and takes no datum</source>
    <translation>{0} ist eine Formtoleranz und hat keinen Bezug</translation>
  </message>
  <message>
    <source>{} is a frame's zone. Edit the frame to change it</source>
    <translation>{0} ist die Zone eines Toleranzrahmens. Bearbeiten Sie den Toleranzrahmen, um sie zu ändern</translation>
  </message>
  <message>
    <source>{} is a pattern. Say which end to re-attach: {}</source>
    <translation>{} ist ein Muster. Geben Sie an, welches Ende neu zugewiesen wird: {}</translation>
  </message>
  <message>
    <source>{} is a scaled copy of {}, so it has sizes of its own. Make it a part to tolerance it</source>
    <translation>{0} ist eine skalierte Kopie von {1} und hat daher eigene Maße. Machen Sie daraus ein eigenes Teil, um es zu tolerieren</translation>
  </message>
  <message>
    <source>{} is a scaled copy, so it has sizes of its own</source>
    <translation>{0} ist eine skalierte Kopie und hat daher eigene Maße</translation>
  </message>
  <message>
    <source>{} is a whole hole or shaft. Give its diameter the tolerance</source>
    <translation>{} ist eine ganze Bohrung oder Welle. Tolerieren Sie den Durchmesser</translation>
  </message>
  <message>
    <source>{} is a {} class, but this is {}: its class takes {}</source>
    <translation>{0} ist eine Toleranzklasse für {1}, gewählt ist aber {2}: Die Toleranzklasse braucht {3}</translation>
  </message>
  <message>
    <source>{} is a {}, but the kind is given as {}</source>
    <translation>{} ist von der Art „{}“, angegeben ist aber {}</translation>
  </message>
  <message>
    <source>{} is a {}, not a {}</source>
    <translation>{0} ist eine {1}, keine {2}</translation>
  </message>
  <message>
    <source>{} is above the required {}</source>
    <translation>{0} liegt über dem geforderten Wert {1}</translation>
  </message>
  <message>
    <source>{} is already No. {} of {}</source>
    <translation>{} ist bereits Nr. {} von {}</translation>
  </message>
  <message>
    <source>{} is already on {}. Delete one of the two</source>
    <translation>{0} liegt bereits an {1}. Löschen Sie einen der beiden</translation>
  </message>
  <message>
    <source>{} is another kind of fit: {}, not {}</source>
    <translation>{0} ist eine andere Passungsart: {1} statt {2}</translation>
  </message>
  <message>
    <source>{} is assumed to be {} ({})</source>
    <translation>Für {} wird {} angenommen ({})</translation>
  </message>
  <message>
    <source>{} is below the required {}</source>
    <translation>{0} liegt unter dem geforderten Wert {1}</translation>
  </message>
  <message>
    <source>{} is degenerate, or belongs to no solid. Select another face</source>
    <translation>{0} ist entartet oder gehört zu keinem Festkörper. Wählen Sie eine andere Fläche</translation>
  </message>
  <message>
    <source>{} is empty, or a kind of view that cannot be read</source>
    <translation>{0} ist leer oder eine Art von Ansicht, die nicht lesbar ist</translation>
  </message>
  <message>
    <source>{} is fixed or measured: choose another link</source>
    <translation>{0} ist fest oder gemessen: Wählen Sie ein anderes Glied</translation>
  </message>
  <message>
    <source>{} is flat, and no wall lies opposite it. Select a hole, a shaft, a wall of a slot or a tab, or two faces for a distance</source>
    <translation>{0} ist eben und hat keine gegenüberliegende Wand. Wählen Sie eine Bohrung, eine Welle, eine Wand einer Nut oder eines Stegs oder zwei Flächen für einen Abstand</translation>
  </message>
  <message>
    <source>{} is for one size: give each side its own tolerance, as in {}</source>
    <translation>{0} gilt für ein einzelnes Maß: Geben Sie jeder Seite eine eigene Toleranz, wie in {1}</translation>
  </message>
  <message>
    <source>{} is for the {}, which is not being attached</source>
    <translation>{0} gilt für einen Sitz ({1}), dem nichts zugewiesen wird</translation>
  </message>
  <message>
    <source>{} is for {}, not for {}</source>
    <translation>{0} gilt für {1}, nicht für {2}</translation>
  </message>
  <message>
    <source>{} is given to one face at a time, not to a pattern</source>
    <translation>{} wird jeweils einer Fläche zugewiesen, nicht einem Muster</translation>
  </message>
  <message>
    <source>{} is in another document. Save both documents first</source>
    <translation>{0} liegt in einem anderen Dokument. Speichern Sie zuerst beide Dokumente</translation>
  </message>
  <message>
    <source>{} is in neither series of {}</source>
    <translation>{0} steht in keiner der beiden Reihen von {1}</translation>
  </message>
  <message>
    <source>{} is in the stack-up more than once: choose another</source>
    <translation>{0} kommt in der Maßkette mehrfach vor: Wählen Sie ein anderes Glied</translation>
  </message>
  <message>
    <source>{} is neither a part nor a container of parts</source>
    <translation>{} ist weder ein Teil noch ein Container mit Teilen</translation>
  </message>
  <message>
    <source>{} is neither cylindrical nor flat. Select a hole, a shaft or a flat face; a cone takes its tolerance in Choose fit</source>
    <translation>{0} ist weder zylindrisch noch eben. Wählen Sie eine Bohrung, eine Welle oder eine ebene Fläche; ein Kegel wird unter „Passung wählen“ toleriert</translation>
  </message>
  <message>
    <source>{} is no ISO 286 class</source>
    <translation>{0} ist keine Toleranzklasse nach ISO 286</translation>
  </message>
  <message>
    <source>{} is no bearing: it lacks a bore or a round outside. The ring comes first, then its seat</source>
    <translation>{0} ist kein Lager: Es fehlt eine Bohrung oder eine runde Außenfläche. Zuerst kommt der Ring, dann sein Sitz</translation>
  </message>
  <message>
    <source>{} is no cone angle: that lies between 0° and 180°</source>
    <translation>{0} ist kein Kegelwinkel: Dieser liegt zwischen 0° und 180°</translation>
  </message>
  <message>
    <source>{} is no taper: both numbers must be above zero</source>
    <translation>{0} ist keine Verjüngung: Beide Zahlen müssen größer als null sein</translation>
  </message>
  <message>
    <source>{} is not a class for the {}</source>
    <translation>{0} ist keine Toleranzklasse für die {1}</translation>
  </message>
  <message>
    <source>{} is not a dimension that shows a tolerance of the model</source>
    <translation>{} ist kein Maß, das eine Toleranz des Modells zeigt</translation>
  </message>
  <message>
    <source>{} is not a number</source>
    <translation>{0} ist keine Zahl</translation>
  </message>
  <message>
    <source>{} is not a size of a part, so it cannot be changed here</source>
    <translation>{0} ist kein Maß eines Teils und daher hier nicht änderbar</translation>
  </message>
  <message>
    <source>{} is not a size of a part. Add a contact between its faces to give it a tolerance</source>
    <translation>{0} ist kein Maß eines Teils. Fügen Sie einen Kontakt zwischen den Flächen hinzu, um es zu tolerieren</translation>
  </message>
  <message>
    <source>{} is not a size, a distance, a stack-up or a contact, nor a datum, a frame or a roughness</source>
    <translation>{0} ist weder Maß, Abstand, Maßkette oder Kontakt noch Bezug, Toleranzrahmen oder Rauheit</translation>
  </message>
  <message>
    <source>{} is not a solid part</source>
    <translation>{0} ist kein Festkörper</translation>
  </message>
  <message>
    <source>{} is not a solid part. Name the part inside it, as in Shaft.Face3</source>
    <translation>{0} ist kein Festkörper. Nennen Sie das Teil darin, wie in Shaft.Face3</translation>
  </message>
  <message>
    <source>{} is not conical. Select an inner or an outer cone</source>
    <translation>{0} ist nicht kegelig. Wählen Sie einen Innen- oder Außenkegel</translation>
  </message>
  <message>
    <source>{} is not defined at {}: {}</source>
    <translation>{0} ist bei {1} nicht festgelegt: {2}</translation>
  </message>
  <message>
    <source>{} is not for lengths: they take f, m, c or v, or a grade ST or FT</source>
    <translation>{0} gilt nicht für Längen: Dafür gelten f, m, c oder v oder ein Toleranzgrad ST oder FT</translation>
  </message>
  <message>
    <source>{} is not for the fit's size, {}</source>
    <translation>{0} gilt nicht für das Maß der Passung, {1}</translation>
  </message>
  <message>
    <source>{} is not in the document of {}</source>
    <translation>{0} liegt nicht im Dokument von {1}</translation>
  </message>
  <message>
    <source>{} is not on a page</source>
    <translation>{0} liegt auf keinem Zeichnungsblatt</translation>
  </message>
  <message>
    <source>{} is one field, but a fit needs a hole and a shaft, as in 60 А/Х</source>
    <translation>{0} ist ein einzelnes Toleranzfeld, eine Passung braucht aber Bohrung und Welle, wie in 60 А/Х</translation>
  </message>
  <message>
    <source>{} is one of {}, not {!r}</source>
    <translation>{0} ist einer der Werte {1}, nicht {2!r}</translation>
  </message>
  <message>
    <source>{} is one size, but a fit needs a hole and a shaft, as in 52H7/g6</source>
    <translation>{0} ist ein einzelnes Maß, eine Passung braucht aber Bohrung und Welle, wie in 52H7/g6</translation>
  </message>
  <message>
    <source>{} is out of range: a length is at most {}, with at most {} decimals</source>
    <translation>{0} liegt außerhalb des Bereichs: Eine Länge hat höchstens {1} und höchstens {2} Nachkommastellen</translation>
  </message>
  <message>
    <source>{} is stated for {} to {}, but the model measures {}</source>
    <translation>{0} gilt für {1} bis {2}, das Modell misst aber {3}</translation>
  </message>
  <message>
    <source>{} is stated for {}, but the model measures {}</source>
    <translation>{0} gilt für {1}, das Modell misst aber {2}</translation>
  </message>
  <message>
    <source>{} is stated for {}, but this is {}</source>
    <translation>{0} gilt für {1}, dies ist aber {2}</translation>
  </message>
  <message>
    <source>{} is stated for {}, but {} tapers {}</source>
    <translation>{0} gilt für {1}, {2} hat aber die Verjüngung {3}</translation>
  </message>
  <message>
    <source>{} is stored in format {}, and this release of the workbench reads up to format {}. Update the workbench</source>
    <translation>{0} ist im Format {1} gespeichert, diese Version des Arbeitsbereichs liest aber nur bis Format {2}. Aktualisieren Sie den Arbeitsbereich</translation>
  </message>
  <message>
    <source>{} is stored in {}, whose drawings would not say MF. Delete it there first</source>
    <translation>{0} ist in {1} gespeichert, dessen Zeichnungen MF nicht zeigen würden. Löschen Sie es zuerst dort</translation>
  </message>
  <message>
    <source>{} is taken as fixed in {}</source>
    <translation>{0} gilt als fest in {1}</translation>
  </message>
  <message>
    <source>{} is there already. Edit or delete that one</source>
    <translation>{0} ist bereits vorhanden. Bearbeiten oder löschen Sie diese Angabe</translation>
  </message>
  <message>
    <source>{} is too large to be the one deviation of {}: write both deviations, as in 40 0/-0.2, or two limits of size, as in 39.8/40</source>
    <translation>{0} ist zu groß für das einzige Abmaß von {1}: Schreiben Sie beide Abmaße, wie in 40 0/-0.2, oder zwei Grenzmaße, wie in 39.8/40</translation>
  </message>
  <message>
    <source>{} is too long for an ISO grade: choose another rule</source>
    <translation>{0} ist zu lang für einen ISO-Grundtoleranzgrad: Wählen Sie eine andere Regel</translation>
  </message>
  <message>
    <source>{} is too much for a size of {}, and may be meant in µm. If it is right, use Attach tolerance</source>
    <translation>{0} ist für ein Maß von {1} zu viel und vielleicht in µm gemeint. Falls es stimmt, verwenden Sie „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>{} is unconfirmed at this size (in µm: {})</source>
    <translation>{0} ist bei diesem Maß unbestätigt (in µm: {1})</translation>
  </message>
  <message>
    <source>{} is wider than {}</source>
    <translation>{0} ist größer als {1}</translation>
  </message>
  <message>
    <source>{} is {} or {}, not {!r}</source>
    <translation>{0} ist {1} oder {2}, nicht {3!r}</translation>
  </message>
  <message>
    <source>{} is {}, which is not supported here, or a class that has no size: write one before it, as in 52 {}</source>
    <translation>{0} ist {1}, was hier nicht unterstützt wird, oder eine Toleranzklasse ohne Nennmaß: Schreiben Sie eines davor, wie in 52 {2}</translation>
  </message>
  <message>
    <source>{} keeps the clearance {}. The nearest, {}, does not: {}. {}</source>
    <translation>{0} hält das Spiel {1} ein. Auch die nächstliegende, {2}, nicht: {3}. {4}</translation>
  </message>
  <message>
    <source>{} lies in a thread of {}</source>
    <translation>{0} liegt in einem Gewinde von {1}</translation>
  </message>
  <message>
    <source>{} limits a stretch, so it gives no boundary</source>
    <translation>{0} gilt nur für einen Abschnitt und ergibt daher keine Grenze</translation>
  </message>
  <message>
    <source>{} links are named {!r}: rename one</source>
    <translation>{0} Glieder heißen {1!r}: Benennen Sie eines um</translation>
  </message>
  <message>
    <source>{} load on the {} ring</source>
    <translation>Last am {1}ring: {0}</translation>
  </message>
  <message>
    <source>{} looks like a fraction of an inch: write its unit and tolerance, as in 1/2 ±0.005 in, or add mm if these are limits of size</source>
    <translation>{0} sieht wie ein Zollbruch aus: Schreiben Sie Einheit und Toleranz dazu, etwa 1/2 ±0.005 in, oder ergänzen Sie mm, falls es Grenzmaße sind</translation>
  </message>
  <message>
    <source>{} may be a hole or a shaft: say which, with --side or by selecting its face</source>
    <translation>{0} kann eine Bohrung oder eine Welle sein: Geben Sie es mit --side oder durch Auswahl der Fläche an</translation>
  </message>
  <message>
    <source>{} may be a size or one deviation: write the size with its tolerance, or both deviations</source>
    <translation>{0} kann ein Maß oder ein einzelnes Abmaß sein: Schreiben Sie das Maß mit seiner Toleranz oder beide Abmaße</translation>
  </message>
  <message>
    <source>{} may be a size with a sign, or one deviation: write a size without a sign, or both deviations, as in 0/-2</source>
    <translation>{0} kann ein Maß mit Vorzeichen oder ein einzelnes Abmaß sein: Schreiben Sie ein Maß ohne Vorzeichen oder beide Abmaße, wie in 0/-2</translation>
  </message>
  <message>
    <source>{} may be {}. If it is this size's ISO 286 class, use Attach tolerance</source>
    <translation>{0} ist möglicherweise {1}. Falls es die Toleranzklasse dieses Maßes nach ISO 286 ist, verwenden Sie „Toleranz zuweisen“</translation>
  </message>
  <message>
    <source>{} mixes capital and small letters: write {} for a hole or {} for a shaft</source>
    <translation>{0} mischt Groß- und Kleinbuchstaben: Schreiben Sie {1} für eine Bohrung oder {2} für eine Welle</translation>
  </message>
  <message>
    <source>{} more</source>
    <translation>{0} weitere</translation>
  </message>
  <message>
    <source>{} more like {} meet nothing: taken as unused</source>
    <translation>{0} weitere wie {1} haben kein Gegenstück: gelten als ungenutzt</translation>
  </message>
  <message>
    <source>{} must be a finite number within ±{}: {}</source>
    <translation>{0} muss eine endliche Zahl innerhalb von ±{1} sein: {2}</translation>
  </message>
  <message>
    <source>{} must be a number, not {!r}</source>
    <translation>{0} muss eine Zahl sein, nicht {1!r}</translation>
  </message>
  <message>
    <source>{} must be a whole number, not {!r}</source>
    <translation>{0} muss eine ganze Zahl sein, nicht {1!r}</translation>
  </message>
  <message>
    <source>{} must be above {}, not {}</source>
    <translation>{0} muss größer als {1} sein, nicht {2}</translation>
  </message>
  <message>
    <source>{} must be at least {} N, not {}</source>
    <translation>{} muss mindestens {} N betragen, nicht {}</translation>
  </message>
  <message>
    <source>{} must be from {}, not {:.10g}</source>
    <translation>{0} muss im Bereich {1} liegen, nicht bei {2:.10g}</translation>
  </message>
  <message>
    <source>{} must become {} in the model first</source>
    <translation>{0} muss zuerst im Modell auf {1} geändert werden</translation>
  </message>
  <message>
    <source>{} must lie from {} to {}</source>
    <translation>{0} muss im Bereich {1} bis {2} liegen</translation>
  </message>
  <message>
    <source>{} names the shaft first, but a fit starts with the hole. Did you mean {}?</source>
    <translation>{0} nennt die Welle zuerst, eine Passung beginnt aber mit der Bohrung. Meinten Sie {1}?</translation>
  </message>
  <message>
    <source>{} names {}, but the standard is given as {}</source>
    <translation>{0} nennt {1}, als Norm ist aber {2} angegeben</translation>
  </message>
  <message>
    <source>{} needs a datum</source>
    <translation>{0} braucht einen Bezug</translation>
  </message>
  <message>
    <source>{} needs a datum axis, and {} is a plane</source>
    <translation>{0} braucht eine Bezugsachse, und {1} ist eine Ebene</translation>
  </message>
  <message>
    <source>{} needs a kind: {}</source>
    <translation>{0} braucht eine Maßart: {1}</translation>
  </message>
  <message>
    <source>{} needs the thickness of the sheet</source>
    <translation>{0} braucht die Blechdicke</translation>
  </message>
  <message>
    <source>{} needs {} sheets, and at most {} are made. Draw its parts in files of their own</source>
    <translation>{0} braucht {1} Blätter, erstellt werden höchstens {2}. Zeichnen Sie die Teile in eigenen Dateien</translation>
  </message>
  <message>
    <source>{} needs {} × {}, which is more than {}. Use a larger sheet</source>
    <translation>{} braucht {} × {} und ist damit größer als {}. Verwenden Sie ein größeres Blatt</translation>
  </message>
  <message>
    <source>{} no longer touches {} on its pinned path. {}</source>
    <translation>{0} berührt {1} auf dem fixierten Pfad nicht mehr. {2}</translation>
  </message>
  <message>
    <source>{} occurs {} times. Pick the face on one occurrence, such as {}</source>
    <translation>{0} kommt {1}-mal vor. Wählen Sie die Fläche an einer Instanz, etwa {2}</translation>
  </message>
  <message>
    <source>{} of the {} measurements of {} are out of tolerance</source>
    <translation>{0} der {1} Messwerte von {2} liegen außerhalb der Toleranz</translation>
  </message>
  <message>
    <source>{} of {}</source>
    <translation>{} von {}</translation>
  </message>
  <message>
    <source>{} of {}</source>
    <comment>count</comment>
    <translation>{} von {}</translation>
  </message>
  <message>
    <source>{} of {} find their faces on {}.</source>
    <translation>{0} von {1} finden ihre Flächen an {2}.</translation>
  </message>
  <message>
    <source>{} of {} rejected</source>
    <translation>{0} von {1} zurückgewiesen</translation>
  </message>
  <message>
    <source>{} on {}</source>
    <translation>{0} an {1}</translation>
  </message>
  <message>
    <source>{} on {}</source>
    <comment>a face</comment>
    <translation>{} an {}</translation>
  </message>
  <message>
    <source>{} on {}, {}</source>
    <translation>{0} auf {1}, {2}</translation>
  </message>
  <message>
    <source>{} or {}</source>
    <translation>{0} oder {1}</translation>
  </message>
  <message>
    <source>{} over the maximum</source>
    <translation>{0} über dem Höchstmaß</translation>
  </message>
  <message>
    <source>{} over {}</source>
    <comment>path</comment>
    <translation>{} über {}</translation>
  </message>
  <message>
    <source>{} over {} exists only since ISO 286-1:2010, and its value comes from secondary copies of that edition.</source>
    <translation>{0} über {1} gibt es erst seit ISO 286-1:2010, und der Wert stammt aus Sekundärquellen dieser Ausgabe.</translation>
  </message>
  <message>
    <source>{} overlaps {} by only {:.0%}</source>
    <translation>{0} überdeckt {1} nur zu {2:.0%}</translation>
  </message>
  <message>
    <source>{} parts</source>
    <translation>{0} Teile</translation>
  </message>
  <message>
    <source>{} passes, and has no suggestions</source>
    <translation>{} ist erfüllt und hat keine Vorschläge</translation>
  </message>
  <message>
    <source>{} ppm are outside, and {} may be</source>
    <translation>{0} ppm liegen außerhalb, zulässig sind {1}</translation>
  </message>
  <message>
    <source>{} ppm outside</source>
    <translation>{0} ppm außerhalb</translation>
  </message>
  <message>
    <source>{} ppm outside (95 %: {} … {})</source>
    <translation>{0} ppm außerhalb (95 %: {1} … {2})</translation>
  </message>
  <message>
    <source>{} recommends a length of at most 1.5 times the mean diameter</source>
    <translation>{0} empfiehlt als Länge höchstens das 1.5-Fache des mittleren Durchmessers</translation>
  </message>
  <message>
    <source>{} recommends a taper of 1:20, 1:30 or 1:50</source>
    <translation>{0} empfiehlt eine Verjüngung von 1:20, 1:30 oder 1:50</translation>
  </message>
  <message>
    <source>{} ring</source>
    <translation>{0}ring</translation>
  </message>
  <message>
    <source>{} roughness</source>
    <translation>Rauheit ({0})</translation>
  </message>
  <message>
    <source>{} samples</source>
    <translation>{0} Stichproben</translation>
  </message>
  <message>
    <source>{} says the same. Delete one</source>
    <translation>{0} sagt dasselbe aus. Löschen Sie eine der Angaben</translation>
  </message>
  <message>
    <source>{} shims would be needed; a set has at most {}</source>
    <translation>Nötig wären {0} Passscheiben; ein Satz hat höchstens {1}</translation>
  </message>
  <message>
    <source>{} shims, in steps of {}</source>
    <translation>{0} Passscheiben in Stufen von {1}</translation>
  </message>
  <message>
    <source>{} should be tighter than the size's {}</source>
    <translation>{0} sollte enger sein als die Maßtoleranz von {1}</translation>
  </message>
  <message>
    <source>{} shoulder roughness</source>
    <translation>Rauheit der Schulter ({0})</translation>
  </message>
  <message>
    <source>{} shoulder run-out</source>
    <translation>Planlauf der Schulter ({0})</translation>
  </message>
  <message>
    <source>{} suits the tolerance of its size.</source>
    <translation>{0} passt zur Maßtoleranz.</translation>
  </message>
  <message>
    <source>{} takes a safety against slip from 1.2 to 3</source>
    <translation>{0} setzt eine Rutschsicherheit von 1.2 bis 3 an</translation>
  </message>
  <message>
    <source>{} takes no thickness: only the grades ST and FT depend on it</source>
    <translation>{0} braucht keine Dicke: Nur die Toleranzgrade ST und FT hängen davon ab</translation>
  </message>
  <message>
    <source>{} takes no tolerance. Locate its feature with a frame</source>
    <translation>{0} erlaubt keine Toleranz. Tolerieren Sie den Ort des Elements mit einem Toleranzrahmen</translation>
  </message>
  <message>
    <source>{} to put right</source>
    <translation>{0} zu beheben</translation>
  </message>
  <message>
    <source>{} to {}</source>
    <translation>{0} bis {1}</translation>
  </message>
  <message>
    <source>{} under the minimum</source>
    <translation>{0} unter dem Mindestmaß</translation>
  </message>
  <message>
    <source>{} under {}</source>
    <translation>{} unter „{}“</translation>
  </message>
  <message>
    <source>{} view</source>
    <translation>Ansicht {}</translation>
  </message>
  <message>
    <source>{} was changed without the Tolerance workbench. Corrected on its drawings: {}. Save it, and print the pages again.</source>
    <translation>{} wurde ohne den Arbeitsbereich Toleranz geändert. Auf den Zeichnungen korrigiert: {}. Speichern Sie die Datei, und drucken Sie die Blätter erneut.</translation>
  </message>
  <message>
    <source>{} was made by a later release. Update the workbench</source>
    <translation>{0} stammt aus einer neueren Version. Aktualisieren Sie den Arbeitsbereich</translation>
  </message>
  <message>
    <source>{} was not exported, because it differs from the model. Annotate it again, or adopt the drawing's tolerances</source>
    <translation>{} wurde nicht exportiert, weil es vom Modell abweicht. Beschriften Sie es erneut, oder übernehmen Sie die Toleranzen der Zeichnung</translation>
  </message>
  <message>
    <source>{} was not exported, because this FreeCAD does not print its tolerances as they are stored. Annotate it again, or use another release of FreeCAD</source>
    <translation>{} wurde nicht exportiert, weil dieses FreeCAD seine Toleranzen nicht so ausgibt, wie sie gespeichert sind. Beschriften Sie es erneut, oder verwenden Sie eine andere Version von FreeCAD</translation>
  </message>
  <message>
    <source>{} with h</source>
    <translation>{0} mit h</translation>
  </message>
  <message>
    <source>{} with unsaved changes</source>
    <translation>{} mit ungespeicherten Änderungen</translation>
  </message>
  <message>
    <source>{} would have to be {} … {}: check its direction and the other nominals</source>
    <translation>{0} müsste {1} … {2} betragen: Prüfen Sie die Richtung und die übrigen Nennmaße</translation>
  </message>
  <message>
    <source>{} would pass{}</source>
    <translation>Wäre erfüllt bei: {0}{1}</translation>
  </message>
  <message>
    <source>{} {}</source>
    <translation>{} {}</translation>
  </message>
  <message>
    <source>{} {}</source>
    <comment>count</comment>
    <translation>{} {}</translation>
  </message>
  <message>
    <source>{} {}  {}</source>
    <translation>{} {}  {}</translation>
  </message>
  <message>
    <source>{} {} bonus</source>
    <translation>{0} {1} Bonus</translation>
  </message>
  <message>
    <source>{} {} larger</source>
    <translation>{0} um {1} größer</translation>
  </message>
  <message>
    <source>{} {} {}</source>
    <translation>{} {} {}</translation>
  </message>
  <message>
    <source>{} {} µm is finer than any preferred value of {}</source>
    <translation>{0} {1} µm ist feiner als jeder Vorzugswert von {2}</translation>
  </message>
  <message>
    <source>{} {}, {}</source>
    <translation>{} {}, {}</translation>
  </message>
  <message>
    <source>{} {}: {}</source>
    <translation>{} {}: {}</translation>
  </message>
  <message>
    <source>{} {}{}. {:.1%} of the parts find no partner</source>
    <translation>{} {}{}. {:.1%} der Teile finden kein Gegenstück</translation>
  </message>
  <message>
    <source>{} | {}</source>
    <translation>{0} | {1}</translation>
  </message>
  <message>
    <source>{} … {}</source>
    <translation>{0} … {1}</translation>
  </message>
  <message>
    <source>{} → {}</source>
    <translation>{0} → {1}</translation>
  </message>
  <message>
    <source>{} ⌀{}</source>
    <translation>{0} ⌀{1}</translation>
  </message>
  <message>
    <source>{}'s slope</source>
    <translation>Die Steigung von {0}</translation>
  </message>
  <message>
    <source>{}, and lies between {} and {}: {}</source>
    <translation>{0}, und liegt zwischen {1} und {2}: {3}</translation>
  </message>
  <message>
    <source>{}, and no fit of grades 5 to 8 keeps to that</source>
    <translation>{}, und keine Passung der Toleranzgrade 5 bis 8 hält das ein</translation>
  </message>
  <message>
    <source>{}, and on {} more like it</source>
    <translation>{0}, ebenso an weiteren gleichen Stellen: {1}</translation>
  </message>
  <message>
    <source>{}, as checked</source>
    <translation>{}, wie geprüft</translation>
  </message>
  <message>
    <source>{}, between {} and {}</source>
    <translation>{0}, zwischen {1} und {2}</translation>
  </message>
  <message>
    <source>{}, class {}</source>
    <translation>{}, Klasse {}</translation>
  </message>
  <message>
    <source>{}, clear of the washer</source>
    <translation>{0}, mit Spiel zur Scheibe</translation>
  </message>
  <message>
    <source>{}, cone ⌀{}</source>
    <translation>{0}, Kegel ⌀{1}</translation>
  </message>
  <message>
    <source>{}, continued</source>
    <translation>{}, Fortsetzung</translation>
  </message>
  <message>
    <source>{}, face {}</source>
    <translation>{0}, Fläche {1}</translation>
  </message>
  <message>
    <source>{}, fixed by {}. {}</source>
    <translation>{0}, festgelegt durch {1}. {2}</translation>
  </message>
  <message>
    <source>{}, grade {}</source>
    <translation>{0}, Toleranzgrad {1}</translation>
  </message>
  <message>
    <source>{}, position ⌀{}{}</source>
    <translation>{}, Position ⌀{}{}</translation>
  </message>
  <message>
    <source>{}, so {} gets no {}</source>
    <translation>{0}, daher erhält {1} keine Toleranz für {2}</translation>
  </message>
  <message>
    <source>{}, {} fit</source>
    <translation>{}, Passungsart {}</translation>
  </message>
  <message>
    <source>{}, {} ppm outside</source>
    <translation>{}, {} ppm außerhalb</translation>
  </message>
  <message>
    <source>{}, {}. {} {}.</source>
    <translation>{}, {}. {} {}.</translation>
  </message>
  <message>
    <source>{}.</source>
    <translation>{0}.</translation>
  </message>
  <message>
    <source>{}. Annotate again, or adopt the drawing's tolerance</source>
    <translation>{0}. Beschriften Sie erneut oder übernehmen Sie die Toleranz der Zeichnung</translation>
  </message>
  <message>
    <source>{}. For {:g} per K, give {:.6g}</source>
    <translation>{0}. Geben Sie für {1:g} je K den Wert {2:.6g} an</translation>
  </message>
  <message>
    <source>{}. It now shows the model's</source>
    <translation>{0}. Es zeigt jetzt die Angabe des Modells</translation>
  </message>
  <message>
    <source>{}. OK attaches {}</source>
    <translation>{0}. OK weist {1} zu</translation>
  </message>
  <message>
    <source>{}. Undo that change, or delete the object and make it again</source>
    <translation>{0}. Machen Sie diese Änderung rückgängig, oder löschen Sie das Objekt und erstellen Sie es neu</translation>
  </message>
  <message>
    <source>{}/{} is a fit, but one size is needed</source>
    <translation>{0}/{1} ist eine Passung, nötig ist aber ein einzelnes Maß</translation>
  </message>
  <message>
    <source>{}:
  {}</source>
    <translation>{0}:
  {1}</translation>
  </message>
  <message>
    <source>{}: No longer says what the model says</source>
    <translation>{}: Stimmt nicht mehr mit dem Modell überein</translation>
  </message>
  <message>
    <source>{}: OK attaches {}</source>
    <translation>{0}: OK weist {1} zu</translation>
  </message>
  <message>
    <source>{}: The export does not have all of its values</source>
    <translation>{}: Der Export enthält nicht alle seine Werte</translation>
  </message>
  <message>
    <source>{}: The export does not show {}</source>
    <translation>{}: Der Export zeigt {} nicht</translation>
  </message>
  <message>
    <source>{}: make the mate {}</source>
    <translation>{0}: Gegenstück auf {1} fertigen</translation>
  </message>
  <message>
    <source>{}: tolerance report</source>
    <translation>{}: Toleranzbericht</translation>
  </message>
  <message>
    <source>{}: {}</source>
    <translation>{0}: {1}</translation>
  </message>
  <message>
    <source>{}: {} adopted, {} left alone. Click one to select it.</source>
    <translation>{0}: {1} übernommen, {2} unverändert. Ein Klick wählt das Maß aus.</translation>
  </message>
  <message>
    <source>{}: {} takes the rest</source>
    <translation>{}: {} erhält den Rest</translation>
  </message>
  <message>
    <source>{}: {} {}</source>
    <translation>{}: {} {}</translation>
  </message>
  <message>
    <source>{}: {} {} from contact</source>
    <translation>{0}: {1} {2} ab Berührung</translation>
  </message>
  <message>
    <source>{}; {}</source>
    <translation>{0}; {1}</translation>
  </message>
  <message>
    <source>{}; {} the limits</source>
    <translation>{0}; {1} der Grenzmaße</translation>
  </message>
  <message>
    <source>{}; {} {}</source>
    <translation>{}; {} {}</translation>
  </message>
  <message>
    <source>{}{} counts from the {} limit of {}, and {} has none</source>
    <translation>{0}{1} zählt ab dem Grenzmaß {2} von {3}, und {4} hat dort keines</translation>
  </message>
  <message>
    <source>{}{} needs a feature of size (a hole, a shaft, a slot or a tab), and {} is none</source>
    <translation>{}{} braucht ein Maßelement (Bohrung, Welle, Nut oder Steg), und {} ist keines</translation>
  </message>
  <message>
    <source>{}{} take {} of the {} allowed ({}): {}</source>
    <translation>{}{} beanspruchen {} der zulässigen {} ({}): {}</translation>
  </message>
  <message>
    <source>{}{} {}</source>
    <translation>{}{} {}</translation>
  </message>
  <message>
    <source>{}× {}</source>
    <translation>{0}× {1}</translation>
  </message>
  <message>
    <source>{}× {}: least clearance {}</source>
    <translation>{0}× {1}: Mindestspiel {2}</translation>
  </message>
  <message>
    <source>{}× ⌀{} ({})</source>
    <translation>{0}× ⌀{1} ({2})</translation>
  </message>
  <message>
    <source>±{}</source>
    <translation>±{0}</translation>
  </message>
  <message>
    <source>µm after a class applies to nothing: give the size in mm or in</source>
    <translation>µm nach einer Toleranzklasse bezieht sich auf nichts: Geben Sie das Maß in „mm“ oder „in“ an</translation>
  </message>
  <message>
    <source>µm from {}</source>
    <translation>µm ab {0}</translation>
  </message>
  <message>
    <source>Пр{} lacks its class: write it as in Пр{}₃ or Пр{}3. The press fit of class 2 is Пр</source>
    <translation>Bei Пр{0} fehlt die Klasse: Schreiben Sie etwa Пр{1}₃ oder Пр{2}3. Der Presssitz der Klasse 2 ist Пр</translation>
  </message>
  <message>
    <source>“{}” is not a datum such as A, A-B or B(M)</source>
    <translation>„{0}“ ist kein Bezug wie A, A-B oder B(M)</translation>
  </message>
  <message>
    <source>“{}” is not a fastener such as M6, 1/4-20, 6m6 or 6. {}</source>
    <translation>„{0}“ ist kein Verbindungselement wie M6, 1/4-20, 6m6 oder 6. {1}</translation>
  </message>
  <message>
    <source>“{}” is not a frame such as position | ⌀0.1 M | A | B</source>
    <translation>„{0}“ ist kein Toleranzrahmen wie position | ⌀0.1 M | A | B</translation>
  </message>
  <message>
    <source>“{}” is not a geometric characteristic. They are: {}</source>
    <translation>„{0}“ ist kein geometrisches Merkmal. Möglich sind: {1}</translation>
  </message>
  <message>
    <source>“{}” is not a length such as 0.12, 20 µm or 0.005 in</source>
    <translation>„{0}“ ist keine Länge wie 0.12, 20 µm oder 0.005 in</translation>
  </message>
  <message>
    <source>“{}” is not a roughness such as Ra 0.8, above 0 and up to {} µm</source>
    <translation>„{0}“ ist keine Rauheit wie Ra 0.8, über 0 bis {1} µm</translation>
  </message>
  <message>
    <source>“{}” is not the width of a zone in mm, such as 0.1, ⌀0.1 or 0.05/100</source>
    <translation>„{0}“ ist keine Zonenbreite in mm wie 0.1, ⌀0.1 oder 0.05/100</translation>
  </message>
  <message>
    <source>“{}” limits a stretch of no length</source>
    <translation>„{0}“ gilt für einen Abschnitt ohne Länge</translation>
  </message>
  <message>
    <source>“{}” may be one temperature or two. Use a point or a semicolon</source>
    <translation>„{0}“ kann eine Temperatur sein oder zwei. Verwenden Sie einen Punkt oder ein Semikolon</translation>
  </message>
  <message>
    <source>“{}” names no geometric class. They are {}</source>
    <translation>„{0}“ nennt keine Toleranzklasse für Form und Lage. Möglich sind {1}</translation>
  </message>
  <message>
    <source>• {}</source>
    <translation>• {0}</translation>
  </message>
  <message>
    <source>• {}: {}</source>
    <translation>• {}: {}</translation>
  </message>
  <message>
    <source>−lower/C, −upper/C</source>
    <translation>−unteres Abmaß/C, −oberes Abmaß/C</translation>
  </message>
  <message>
    <source>⌀{}</source>
    <translation>⌀{0}</translation>
  </message>
  <message>
    <source>⌀{} {}</source>
    <translation>⌀{0} {1}</translation>
  </message>
  <message>
    <source>⌀{} × {}</source>
    <translation>⌀{0} × {1}</translation>
  </message>
  <message>
    <source>⌀{} … ⌀{}, {}</source>
    <translation>⌀{} … ⌀{}, {}</translation>
  </message>
  <message>
    <source>Ⓔ belongs to the size, not to a frame: attach 20h7 Ⓔ</source>
    <translation>Ⓔ gehört zum Maß, nicht in einen Toleranzrahmen: Weisen Sie 20h7 Ⓔ zu</translation>
  </message>
  <message>
    <source>Ⓔ needs a hole, a shaft, a slot or a tab, not a cone</source>
    <translation>Ⓔ braucht eine Bohrung, eine Welle, eine Nut oder einen Steg, keinen Kegel</translation>
  </message>
  <message>
    <source>Ⓔ needs a whole hole or shaft, a slot or a tab, but {} has no opposite points. Leave Ⓔ out</source>
    <translation>Ⓔ braucht eine ganze Bohrung oder Welle, eine Nut oder einen Steg, {0} hat aber keine gegenüberliegenden Punkte. Lassen Sie Ⓔ weg</translation>
  </message>
  <message>
    <source>Ⓔ takes no tolerance: the size's own limits the form</source>
    <translation>Ⓔ hat keinen Toleranzwert: Die Maßtoleranz begrenzt die Form</translation>
  </message>
  <message>
    <source>Ⓜ and Ⓛ count from the limits of size, and {} has none declared</source>
    <translation>Ⓜ und Ⓛ gehen von den Grenzmaßen aus, und für {0} sind keine festgelegt</translation>
  </message>
  <message>
    <source>⚠ {}</source>
    <translation>⚠ {0}</translation>
  </message>
</context>
<context>
  <name>Tolerance</name>
  <message>
    <source>+, − or a sensitivity such as -0.5</source>
    <translation>+, − oder eine Empfindlichkeit wie -0.5</translation>
  </message>
  <message>
    <source>3D view</source>
    <translation>3D-Ansicht</translation>
  </message>
  <message>
    <source>A class in place of the recommended one</source>
    <translation>Eine Toleranzklasse anstelle der empfohlenen</translation>
  </message>
  <message>
    <source>A document that has tolerances keeps its own class.</source>
    <translation>Ein Dokument mit Toleranzen behält seine eigene Toleranzklasse.</translation>
  </message>
  <message>
    <source>A fit to check. Leave it empty to have one chosen</source>
    <translation>Eine zu prüfende Passung. Bleibt das Feld leer, wird eine gewählt</translation>
  </message>
  <message>
    <source>A fit, or deviations in mm. Preferred fits are listed in bold</source>
    <translation>Eine Passung oder Abmaße in mm. Vorzugspassungen sind fett dargestellt</translation>
  </message>
  <message>
    <source>A name without a folder goes beside the model</source>
    <translation>Ohne Ordnerangabe wird neben dem Modell gespeichert</translation>
  </message>
  <message>
    <source>A new shim that narrows the gap</source>
    <translation>Neue Scheibe, verengt den Spalt</translation>
  </message>
  <message>
    <source>A new shim that widens the gap</source>
    <translation>Neue Scheibe, weitet den Spalt</translation>
  </message>
  <message>
    <source>A size with its deviations, in mm</source>
    <translation>Ein Maß mit seinen Abmaßen, in mm</translation>
  </message>
  <message>
    <source>A thread, or a pin with its tolerance</source>
    <translation>Ein Gewinde oder ein Stift mit seiner Toleranz</translation>
  </message>
  <message>
    <source>A: to the nearest step</source>
    <translation>A: auf die nächste Stufe</translation>
  </message>
  <message>
    <source>Adapter sleeve</source>
    <translation>Spannhülse</translation>
  </message>
  <message>
    <source>Add</source>
    <translation>Hinzufügen</translation>
  </message>
  <message>
    <source>Add a link that is not in the model, such as a coating</source>
    <translation>Ein Glied hinzufügen, das nicht im Modell ist, etwa eine Beschichtung</translation>
  </message>
  <message>
    <source>Adopt tolerances</source>
    <translation>Toleranzen übernehmen</translation>
  </message>
  <message>
    <source>Adopted</source>
    <translation>Übernommen</translation>
  </message>
  <message>
    <source>Allocate an equal ISO grade</source>
    <translation>Gleichen IT-Grad verteilen</translation>
  </message>
  <message>
    <source>Allocate at least cost</source>
    <translation>Kostenoptimal verteilen</translation>
  </message>
  <message>
    <source>Allocate equal tolerances</source>
    <translation>Gleiche Toleranzen verteilen</translation>
  </message>
  <message>
    <source>Also give the seats the form and finish that they need</source>
    <translation>Den Sitzen auch die nötige Formtoleranz und Oberfläche zuweisen</translation>
  </message>
  <message>
    <source>Also on</source>
    <translation>Auch an</translation>
  </message>
  <message>
    <source>Aluminium alloy</source>
    <translation>Aluminiumlegierung</translation>
  </message>
  <message>
    <source>Angle</source>
    <translation>Winkel</translation>
  </message>
  <message>
    <source>Angular contact ball</source>
    <translation>Schrägkugellager</translation>
  </message>
  <message>
    <source>Angular contact thrust</source>
    <translation>Axial-Schrägkugellager</translation>
  </message>
  <message>
    <source>Annotate</source>
    <translation>Beschriften</translation>
  </message>
  <message>
    <source>Another link</source>
    <translation>Weiteres Glied</translation>
  </message>
  <message>
    <source>Any</source>
    <translation>Beliebig</translation>
  </message>
  <message>
    <source>Apply</source>
    <translation>Anwenden</translation>
  </message>
  <message>
    <source>Arrows</source>
    <translation>Pfeile</translation>
  </message>
  <message>
    <source>As designated</source>
    <translation>Wie angegeben</translation>
  </message>
  <message>
    <source>As stored</source>
    <translation>Wie gespeichert</translation>
  </message>
  <message>
    <source>As the file shows</source>
    <translation>Wie aus der Datei ersichtlich</translation>
  </message>
  <message>
    <source>Assemblies in a million that may fail</source>
    <translation>Zulässiger Ausschuss je Million Baugruppen</translation>
  </message>
  <message>
    <source>Assembly</source>
    <translation>Fügeart</translation>
  </message>
  <message>
    <source>Assign</source>
    <translation>Zuweisen</translation>
  </message>
  <message>
    <source>Assumed</source>
    <translation>Angenommen</translation>
  </message>
  <message>
    <source>At both limits (fits)</source>
    <translation>Beidseitig (Passungen)</translation>
  </message>
  <message>
    <source>At least</source>
    <translation>Mindestens</translation>
  </message>
  <message>
    <source>At most</source>
    <translation>Höchstens</translation>
  </message>
  <message>
    <source>At most, µm</source>
    <translation>Höchstens, µm</translation>
  </message>
  <message>
    <source>Attach</source>
    <translation>Zuweisen</translation>
  </message>
  <message>
    <source>Attach fit</source>
    <translation>Passung zuweisen</translation>
  </message>
  <message>
    <source>Attach form and roughness too</source>
    <translation>Auch Form und Rauheit zuweisen</translation>
  </message>
  <message>
    <source>Attach tolerance</source>
    <translation>Toleranz zuweisen</translation>
  </message>
  <message>
    <source>Automatic</source>
    <translation>Automatisch</translation>
  </message>
  <message>
    <source>Axial force</source>
    <translation>Axialkraft</translation>
  </message>
  <message>
    <source>Axial load only</source>
    <translation>Nur Axiallast</translation>
  </message>
  <message>
    <source>Axis</source>
    <translation>Achse</translation>
  </message>
  <message>
    <source>B: within the original limits</source>
    <translation>B: innerhalb der alten Grenzmaße</translation>
  </message>
  <message>
    <source>Ball thrust</source>
    <translation>Axial-Rillenkugellager</translation>
  </message>
  <message>
    <source>Bare tolerance</source>
    <translation>Toleranz ohne Vorzeichen</translation>
  </message>
  <message>
    <source>Basis</source>
    <translation>Basis</translation>
  </message>
  <message>
    <source>Bearing seat</source>
    <translation>Lagersitz</translation>
  </message>
  <message>
    <source>Bolt pattern</source>
    <translation>Lochbild</translation>
  </message>
  <message>
    <source>Bore d</source>
    <translation>Bohrung d</translation>
  </message>
  <message>
    <source>Bought</source>
    <translation>Kaufteil</translation>
  </message>
  <message>
    <source>Brass</source>
    <translation>Messing</translation>
  </message>
  <message>
    <source>Broken</source>
    <translation>Defekt</translation>
  </message>
  <message>
    <source>Bronze</source>
    <translation>Bronze</translation>
  </message>
  <message>
    <source>CSV, plain tables</source>
    <translation>CSV, einfache Tabellen</translation>
  </message>
  <message>
    <source>Cancel</source>
    <translation>Abbrechen</translation>
  </message>
  <message>
    <source>Chamfer</source>
    <translation>Fase</translation>
  </message>
  <message>
    <source>Changed in the model</source>
    <translation>Im Modell geändert</translation>
  </message>
  <message>
    <source>Characteristic</source>
    <translation>Merkmal</translation>
  </message>
  <message>
    <source>Check</source>
    <translation>Prüfen</translation>
  </message>
  <message>
    <source>Choose a method…</source>
    <translation>Methode wählen…</translation>
  </message>
  <message>
    <source>Choose fit</source>
    <translation>Passung wählen</translation>
  </message>
  <message>
    <source>Choose the file in a dialog</source>
    <translation>Die Datei in einem Dialog wählen</translation>
  </message>
  <message>
    <source>Circular run-out</source>
    <translation>Rund-/Planlauf</translation>
  </message>
  <message>
    <source>Class</source>
    <translation>Klasse</translation>
  </message>
  <message>
    <source>Class normal</source>
    <translation>Normal</translation>
  </message>
  <message>
    <source>Class of a size</source>
    <translation>Toleranzklasse eines Maßes</translation>
  </message>
  <message>
    <source>Class with deviations</source>
    <translation>Toleranzklasse mit Abmaßen</translation>
  </message>
  <message>
    <source>Clear</source>
    <translation>Leeren</translation>
  </message>
  <message>
    <source>Clearance hole</source>
    <translation>Durchgangsloch</translation>
  </message>
  <message>
    <source>Coaxiality</source>
    <translation>Koaxialität</translation>
  </message>
  <message>
    <source>Colour faces by state</source>
    <translation>Flächen nach Zustand färben</translation>
  </message>
  <message>
    <source>Colours</source>
    <translation>Farben</translation>
  </message>
  <message>
    <source>Colours the toleranced faces by their state</source>
    <translation>Färbt die tolerierten Flächen nach ihrem Zustand</translation>
  </message>
  <message>
    <source>Cone or cone fit</source>
    <translation>Kegel oder Kegelpassung</translation>
  </message>
  <message>
    <source>Conical interference fit</source>
    <translation>Kegelpressverband</translation>
  </message>
  <message>
    <source>Construction</source>
    <translation>Konstruktion</translation>
  </message>
  <message>
    <source>Cpk</source>
    <translation>Cpk</translation>
  </message>
  <message>
    <source>Cylindrical roller</source>
    <translation>Zylinderrollenlager</translation>
  </message>
  <message>
    <source>Cylindrical roller thrust</source>
    <translation>Axial-Zylinderrollenlager</translation>
  </message>
  <message>
    <source>Datum</source>
    <translation>Bezug</translation>
  </message>
  <message>
    <source>Declare</source>
    <translation>Festlegen</translation>
  </message>
  <message>
    <source>Deep groove ball</source>
    <translation>Rillenkugellager</translation>
  </message>
  <message>
    <source>Design</source>
    <translation>Auslegung</translation>
  </message>
  <message>
    <source>Design leaves it as it is</source>
    <translation>Bleibt bei der Auslegung unverändert</translation>
  </message>
  <message>
    <source>Deviations</source>
    <translation>Abmaße</translation>
  </message>
  <message>
    <source>Diameter</source>
    <translation>Durchmesser</translation>
  </message>
  <message>
    <source>Differ from another tolerance</source>
    <translation>Weichen von anderer Toleranz ab</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Richtung</translation>
  </message>
  <message>
    <source>Disagree with ISO 286</source>
    <translation>Widersprechen ISO 286</translation>
  </message>
  <message>
    <source>Displacement</source>
    <translation>Verschiebung</translation>
  </message>
  <message>
    <source>Distance to</source>
    <translation>Abstand zu</translation>
  </message>
  <message>
    <source>Distribution</source>
    <translation>Verteilung</translation>
  </message>
  <message>
    <source>Double-click to edit</source>
    <translation>Zum Bearbeiten doppelklicken</translation>
  </message>
  <message>
    <source>Double-click to type a tolerance</source>
    <translation>Doppelklicken, um eine Toleranz einzugeben</translation>
  </message>
  <message>
    <source>Draw stack-ups</source>
    <translation>Maßketten darstellen</translation>
  </message>
  <message>
    <source>Draw the stack-up's loop on the page</source>
    <translation>Den Maßplan der Maßkette auf das Blatt zeichnen</translation>
  </message>
  <message>
    <source>Draw their links as arrows</source>
    <translation>Ihre Glieder als Pfeile darstellen</translation>
  </message>
  <message>
    <source>Drawings</source>
    <translation>Zeichnungen</translation>
  </message>
  <message>
    <source>Draws the selected stack-up through its parts</source>
    <translation>Zeichnet die ausgewählte Maßkette durch ihre Teile</translation>
  </message>
  <message>
    <source>Ductile iron</source>
    <translation>Sphäroguss</translation>
  </message>
  <message>
    <source>Edge radius</source>
    <translation>Kantenradius</translation>
  </message>
  <message>
    <source>Edit part</source>
    <translation>Teil bearbeiten</translation>
  </message>
  <message>
    <source>Encoding</source>
    <translation>Kodierung</translation>
  </message>
  <message>
    <source>Enlarge deviations</source>
    <translation>Abmaße vergrößern</translation>
  </message>
  <message>
    <source>Exact</source>
    <translation>Exakt</translation>
  </message>
  <message>
    <source>Expansion</source>
    <translation>Ausdehnung</translation>
  </message>
  <message>
    <source>Expansion, µm/(m·K)</source>
    <translation>Ausdehnung, µm/(m·K)</translation>
  </message>
  <message>
    <source>Export report</source>
    <translation>Bericht exportieren</translation>
  </message>
  <message>
    <source>Face</source>
    <translation>Fläche</translation>
  </message>
  <message>
    <source>Fails</source>
    <translation>Nicht erfüllt</translation>
  </message>
  <message>
    <source>Fastener</source>
    <translation>Schraube/Stift</translation>
  </message>
  <message>
    <source>Fewest that pass</source>
    <translation>So wenige wie nötig</translation>
  </message>
  <message>
    <source>File</source>
    <translation>Datei</translation>
  </message>
  <message>
    <source>Find</source>
    <translation>Gesucht</translation>
  </message>
  <message>
    <source>Find fits</source>
    <translation>Passungen suchen</translation>
  </message>
  <message>
    <source>Fit</source>
    <translation>Passung</translation>
  </message>
  <message>
    <source>Fit finder</source>
    <translation>Passungsauswahl</translation>
  </message>
  <message>
    <source>Fit for a clearance</source>
    <translation>Passung für ein Spiel</translation>
  </message>
  <message>
    <source>Fit for an interference</source>
    <translation>Passung für ein Übermaß</translation>
  </message>
  <message>
    <source>Fit table</source>
    <translation>Passungstabelle</translation>
  </message>
  <message>
    <source>Fits</source>
    <translation>Passungen</translation>
  </message>
  <message>
    <source>Fitting at assembly</source>
    <translation>Einpassen bei der Montage</translation>
  </message>
  <message>
    <source>Fixed by</source>
    <translation>Lage durch</translation>
  </message>
  <message>
    <source>Fixed in the second hole</source>
    <translation>Fest in der zweiten Bohrung</translation>
  </message>
  <message>
    <source>Flatness</source>
    <translation>Ebenheit</translation>
  </message>
  <message>
    <source>Floating: clear of both holes</source>
    <translation>Lose: Spiel in beiden Bohrungen</translation>
  </message>
  <message>
    <source>For a bought part, whose tolerance cannot change</source>
    <translation>Für ein Kaufteil, dessen Toleranz nicht änderbar ist</translation>
  </message>
  <message>
    <source>Format</source>
    <translation>Format</translation>
  </message>
  <message>
    <source>Formula, if not the sum</source>
    <translation>Formel, falls nicht die Summe</translation>
  </message>
  <message>
    <source>Frame</source>
    <translation>Rahmen</translation>
  </message>
  <message>
    <source>Friction μ</source>
    <translation>Haftbeiwert μ</translation>
  </message>
  <message>
    <source>From</source>
    <translation>Von</translation>
  </message>
  <message>
    <source>From Pr/Cr</source>
    <translation>Aus Pr/Cr</translation>
  </message>
  <message>
    <source>From the zone's middle, in half zones</source>
    <translation>Von der Toleranzmitte aus, in halben Toleranzfeldern</translation>
  </message>
  <message>
    <source>Gap</source>
    <translation>Schließmaß</translation>
  </message>
  <message>
    <source>Gap when hot</source>
    <translation>Fügespiel</translation>
  </message>
  <message>
    <source>Gap without it</source>
    <translation>Spalt ohne sie</translation>
  </message>
  <message>
    <source>General</source>
    <translation>Allgemein</translation>
  </message>
  <message>
    <source>General tolerance</source>
    <translation>Allgemeintoleranz</translation>
  </message>
  <message>
    <source>General tolerances</source>
    <translation>Allgemeintoleranzen</translation>
  </message>
  <message>
    <source>Geometric class</source>
    <translation>Form und Lage</translation>
  </message>
  <message>
    <source>Geometric tolerance</source>
    <translation>Form- und Lagetoleranz</translation>
  </message>
  <message>
    <source>Give each hole of the pattern the same</source>
    <translation>Jeder Bohrung des Lochbilds dasselbe zuweisen</translation>
  </message>
  <message>
    <source>Give the links these tolerances</source>
    <translation>Den Gliedern diese Toleranzen geben</translation>
  </message>
  <message>
    <source>Give the part the tolerance that is assumed here</source>
    <translation>Dem Teil die hier angenommene Toleranz zuweisen</translation>
  </message>
  <message>
    <source>Grade</source>
    <translation>Toleranzgrad</translation>
  </message>
  <message>
    <source>Grey iron HT150, HT200</source>
    <translation>Grauguss HT150, HT200</translation>
  </message>
  <message>
    <source>Grey iron HT250, HT300</source>
    <translation>Grauguss HT250, HT300</translation>
  </message>
  <message>
    <source>Groups</source>
    <translation>Gruppen</translation>
  </message>
  <message>
    <source>HTML, to read in a browser</source>
    <translation>HTML, zum Lesen im Browser</translation>
  </message>
  <message>
    <source>Heavy</source>
    <translation>Hoch</translation>
  </message>
  <message>
    <source>Hole</source>
    <translation>Bohrung</translation>
  </message>
  <message>
    <source>Hole, shaft</source>
    <translation>Bohrung, Welle</translation>
  </message>
  <message>
    <source>Housing class</source>
    <translation>Klasse Gehäuse</translation>
  </message>
  <message>
    <source>How a drawing writes the tolerance of a size</source>
    <translation>Wie eine Zeichnung die Toleranz eines Maßes schreibt</translation>
  </message>
  <message>
    <source>How a drawing writes the two classes of a fit</source>
    <translation>Wie eine Zeichnung die beiden Toleranzklassen einer Passung schreibt</translation>
  </message>
  <message>
    <source>How far each mean may wander, in half zones</source>
    <translation>Wie weit jeder Mittelwert wandern darf, in halben Toleranzfeldern</translation>
  </message>
  <message>
    <source>How far the acceptance limits lie inside the limits</source>
    <translation>Wie weit die Annahmegrenzen innerhalb der Grenzmaße liegen</translation>
  </message>
  <message>
    <source>How many groups the parts are sorted into</source>
    <translation>In wie viele Gruppen die Teile sortiert werden</translation>
  </message>
  <message>
    <source>How many random assemblies to make</source>
    <translation>Wie viele zufällige Baugruppen simuliert werden</translation>
  </message>
  <message>
    <source>How much warmer than the operating temperature it runs, in K</source>
    <translation>Um wie viel das Teil wärmer als die Betriebstemperatur ist, in K</translation>
  </message>
  <message>
    <source>How parts spread over the zone</source>
    <translation>Wie die Teile über das Toleranzfeld streuen</translation>
  </message>
  <message>
    <source>How the converted limits are rounded</source>
    <translation>Wie die umgerechneten Grenzmaße gerundet werden</translation>
  </message>
  <message>
    <source>How the load moves, seen from the inner ring</source>
    <translation>Wie sich die Last relativ zum Innenring bewegt</translation>
  </message>
  <message>
    <source>How the load moves, seen from the outer ring</source>
    <translation>Wie sich die Last relativ zum Außenring bewegt</translation>
  </message>
  <message>
    <source>How the parts are joined</source>
    <translation>Wie die Teile gefügt werden</translation>
  </message>
  <message>
    <source>Hub</source>
    <translation>Nabe</translation>
  </message>
  <message>
    <source>Hub material</source>
    <translation>Nabenwerkstoff</translation>
  </message>
  <message>
    <source>Hub outside ⌀</source>
    <translation>Nabe außen ⌀</translation>
  </message>
  <message>
    <source>Hub α</source>
    <translation>Nabe α</translation>
  </message>
  <message>
    <source>Import…</source>
    <translation>Importieren…</translation>
  </message>
  <message>
    <source>In line</source>
    <translation>In einer Zeile</translation>
  </message>
  <message>
    <source>In the program for that kind of file</source>
    <translation>Im Programm für diesen Dateityp</translation>
  </message>
  <message>
    <source>In °C. Every check must pass at these too</source>
    <translation>In °C. Jede Prüfung muss auch bei diesen Temperaturen erfüllt sein</translation>
  </message>
  <message>
    <source>In µm/(m·K): about 12 for steel and 23 for aluminium</source>
    <translation>In µm/(m·K): etwa 12 für Stahl und 23 für Aluminium</translation>
  </message>
  <message>
    <source>Inch and millimetre</source>
    <translation>Zoll und Millimeter</translation>
  </message>
  <message>
    <source>Inner ring</source>
    <translation>Innenring</translation>
  </message>
  <message>
    <source>Inner size, +T/0</source>
    <translation>Innenmaß, +T/0</translation>
  </message>
  <message>
    <source>Inspection and gauges</source>
    <translation>Prüfung und Lehren</translation>
  </message>
  <message>
    <source>Inspection balloons</source>
    <translation>Prüfmerkmalnummern</translation>
  </message>
  <message>
    <source>Interference fit</source>
    <translation>Pressverband</translation>
  </message>
  <message>
    <source>It gives the values that are left empty</source>
    <translation>Liefert die Werte der leer gelassenen Felder</translation>
  </message>
  <message>
    <source>It measures</source>
    <translation>Sein Istmaß</translation>
  </message>
  <message>
    <source>It then counts as one rigid part, with fixed tolerances</source>
    <translation>Es zählt dann als ein starres Teil mit festen Toleranzen</translation>
  </message>
  <message>
    <source>Its class</source>
    <translation>Seine Klasse</translation>
  </message>
  <message>
    <source>Its label in the tree, on drawings and in reports</source>
    <translation>Die Bezeichnung in der Baumansicht, in Zeichnungen und Berichten</translation>
  </message>
  <message>
    <source>Its peaks are flattened, which costs interference</source>
    <translation>Die Rauheitsspitzen werden geglättet, was Übermaß kostet</translation>
  </message>
  <message>
    <source>Its size and tolerance in mm, such as 40 ±0.1 or 52h7</source>
    <translation>Maß und Toleranz in mm, etwa 40 ±0.1 oder 52h7</translation>
  </message>
  <message>
    <source>JSON, for other programs</source>
    <translation>JSON, für andere Programme</translation>
  </message>
  <message>
    <source>Judge by</source>
    <translation>Bewertung</translation>
  </message>
  <message>
    <source>Kind</source>
    <translation>Art</translation>
  </message>
  <message>
    <source>Label toleranced faces</source>
    <translation>Tolerierte Flächen beschriften</translation>
  </message>
  <message>
    <source>Labels</source>
    <translation>Texte</translation>
  </message>
  <message>
    <source>Labels the toleranced faces in the 3D view</source>
    <translation>Beschriftet die tolerierten Flächen in der 3D-Ansicht</translation>
  </message>
  <message>
    <source>Labels, colours and arrows need the package pivy.</source>
    <translation>Beschriftungen, Farben und Pfeile brauchen das Paket pivy.</translation>
  </message>
  <message>
    <source>Language</source>
    <translation>Sprache</translation>
  </message>
  <message>
    <source>Large diameter</source>
    <translation>Großer ⌀</translation>
  </message>
  <message>
    <source>Large radial load</source>
    <translation>Hohe Radiallast</translation>
  </message>
  <message>
    <source>Large ⌀</source>
    <translation>Großer ⌀</translation>
  </message>
  <message>
    <source>Least clearance</source>
    <translation>Mindestspiel</translation>
  </message>
  <message>
    <source>Least stock</source>
    <translation>Mindestzugabe</translation>
  </message>
  <message>
    <source>Leave it</source>
    <translation>Unverändert lassen</translation>
  </message>
  <message>
    <source>Length</source>
    <translation>Länge</translation>
  </message>
  <message>
    <source>Letter</source>
    <translation>Buchstabe</translation>
  </message>
  <message>
    <source>Light</source>
    <translation>Niedrig</translation>
  </message>
  <message>
    <source>Limits of size</source>
    <translation>Grenzmaße</translation>
  </message>
  <message>
    <source>Link</source>
    <translation>Glied</translation>
  </message>
  <message>
    <source>List each class on the page with its deviations</source>
    <translation>Jede Toleranzklasse des Blatts mit ihren Abmaßen auflisten</translation>
  </message>
  <message>
    <source>Load Pr</source>
    <translation>Last Pr</translation>
  </message>
  <message>
    <source>Load level</source>
    <translation>Belastung</translation>
  </message>
  <message>
    <source>Locating</source>
    <translation>Zentriersitz</translation>
  </message>
  <message>
    <source>Lower limit (skewed sizes)</source>
    <translation>Am Mindestmaß (schief verteilt)</translation>
  </message>
  <message>
    <source>Made first</source>
    <translation>Erstes Teil</translation>
  </message>
  <message>
    <source>Magnesium alloy</source>
    <translation>Magnesiumlegierung</translation>
  </message>
  <message>
    <source>Malleable iron</source>
    <translation>Temperguss</translation>
  </message>
  <message>
    <source>Margin</source>
    <translation>Schutzabstand</translation>
  </message>
  <message>
    <source>Matched fit</source>
    <translation>Paarungsfertigung</translation>
  </message>
  <message>
    <source>Mate's class</source>
    <translation>Klasse Gegenstück</translation>
  </message>
  <message>
    <source>Mating pairs</source>
    <translation>Paarungen</translation>
  </message>
  <message>
    <source>Maximum material (Ⓔ, Cp ≥ 1)</source>
    <translation>Maximum-Material (Ⓔ, Cp ≥ 1)</translation>
  </message>
  <message>
    <source>Maximum or least material requirement</source>
    <translation>Maximum- oder Minimum-Material-Bedingung</translation>
  </message>
  <message>
    <source>Mean shift</source>
    <translation>Mittelwertverschiebung</translation>
  </message>
  <message>
    <source>Measure to</source>
    <translation>Messen bis</translation>
  </message>
  <message>
    <source>Measured</source>
    <translation>Messwerte</translation>
  </message>
  <message>
    <source>Measurements</source>
    <translation>Messwerte</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Methode</translation>
  </message>
  <message>
    <source>Modelled with clearance</source>
    <translation>Mit Spiel modelliert</translation>
  </message>
  <message>
    <source>Monte Carlo</source>
    <translation>Monte Carlo</translation>
  </message>
  <message>
    <source>More</source>
    <translation>Mehr</translation>
  </message>
  <message>
    <source>Most clearance</source>
    <translation>Höchstspiel</translation>
  </message>
  <message>
    <source>Move</source>
    <translation>Übertragen</translation>
  </message>
  <message>
    <source>Must slide</source>
    <translation>Verschiebbar</translation>
  </message>
  <message>
    <source>Name</source>
    <translation>Name</translation>
  </message>
  <message>
    <source>Name of a link</source>
    <translation>Name eines Glieds</translation>
  </message>
  <message>
    <source>Near misses</source>
    <translation>Beinahe-Paarungen</translation>
  </message>
  <message>
    <source>Negative nominal</source>
    <translation>Negatives Nennmaß</translation>
  </message>
  <message>
    <source>Neither ring</source>
    <translation>Kein Ring</translation>
  </message>
  <message>
    <source>New documents</source>
    <translation>Neue Dokumente</translation>
  </message>
  <message>
    <source>No</source>
    <translation>Nein</translation>
  </message>
  <message>
    <source>None</source>
    <translation>Keine</translation>
  </message>
  <message>
    <source>None (no fit, or Cp ≥ 1)</source>
    <translation>Ohne (keine Passung oder Cp ≥ 1)</translation>
  </message>
  <message>
    <source>Normal</source>
    <translation>Normal</translation>
  </message>
  <message>
    <source>Normal (Gaussian)</source>
    <translation>Normal (Gauß)</translation>
  </message>
  <message>
    <source>Not read</source>
    <translation>Nicht gelesen</translation>
  </message>
  <message>
    <source>Not used</source>
    <translation>Nicht verwendet</translation>
  </message>
  <message>
    <source>Nothing: only look up</source>
    <translation>Nichts: nur nachschlagen</translation>
  </message>
  <message>
    <source>Number the annotations as the report's inspection sheet does</source>
    <translation>Die Beschriftungen wie im Prüfprotokoll des Berichts nummerieren</translation>
  </message>
  <message>
    <source>OK sets it for</source>
    <translation>OK setzt sie für</translation>
  </message>
  <message>
    <source>OST</source>
    <translation>OST</translation>
  </message>
  <message>
    <source>Old drawings (OST)</source>
    <translation>Alte Zeichnungen (OST)</translation>
  </message>
  <message>
    <source>One lost face, or everything on a part</source>
    <translation>Eine verlorene Fläche oder alles an einem Teil</translation>
  </message>
  <message>
    <source>Open example</source>
    <translation>Beispiel öffnen</translation>
  </message>
  <message>
    <source>Open it afterwards</source>
    <translation>Danach öffnen</translation>
  </message>
  <message>
    <source>Operating, °C</source>
    <translation>Betrieb, °C</translation>
  </message>
  <message>
    <source>Opposite wall</source>
    <translation>Gegenwand</translation>
  </message>
  <message>
    <source>Oscillating load</source>
    <translation>Pendellast</translation>
  </message>
  <message>
    <source>Other</source>
    <translation>Anderer</translation>
  </message>
  <message>
    <source>Other ring</source>
    <translation>Anderer Ring</translation>
  </message>
  <message>
    <source>Outer ring</source>
    <translation>Außenring</translation>
  </message>
  <message>
    <source>Outer size, 0/−T</source>
    <translation>Außenmaß, 0/−T</translation>
  </message>
  <message>
    <source>Outside D</source>
    <translation>Außen-⌀ D</translation>
  </message>
  <message>
    <source>PDF, to print and sign</source>
    <translation>PDF, zum Drucken und Unterschreiben</translation>
  </message>
  <message>
    <source>Page or view</source>
    <translation>Blatt oder Ansicht</translation>
  </message>
  <message>
    <source>Part</source>
    <translation>Teil</translation>
  </message>
  <message>
    <source>Passes</source>
    <translation>Erfüllt</translation>
  </message>
  <message>
    <source>Path</source>
    <translation>Pfad</translation>
  </message>
  <message>
    <source>Perpendicularity</source>
    <translation>Rechtwinkligkeit</translation>
  </message>
  <message>
    <source>Pin</source>
    <translation>Fixieren</translation>
  </message>
  <message>
    <source>Poisson's ratio</source>
    <translation>Querkontraktionszahl</translation>
  </message>
  <message>
    <source>Precision</source>
    <translation>Genauigkeit</translation>
  </message>
  <message>
    <source>Press</source>
    <translation>Presssitz</translation>
  </message>
  <message>
    <source>Press, then click a face in the 3D view</source>
    <translation>Drücken, dann eine Fläche in der 3D-Ansicht anklicken</translation>
  </message>
  <message>
    <source>Pressed dry</source>
    <translation>Trocken eingepresst</translation>
  </message>
  <message>
    <source>Pressed with oil</source>
    <translation>Geölt eingepresst</translation>
  </message>
  <message>
    <source>Preview</source>
    <translation>Vorschau</translation>
  </message>
  <message>
    <source>Purpose</source>
    <translation>Zweck</translation>
  </message>
  <message>
    <source>RSS</source>
    <translation>RSS</translation>
  </message>
  <message>
    <source>Rank</source>
    <translation>Rang</translation>
  </message>
  <message>
    <source>Rating Cr</source>
    <translation>Tragzahl Cr</translation>
  </message>
  <message>
    <source>Rayleigh</source>
    <translation>Rayleigh</translation>
  </message>
  <message>
    <source>Re-attach</source>
    <translation>Neu zuweisen</translation>
  </message>
  <message>
    <source>Reading the model</source>
    <translation>Modell wird gelesen</translation>
  </message>
  <message>
    <source>Rejects</source>
    <translation>Ausschuss</translation>
  </message>
  <message>
    <source>Removal</source>
    <translation>Abtrag</translation>
  </message>
  <message>
    <source>Remove this link</source>
    <translation>Dieses Glied entfernen</translation>
  </message>
  <message>
    <source>Replace the links with those of a CSV or XLSX file</source>
    <translation>Die Glieder durch die einer CSV- oder XLSX-Datei ersetzen</translation>
  </message>
  <message>
    <source>Required</source>
    <translation>Gefordert</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>Ergebnis</translation>
  </message>
  <message>
    <source>Ring</source>
    <translation>Ring</translation>
  </message>
  <message>
    <source>Rise, K</source>
    <translation>Übertemp., K</translation>
  </message>
  <message>
    <source>Rotating load</source>
    <translation>Umfangslast</translation>
  </message>
  <message>
    <source>Roughness</source>
    <translation>Rauheit</translation>
  </message>
  <message>
    <source>Run Monte Carlo</source>
    <translation>Monte Carlo starten</translation>
  </message>
  <message>
    <source>Running</source>
    <translation>Laufsitz</translation>
  </message>
  <message>
    <source>Safety on slip</source>
    <translation>Rutschsicherheit</translation>
  </message>
  <message>
    <source>Seat</source>
    <translation>Sitz</translation>
  </message>
  <message>
    <source>Second datum</source>
    <translation>Zweiter Bezug</translation>
  </message>
  <message>
    <source>Second face</source>
    <translation>Zweite Fläche</translation>
  </message>
  <message>
    <source>Second hole</source>
    <translation>2. Bohrung</translation>
  </message>
  <message>
    <source>Select a bearing or the like in the tree. Its solids then count as one part</source>
    <translation>Wählen Sie ein Lager o. Ä. in der Baumansicht. Seine Festkörper zählen dann als ein Teil</translation>
  </message>
  <message>
    <source>Select a face</source>
    <translation>Wählen Sie eine Fläche</translation>
  </message>
  <message>
    <source>Selective assembly</source>
    <translation>Auswahlpaarung</translation>
  </message>
  <message>
    <source>Self-aligning ball</source>
    <translation>Pendelkugellager</translation>
  </message>
  <message>
    <source>Set TechDraw's preference “Tolerance text scale” to 0.8, for all your drawings</source>
    <translation>Setzt die TechDraw-Einstellung „Toleranztext-Maßstab“ für alle Ihre Zeichnungen auf 0.8</translation>
  </message>
  <message>
    <source>Set of shims</source>
    <translation>Passscheibensatz</translation>
  </message>
  <message>
    <source>Set temperatures</source>
    <translation>Temperaturen festlegen</translation>
  </message>
  <message>
    <source>Sets the ending of the file's name</source>
    <translation>Legt die Endung des Dateinamens fest</translation>
  </message>
  <message>
    <source>Shaft</source>
    <translation>Welle</translation>
  </message>
  <message>
    <source>Shaft bore ⌀</source>
    <translation>Welle innen ⌀</translation>
  </message>
  <message>
    <source>Shaft class</source>
    <translation>Klasse Welle</translation>
  </message>
  <message>
    <source>Shaft material</source>
    <translation>Wellenwerkstoff</translation>
  </message>
  <message>
    <source>Shaft α</source>
    <translation>Welle α</translation>
  </message>
  <message>
    <source>Share</source>
    <translation>Anteil</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Blechdicke</translation>
  </message>
  <message>
    <source>Sheet with the links</source>
    <translation>Tabellenblatt mit den Gliedern</translation>
  </message>
  <message>
    <source>Shift</source>
    <translation>Verschiebung</translation>
  </message>
  <message>
    <source>Shim</source>
    <translation>Passscheibe</translation>
  </message>
  <message>
    <source>Shim tolerance</source>
    <translation>Scheibentoleranz</translation>
  </message>
  <message>
    <source>Shocks</source>
    <translation>Stöße</translation>
  </message>
  <message>
    <source>Shorter leg</source>
    <translation>Kürzerer Schenkel</translation>
  </message>
  <message>
    <source>Show the values that have defaults</source>
    <translation>Die Werte mit Vorgaben anzeigen</translation>
  </message>
  <message>
    <source>Show what passes, fails or is broken</source>
    <translation>Zeigen, was erfüllt, nicht erfüllt oder defekt ist</translation>
  </message>
  <message>
    <source>Shrunk</source>
    <translation>Geschrumpft</translation>
  </message>
  <message>
    <source>Side</source>
    <translation>Seite</translation>
  </message>
  <message>
    <source>Size</source>
    <translation>Maß</translation>
  </message>
  <message>
    <source>Sizes</source>
    <translation>Maße</translation>
  </message>
  <message>
    <source>Sizes in mm, with spaces or semicolons between them</source>
    <translation>Maße in mm, durch Leerzeichen oder Semikolons getrennt</translation>
  </message>
  <message>
    <source>Skewed, external size</source>
    <translation>Schief, Außenmaß</translation>
  </message>
  <message>
    <source>Skewed, internal size</source>
    <translation>Schief, Innenmaß</translation>
  </message>
  <message>
    <source>Sleeve</source>
    <translation>Hülse</translation>
  </message>
  <message>
    <source>Sleeve bore ⌀</source>
    <translation>Hülse innen ⌀</translation>
  </message>
  <message>
    <source>Sleeve's fit</source>
    <translation>Hülsenpassung</translation>
  </message>
  <message>
    <source>Sliding</source>
    <translation>Gleitsitz</translation>
  </message>
  <message>
    <source>Solve one link</source>
    <translation>Ein Glied berechnen</translation>
  </message>
  <message>
    <source>Spherical roller</source>
    <translation>Pendelrollenlager</translation>
  </message>
  <message>
    <source>Spherical roller thrust</source>
    <translation>Axial-Pendelrollenlager</translation>
  </message>
  <message>
    <source>Split housing</source>
    <translation>Gehäuse geteilt</translation>
  </message>
  <message>
    <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
    <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
  </message>
  <message>
    <source>Stack-up</source>
    <translation>Maßkette</translation>
  </message>
  <message>
    <source>Stacked</source>
    <translation>Übereinander</translation>
  </message>
  <message>
    <source>Stamping: angles</source>
    <translation>Stanzteil: Winkel</translation>
  </message>
  <message>
    <source>Stamping: form, position</source>
    <translation>Stanzteil: Form, Lage</translation>
  </message>
  <message>
    <source>Stamping: sizes</source>
    <translation>Stanzteil: Maße</translation>
  </message>
  <message>
    <source>Standard</source>
    <translation>Norm</translation>
  </message>
  <message>
    <source>Stationary load</source>
    <translation>Punktlast</translation>
  </message>
  <message>
    <source>Statistical</source>
    <translation>Statistisch</translation>
  </message>
  <message>
    <source>Steel</source>
    <translation>Stahl</translation>
  </message>
  <message>
    <source>Straightness</source>
    <translation>Geradheit</translation>
  </message>
  <message>
    <source>Such as sqrt(X^2 + Y^2), for links X and Y</source>
    <translation>Etwa sqrt(X^2 + Y^2) für die Glieder X und Y</translation>
  </message>
  <message>
    <source>Surface</source>
    <translation>Mantelfläche</translation>
  </message>
  <message>
    <source>Symmetry</source>
    <translation>Symmetrie</translation>
  </message>
  <message>
    <source>Take as a contact</source>
    <translation>Als Kontakt werten</translation>
  </message>
  <message>
    <source>Take these tolerances. OK stores them</source>
    <translation>Diese Toleranzen übernehmen. OK speichert sie</translation>
  </message>
  <message>
    <source>Takes the rest</source>
    <translation>Erhält den Rest</translation>
  </message>
  <message>
    <source>Takes the zone's width from the standard's table</source>
    <translation>Übernimmt die Zonenbreite aus der Tabelle der Norm</translation>
  </message>
  <message>
    <source>Taper</source>
    <translation>Verjüngung</translation>
  </message>
  <message>
    <source>Tapered roller</source>
    <translation>Kegelrollenlager</translation>
  </message>
  <message>
    <source>Tapered roller thrust</source>
    <translation>Axial-Kegelrollenlager</translation>
  </message>
  <message>
    <source>Temperatures</source>
    <translation>Temperaturen</translation>
  </message>
  <message>
    <source>Tensile strength</source>
    <translation>Zugfestigkeit</translation>
  </message>
  <message>
    <source>That of one cone, or the fit of two</source>
    <translation>Die Toleranz eines Kegels oder die Passung zweier Kegel</translation>
  </message>
  <message>
    <source>That of the measuring instrument</source>
    <translation>Die Messunsicherheit des Messmittels</translation>
  </message>
  <message>
    <source>That of the notes and tables on the page</source>
    <translation>Die Sprache der Hinweise und Tabellen auf dem Blatt</translation>
  </message>
  <message>
    <source>That of the report. JSON is always English</source>
    <translation>Die Sprache des Berichts. JSON ist immer englisch</translation>
  </message>
  <message>
    <source>The basic dynamic radial load rating</source>
    <translation>Die dynamische radiale Tragzahl</translation>
  </message>
  <message>
    <source>The bearing's tolerance class</source>
    <translation>Die Toleranzklasse des Lagers</translation>
  </message>
  <message>
    <source>The bore of a hollow shaft</source>
    <translation>Die Bohrung einer Hohlwelle</translation>
  </message>
  <message>
    <source>The bore of a sleeve between shaft and hub</source>
    <translation>Die Bohrung einer Hülse zwischen Welle und Nabe</translation>
  </message>
  <message>
    <source>The bore of the bearing</source>
    <translation>Die Bohrung des Lagers</translation>
  </message>
  <message>
    <source>The change of diameter over the length</source>
    <translation>Die Durchmesseränderung bezogen auf die Länge</translation>
  </message>
  <message>
    <source>The class of sizes that have no tolerance</source>
    <translation>Die Toleranzklasse für Maße ohne Toleranzangabe</translation>
  </message>
  <message>
    <source>The class of the part that is made first</source>
    <translation>Die Toleranzklasse des zuerst gefertigten Teils</translation>
  </message>
  <message>
    <source>The class of the part that is made to suit</source>
    <translation>Die Toleranzklasse des Teils, das angepasst wird</translation>
  </message>
  <message>
    <source>The class of undeclared form and position</source>
    <translation>Die Toleranzklasse für Form und Lage ohne Angabe</translation>
  </message>
  <message>
    <source>The clearance that is required. Interference is negative</source>
    <translation>Das geforderte Spiel. Übermaß ist negativ</translation>
  </message>
  <message>
    <source>The clearance that is wanted while joining</source>
    <translation>Das gewünschte Spiel beim Fügen</translation>
  </message>
  <message>
    <source>The coefficient of friction in the joint</source>
    <translation>Der Haftbeiwert in der Fuge</translation>
  </message>
  <message>
    <source>The coefficient of thermal expansion</source>
    <translation>Der Wärmeausdehnungskoeffizient</translation>
  </message>
  <message>
    <source>The coefficient of thermal expansion in µm/(m·K)</source>
    <translation>Der Wärmeausdehnungskoeffizient in µm/(m·K)</translation>
  </message>
  <message>
    <source>The datum that the zone is held to</source>
    <translation>Der Bezug, an dem die Toleranzzone ausgerichtet ist</translation>
  </message>
  <message>
    <source>The direction in which the gap is measured</source>
    <translation>Die Richtung, in der der Spalt gemessen wird</translation>
  </message>
  <message>
    <source>The document</source>
    <translation>Das Dokument</translation>
  </message>
  <message>
    <source>The equivalent dynamic radial load</source>
    <translation>Die dynamische äquivalente Radiallast</translation>
  </message>
  <message>
    <source>The factor on the load that the joint must hold</source>
    <translation>Das Vielfache der Last, das der Verband halten muss</translation>
  </message>
  <message>
    <source>The fit of that sleeve on the shaft</source>
    <translation>Die Passung dieser Hülse auf der Welle</translation>
  </message>
  <message>
    <source>The fit that the matched parts must keep to</source>
    <translation>Die Passung, die die gepaarten Teile einhalten müssen</translation>
  </message>
  <message>
    <source>The force along the axis, with the torque</source>
    <translation>Die Axialkraft, die zusammen mit dem Drehmoment wirkt</translation>
  </message>
  <message>
    <source>The hole that the fastener passes through</source>
    <translation>Die Bohrung, durch die das Verbindungselement geht</translation>
  </message>
  <message>
    <source>The joint's diameter; of a cone, at its large end</source>
    <translation>Der Fugendurchmesser; beim Kegel am großen Ende</translation>
  </message>
  <message>
    <source>The largest clearance. Interference is negative</source>
    <translation>Das Höchstspiel. Übermaß ist negativ</translation>
  </message>
  <message>
    <source>The least that fitting must remove, in mm</source>
    <translation>Der Mindestabtrag beim Einpassen, in mm</translation>
  </message>
  <message>
    <source>The length along the axis</source>
    <translation>Die Länge entlang der Achse</translation>
  </message>
  <message>
    <source>The link that the fields below describe</source>
    <translation>Das Glied, das die Felder darunter beschreiben</translation>
  </message>
  <message>
    <source>The link to work out</source>
    <translation>Das zu berechnende Glied</translation>
  </message>
  <message>
    <source>The load, compared with the bearing's rating</source>
    <translation>Die Last im Verhältnis zur Tragzahl des Lagers</translation>
  </message>
  <message>
    <source>The lost face that is marked</source>
    <translation>Die markierte verlorene Fläche</translation>
  </message>
  <message>
    <source>The method that decides whether it passes</source>
    <translation>Die Methode, die über das Ergebnis entscheidet</translation>
  </message>
  <message>
    <source>The name of the new link</source>
    <translation>Der Name des neuen Glieds</translation>
  </message>
  <message>
    <source>The nearest ISO class</source>
    <translation>Die nächste ISO-Klasse</translation>
  </message>
  <message>
    <source>The old limits</source>
    <translation>Die alten Grenzmaße</translation>
  </message>
  <message>
    <source>The one with H or h</source>
    <translation>Das Teil mit H oder h</translation>
  </message>
  <message>
    <source>The outside diameter of the bearing</source>
    <translation>Der Außendurchmesser des Lagers</translation>
  </message>
  <message>
    <source>The outside diameter of the hub around the joint</source>
    <translation>Der Außendurchmesser der Nabe im Bereich der Fuge</translation>
  </message>
  <message>
    <source>The part that is finished and measured first</source>
    <translation>Das Teil, das zuerst gefertigt und gemessen wird</translation>
  </message>
  <message>
    <source>The pinned path</source>
    <translation>Der fixierte Pfad</translation>
  </message>
  <message>
    <source>The process capability. At 1 the zone is ±3σ</source>
    <translation>Die Prozessfähigkeit. Bei 1 entspricht das Toleranzfeld ±3σ</translation>
  </message>
  <message>
    <source>The range that passes. A number may end in mm, µm or in</source>
    <translation>Der zulässige Bereich. Auf eine Zahl darf „mm“, „µm“ oder „in“ folgen</translation>
  </message>
  <message>
    <source>The ring that must be free to move along the axis</source>
    <translation>Der Ring, der axial verschiebbar sein muss</translation>
  </message>
  <message>
    <source>The sheet that holds the links</source>
    <translation>Das Tabellenblatt, das die Glieder enthält</translation>
  </message>
  <message>
    <source>The size to work from. A selected face fills it in</source>
    <translation>Das Ausgangsmaß. Eine ausgewählte Fläche trägt es ein</translation>
  </message>
  <message>
    <source>The sleeve under a bearing with a tapered bore</source>
    <translation>Die Hülse unter einem Lager mit kegeliger Bohrung</translation>
  </message>
  <message>
    <source>The smallest clearance. Interference is negative</source>
    <translation>Das Mindestspiel. Übermaß ist negativ</translation>
  </message>
  <message>
    <source>The standard of general tolerances</source>
    <translation>Die Norm der Allgemeintoleranzen</translation>
  </message>
  <message>
    <source>The stress at which the part starts to yield</source>
    <translation>Die Spannung, bei der das Teil zu fließen beginnt</translation>
  </message>
  <message>
    <source>The thickness of a stamping's sheet</source>
    <translation>Die Blechdicke eines Stanzteils</translation>
  </message>
  <message>
    <source>The tolerance of sizes that have none</source>
    <translation>Die Toleranz der Maße ohne Toleranzangabe</translation>
  </message>
  <message>
    <source>The tolerance that this part is made to, in mm</source>
    <translation>Die Fertigungstoleranz dieses Teils, in mm</translation>
  </message>
  <message>
    <source>The torque that the joint must carry</source>
    <translation>Das Drehmoment, das der Verband übertragen muss</translation>
  </message>
  <message>
    <source>The type of bearing</source>
    <translation>Die Bauart des Lagers</translation>
  </message>
  <message>
    <source>The unit of the numbers that state none</source>
    <translation>Die Einheit der Zahlen ohne eigene Angabe</translation>
  </message>
  <message>
    <source>The way to meet the requirement</source>
    <translation>Wie die Forderung erfüllt werden soll</translation>
  </message>
  <message>
    <source>The whole document, or one part</source>
    <translation>Das ganze Dokument oder ein Teil</translation>
  </message>
  <message>
    <source>The zone is a cylinder</source>
    <translation>Die Toleranzzone ist ein Zylinder</translation>
  </message>
  <message>
    <source>The zone's width in mm, optionally for each length</source>
    <translation>Die Zonenbreite in mm, wahlweise je Bezugslänge</translation>
  </message>
  <message>
    <source>Third datum</source>
    <translation>Dritter Bezug</translation>
  </message>
  <message>
    <source>To</source>
    <translation>Bis</translation>
  </message>
  <message>
    <source>Tolerance</source>
    <translation>Toleranz</translation>
  </message>
  <message>
    <source>Tolerance results</source>
    <translation>Toleranzergebnisse</translation>
  </message>
  <message>
    <source>Topic</source>
    <translation>Thema</translation>
  </message>
  <message>
    <source>Torque</source>
    <translation>Drehmoment</translation>
  </message>
  <message>
    <source>Treat as one bought part</source>
    <translation>Als ein Kaufteil behandeln</translation>
  </message>
  <message>
    <source>Treat selected part as one bought part</source>
    <translation>Auswahl als ein Kaufteil behandeln</translation>
  </message>
  <message>
    <source>Triangular</source>
    <translation>Dreieck</translation>
  </message>
  <message>
    <source>Truncated normal</source>
    <translation>Normal, gestutzt</translation>
  </message>
  <message>
    <source>Type</source>
    <translation>Bauart</translation>
  </message>
  <message>
    <source>Type or import links instead</source>
    <translation>Glieder eingeben oder importieren</translation>
  </message>
  <message>
    <source>Typed stack-up</source>
    <translation>Manuelle Maßkette</translation>
  </message>
  <message>
    <source>Uncertainty</source>
    <translation>Unsicherheit</translation>
  </message>
  <message>
    <source>Uniform</source>
    <translation>Rechteck</translation>
  </message>
  <message>
    <source>Unit of the file, else mm</source>
    <translation>Einheit der Datei, sonst mm</translation>
  </message>
  <message>
    <source>Unpin</source>
    <translation>Lösen</translation>
  </message>
  <message>
    <source>Unsigned lower</source>
    <translation>Unteres Abmaß ohne Vorzeichen</translation>
  </message>
  <message>
    <source>Upper limit (skewed sizes)</source>
    <translation>Am Höchstmaß (schief verteilt)</translation>
  </message>
  <message>
    <source>What OK gives the selected faces</source>
    <translation>Was OK den ausgewählten Flächen zuweist</translation>
  </message>
  <message>
    <source>What sets the cones' position along the axis</source>
    <translation>Was die axiale Lage der Kegel festlegt</translation>
  </message>
  <message>
    <source>What the fit has to do</source>
    <translation>Was die Passung leisten soll</translation>
  </message>
  <message>
    <source>What the frame controls</source>
    <translation>Was der Toleranzrahmen toleriert</translation>
  </message>
  <message>
    <source>What to look for</source>
    <translation>Wonach gesucht wird</translation>
  </message>
  <message>
    <source>What to work out or look up</source>
    <translation>Was berechnet oder nachgeschlagen wird</translation>
  </message>
  <message>
    <source>What was measured on the finished part</source>
    <translation>Das am fertigen Teil gemessene Maß</translation>
  </message>
  <message>
    <source>Where the annotations go</source>
    <translation>Wo die Beschriftungen eingetragen werden</translation>
  </message>
  <message>
    <source>Whether a large radial load acts too</source>
    <translation>Ob zusätzlich eine hohe Radiallast wirkt</translation>
  </message>
  <message>
    <source>Whether a round face counts by its axis or its flank</source>
    <translation>Ob eine runde Fläche mit ihrer Achse oder ihrem Mantel zählt</translation>
  </message>
  <message>
    <source>Whether it is the size of the hole or of the shaft</source>
    <translation>Ob es das Maß der Bohrung oder der Welle ist</translation>
  </message>
  <message>
    <source>Whether it widens or narrows the gap</source>
    <translation>Ob es das Schließmaß vergrößert oder verkleinert</translation>
  </message>
  <message>
    <source>Whether the bearing takes shock loads</source>
    <translation>Ob das Lager Stöße aufnimmt</translation>
  </message>
  <message>
    <source>Whether the hole is H, or the shaft is h</source>
    <translation>Einheitsbohrung (H) oder Einheitswelle (h)</translation>
  </message>
  <message>
    <source>Whether the housing is in two halves</source>
    <translation>Ob das Gehäuse aus zwei Hälften besteht</translation>
  </message>
  <message>
    <source>Whether the other ring's seat gets its fit too</source>
    <translation>Ob auch der Sitz des anderen Rings seine Passung erhält</translation>
  </message>
  <message>
    <source>Which case of the standard applies</source>
    <translation>Welcher Fall der Norm gilt</translation>
  </message>
  <message>
    <source>Which is the bearing?</source>
    <translation>Welches Teil ist das Lager?</translation>
  </message>
  <message>
    <source>Which of the bearing's rings sits here</source>
    <translation>Welcher Lagerring hier sitzt</translation>
  </message>
  <message>
    <source>Withdrawal sleeve</source>
    <translation>Abziehhülse</translation>
  </message>
  <message>
    <source>Worst case</source>
    <translation>Worst Case</translation>
  </message>
  <message>
    <source>Write each tolerance beside its face</source>
    <translation>Jede Toleranz neben ihre Fläche schreiben</translation>
  </message>
  <message>
    <source>XLSX, a workbook with formulas</source>
    <translation>XLSX, Arbeitsmappe mit Formeln</translation>
  </message>
  <message>
    <source>Yes</source>
    <translation>Ja</translation>
  </message>
  <message>
    <source>Yield strength</source>
    <translation>Streckgrenze</translation>
  </message>
  <message>
    <source>Young's modulus</source>
    <translation>Elastizitätsmodul</translation>
  </message>
  <message>
    <source>Zone, mm</source>
    <translation>Zone, mm</translation>
  </message>
  <message>
    <source>as the link</source>
    <translation>wie das Glied</translation>
  </message>
  <message>
    <source>as the standard gives</source>
    <translation>nach Norm</translation>
  </message>
  <message>
    <source>bent</source>
    <translation>gebogen</translation>
  </message>
  <message>
    <source>blanked</source>
    <translation>gestanzt</translation>
  </message>
  <message>
    <source>coarse</source>
    <translation>grob</translation>
  </message>
  <message>
    <source>common</source>
    <translation>üblich</translation>
  </message>
  <message>
    <source>cut</source>
    <translation>geschnitten</translation>
  </message>
  <message>
    <source>drift</source>
    <translation>Drift</translation>
  </message>
  <message>
    <source>fine</source>
    <translation>fein</translation>
  </message>
  <message>
    <source>formed</source>
    <translation>umgeformt</translation>
  </message>
  <message>
    <source>from its material</source>
    <translation>aus dem Material</translation>
  </message>
  <message>
    <source>from the table</source>
    <translation>aus der Tabelle</translation>
  </message>
  <message>
    <source>general tolerance, or H8</source>
    <translation>Allgemeintoleranz oder H8</translation>
  </message>
  <message>
    <source>half: 0.1 is ±0.1</source>
    <translation>half: 0.1 ist ±0.1</translation>
  </message>
  <message>
    <source>maximum</source>
    <translation>Maximum</translation>
  </message>
  <message>
    <source>medium</source>
    <translation>mittel</translation>
  </message>
  <message>
    <source>minimum</source>
    <translation>Minimum</translation>
  </message>
  <message>
    <source>minus: 0.02 is -0.02</source>
    <translation>minus: 0.02 ist -0.02</translation>
  </message>
  <message>
    <source>negative: interference</source>
    <translation>negativ: Übermaß</translation>
  </message>
  <message>
    <source>plus: 0.02 is +0.02</source>
    <translation>plus: 0.02 ist +0.02</translation>
  </message>
  <message>
    <source>preferred</source>
    <translation>bevorzugt</translation>
  </message>
  <message>
    <source>signed: deviations belong to -20</source>
    <translation>signed: Abmaße gehören zu -20</translation>
  </message>
  <message>
    <source>size: deviations belong to 20</source>
    <translation>size: Abmaße gehören zu 20</translation>
  </message>
  <message>
    <source>the widest, or f7</source>
    <translation>die gröbste oder f7</translation>
  </message>
  <message>
    <source>typed</source>
    <translation>eingegeben</translation>
  </message>
  <message>
    <source>very coarse</source>
    <translation>sehr grob</translation>
  </message>
  <message>
    <source>whole: 0.1 is ±0.05</source>
    <translation>whole: 0.1 ist ±0.05</translation>
  </message>
</context>
<context>
  <name>Tolerance_Adopt</name>
  <message>
    <source>Adopt tolerances</source>
    <translation>Toleranzen übernehmen</translation>
  </message>
  <message>
    <source>Reads the tolerances on a TechDraw page or view into the model</source>
    <translation>Übernimmt die Toleranzen eines TechDraw-Blatts oder einer Ansicht ins Modell</translation>
  </message>
</context>
<context>
  <name>Tolerance_Annotate</name>
  <message>
    <source>Annotate</source>
    <translation>Beschriften</translation>
  </message>
  <message>
    <source>Puts the tolerances on a TechDraw page or view, or updates them</source>
    <translation>Trägt die Toleranzen in ein TechDraw-Blatt oder eine Ansicht ein oder aktualisiert sie</translation>
  </message>
</context>
<context>
  <name>Tolerance_AttachFit</name>
  <message>
    <source>Attach fit</source>
    <translation>Passung zuweisen</translation>
  </message>
  <message>
    <source>Gives a hole and its shaft a fit such as H7/g6</source>
    <translation>Weist einer Bohrung und ihrer Welle eine Passung wie H7/g6 zu</translation>
  </message>
</context>
<context>
  <name>Tolerance_AttachTolerance</name>
  <message>
    <source>Attach tolerance</source>
    <translation>Toleranz zuweisen</translation>
  </message>
  <message>
    <source>Gives a tolerance to a hole, a shaft, a radius, or a distance or an angle on a part</source>
    <translation>Gibt einer Bohrung, einer Welle, einem Radius, einem Abstand oder einem Winkel an einem Teil eine Toleranz</translation>
  </message>
</context>
<context>
  <name>Tolerance_Check</name>
  <message>
    <source>Check</source>
    <translation>Prüfen</translation>
  </message>
  <message>
    <source>Shows the state of every tolerance, fit and stack-up</source>
    <translation>Zeigt den Zustand jeder Toleranz, Passung und Maßkette</translation>
  </message>
</context>
<context>
  <name>Tolerance_ChooseFit</name>
  <message>
    <source>Choose fit</source>
    <translation>Passung wählen</translation>
  </message>
  <message>
    <source>Finds the fit for a clearance, a torque or a bearing, and looks up the standards</source>
    <translation>Findet die Passung für ein Spiel, ein Drehmoment oder ein Lager und schlägt in den Normen nach</translation>
  </message>
</context>
<context>
  <name>Tolerance_ExportReport</name>
  <message>
    <source>Export report</source>
    <translation>Bericht exportieren</translation>
  </message>
  <message>
    <source>Writes the results of a check to a file</source>
    <translation>Schreibt die Ergebnisse einer Prüfung in eine Datei</translation>
  </message>
</context>
<context>
  <name>Tolerance_FindFits</name>
  <message>
    <source>Find fits</source>
    <translation>Passungen suchen</translation>
  </message>
  <message>
    <source>Lists the holes and shafts that mate, and gives many one fit</source>
    <translation>Listet gepaarte Bohrungen und Wellen auf und weist mehreren zugleich eine Passung zu</translation>
  </message>
</context>
<context>
  <name>Tolerance_Geometric</name>
  <message>
    <source>Geometric tolerance</source>
    <translation>Form- und Lagetoleranz</translation>
  </message>
  <message>
    <source>Gives a face a feature control frame, a datum, a roughness or an exact dimension</source>
    <translation>Weist einer Fläche einen Toleranzrahmen, einen Bezug, eine Rauheit oder ein theoretisch exaktes Maß zu</translation>
  </message>
</context>
<context>
  <name>Tolerance_NewStackup</name>
  <message>
    <source>Finds and adds up the sizes that decide a gap between two faces</source>
    <translation>Findet und summiert die Maße, die den Spalt zwischen zwei Flächen bestimmen</translation>
  </message>
  <message>
    <source>New stack-up</source>
    <translation>Neue Maßkette</translation>
  </message>
</context>
<context>
  <name>Tolerance_OpenExample</name>
  <message>
    <source>Builds a gearbox stage with fits, a stack-up and a drawing</source>
    <translation>Erstellt eine Getriebestufe mit Passungen, einer Maßkette und einer Zeichnung</translation>
  </message>
  <message>
    <source>Open example</source>
    <translation>Beispiel öffnen</translation>
  </message>
</context>
<context>
  <name>Tolerance_OpenTutorial</name>
  <message>
    <source>Builds the tutorial's idler roller, without any tolerance</source>
    <translation>Erstellt die Laufrolle des Tutorials, noch ohne Toleranzen</translation>
  </message>
  <message>
    <source>Open tutorial model</source>
    <translation>Tutorial-Modell öffnen</translation>
  </message>
</context>
<context>
  <name>Tolerance_Reattach</name>
  <message>
    <source>Gives lost tolerances a new face, or moves a part's tolerances to its next revision</source>
    <translation>Gibt verlorenen Toleranzen eine neue Fläche oder überträgt die Toleranzen eines Teils auf dessen nächste Revision</translation>
  </message>
  <message>
    <source>Re-attach</source>
    <translation>Neu zuweisen</translation>
  </message>
</context>
<context>
  <name>Tolerance_Temperatures</name>
  <message>
    <source>Sets the operating temperatures, and how each part expands</source>
    <translation>Legt die Betriebstemperaturen und die Wärmeausdehnung jedes Teils fest</translation>
  </message>
  <message>
    <source>Temperatures</source>
    <translation>Temperaturen</translation>
  </message>
</context>
<context>
  <name>Workbench</name>
  <message>
    <source>Fits, stack-ups, drawing tolerances and reports</source>
    <translation>Passungen, Maßketten, Zeichnungstoleranzen und Berichte</translation>
  </message>
  <message>
    <source>T&amp;olerance</source>
    <translation>T&amp;oleranz</translation>
  </message>
  <message>
    <source>Tolerance</source>
    <translation>Toleranz</translation>
  </message>
</context>
</TS>
