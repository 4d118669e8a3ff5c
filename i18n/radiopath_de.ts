<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>RadioPath</name>
    <message>
      <source>(not installed)</source>
      <translation>(nicht installiert)</translation>
    </message>
    <message>
      <source>, while a CSV holds any number</source>
      <translation>, während eine CSV beliebig viele fasst</translation>
    </message>
    <message>
      <source>0 served by neither, 1 gained, 2 lost, 3 kept. It needs THRESHOLD.</source>
      <translation>0 in keiner Karte versorgt, 1 gewonnen, 2 verloren, 3 erhalten. Braucht THRESHOLD.</translation>
    </message>
    <message>
      <source>0 single message, 1 accidental, 2 mobile, 3 broadcast. Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3 and 23 use LOCATION_PERCENT.</source>
      <translation>0 Einzelnachricht, 1 zufällig, 2 mobil, 3 Rundfunk. 10 addieren, um die Ortsvariabilität wegzulassen, und 20, um die direkte Situationsvariabilität wegzulassen. Nur 3 und 23 verwenden LOCATION_PERCENT.</translation>
    </message>
    <message>
      <source>A GeoTIFF of QUANTITY. It needs HOUR_UTC.</source>
      <translation>Ein GeoTIFF von QUANTITY. Braucht HOUR_UTC.</translation>
    </message>
    <message>
      <source>A GeoTIFF of heights in metres above sea level.</source>
      <translation>Ein GeoTIFF der Höhen in Metern über dem Meer.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the classes of ESA WorldCover.</source>
      <translation>Ein GeoTIFF der Klassen von ESA WorldCover.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the classes.</source>
      <translation>Ein GeoTIFF der Klassen.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the error in dB to expect of one reading in each cell. It needs CALIBRATION.</source>
      <translation>Ein GeoTIFF des Fehlers in dB, der für einen Messwert in jeder Zelle zu erwarten ist. Braucht CALIBRATION.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the probability in % that a reading in each cell reaches THRESHOLD. It needs CALIBRATION.</source>
      <translation>Ein GeoTIFF der Wahrscheinlichkeit in %, dass ein Messwert in der jeweiligen Zelle THRESHOLD erreicht. Braucht CALIBRATION.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the quantity.</source>
      <translation>Ein GeoTIFF der Größe.</translation>
    </message>
    <message>
      <source>A TOML or JSON file of this run's options, from which the radiopath program or Python runs it again.</source>
      <translation>Eine TOML- oder JSON-Datei mit den Optionen dieses Laufs, aus der das Programm radiopath oder Python ihn erneut ausführt.</translation>
    </message>
    <message>
      <source>A calibration needs a signal from at least {least} places, {apart_m:g} m apart, and these measurements have {count}. Measure at more places.</source>
      <translation>Eine Kalibrierung braucht ein Signal von mindestens {least} Orten im Abstand von {apart_m:g} m, und diese Messungen haben {count}. An mehr Orten messen.</translation>
    </message>
    <message>
      <source>A cluster cannot read the layer {name}. Export it as a GeoTIFF, and use that.</source>
      <translation>Ein Cluster kann den Layer {name} nicht lesen. Exportieren Sie ihn als GeoTIFF und verwenden Sie dieses.</translation>
    </message>
    <message>
      <source>A curve is left out. {objection}</source>
      <translation>Eine Kurve entfällt. {objection}</translation>
    </message>
    <message>
      <source>A field strength as a power density in dB(W/m²).</source>
      <translation>Eine Feldstärke als Leistungsflussdichte in dB(W/m²).</translation>
    </message>
    <message>
      <source>A field strength in V/m as dB(µV/m).</source>
      <translation>Eine Feldstärke in V/m als dB(µV/m).</translation>
    </message>
    <message>
      <source>A field strength in dB(µV/m) as V/m.</source>
      <translation>Eine Feldstärke in dB(µV/m) als V/m.</translation>
    </message>
    <message>
      <source>A fifth of the DSM lies {depth_m:.0f} m or more under the DEM, which then obstructs in its place.</source>
      <translation>Ein Fünftel des DSM liegt {depth_m:.0f} m oder mehr unter dem DHM, das dort an seiner Stelle als Hindernis wirkt.</translation>
    </message>
    <message>
      <source>A file of sites, or a folder of SPLAT! files.</source>
      <translation>Eine Datei mit Standorten oder ein Ordner mit SPLAT!-Dateien.</translation>
    </message>
    <message>
      <source>A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the model's loss.</source>
      <translation>Eine Datei, die calibrate als OUTPUT_CALIBRATION geschrieben hat. Sie korrigiert die Dämpfung des Modells.</translation>
    </message>
    <message>
      <source>A folder of GeoTIFFs, named by number and site.</source>
      <translation>Ein Ordner mit GeoTIFFs, benannt nach Nummer und Standort.</translation>
    </message>
    <message>
      <source>A gain over a half-wave dipole as dBi.</source>
      <translation>Ein Gewinn gegenüber dem Halbwellendipol als dBi.</translation>
    </message>
    <message>
      <source>A layer of “{label}” is no longer in the project, or cannot be opened. Choose the terrain again.</source>
      <translation>Ein Layer von „{label}“ ist nicht mehr im Projekt oder lässt sich nicht öffnen. Das Gelände erneut wählen.</translation>
    </message>
    <message>
      <source>A level of a building counts as {level_m:g} m.</source>
      <translation>Ein Geschoss eines Gebäudes zählt als {level_m:g} m.</translation>
    </message>
    <message>
      <source>A line along the geodesic of each link.</source>
      <translation>Eine Linie entlang der Geodäte jeder Funkstrecke.</translation>
    </message>
    <message>
      <source>A link passes if</source>
      <translation>Eine Funkstrecke besteht, wenn</translation>
    </message>
    <message>
      <source>A magnetic far field as the electric one, in dB(µV/m).</source>
      <translation>Ein magnetisches Fernfeld als elektrisches, in dB(µV/m).</translation>
    </message>
    <message>
      <source>A map by CRITERION loss cannot share radials. Set METHOD to exact.</source>
      <translation>Eine Karte nach CRITERION loss kann keine Radiale teilen. METHOD auf exact setzen.</translation>
    </message>
    <message>
      <source>A mast of {tx_height_m:g} m</source>
      <translation>Ein Mast von {tx_height_m:g} m</translation>
    </message>
    <message>
      <source>A negative tilt raises the beam to that elevation.</source>
      <translation>Eine negative Absenkung hebt die Hauptkeule auf diese Elevation an.</translation>
    </message>
    <message>
      <source>A page on all links, the worst first.</source>
      <translation>Eine Seite über alle Funkstrecken, die schlechteste zuerst.</translation>
    </message>
    <message>
      <source>A page to send: the map, the area served, the sites, equipment and assumptions.</source>
      <translation>Eine Seite zum Versenden: die Karte, die versorgte Fläche, die Standorte, die Geräte und die Annahmen.</translation>
    </message>
    <message>
      <source>A path as long as RADIUS_KM</source>
      <translation>Ein Pfad der Länge RADIUS_KM</translation>
    </message>
    <message>
      <source>A path is clear if at least this share of the first Fresnel radius is free everywhere.</source>
      <translation>Ein Pfad ist frei, wenn überall mindestens dieser Anteil des ersten Fresnelradius frei ist.</translation>
    </message>
    <message>
      <source>A pattern file, or a built-in pattern such as dipole or sector. It counts at each ray's elevation, and must hold the effect of the ground. Unless set, the antenna is isotropic.</source>
      <translation>Eine Diagrammdatei oder ein eingebautes Diagramm wie dipole oder sector. Es gilt bei der Elevation jedes Strahls und muss den Einfluss des Bodens enthalten. Ohne Angabe ist die Antenne isotrop.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.</source>
      <translation>Eine Diagrammdatei oder eines von isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. For every receiver that has no value of its own in the column antenna.</source>
      <translation>Eine Diagrammdatei oder eines von isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. Für jeden Empfänger ohne eigenen Wert in der Spalte antenna.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. For sites with no value in the column antenna.</source>
      <translation>Eine Diagrammdatei oder eines von isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. Für Standorte ohne Wert in der Spalte antenna.</translation>
    </message>
    <message>
      <source>A point for each receiver.</source>
      <translation>Ein Punkt je Empfänger.</translation>
    </message>
    <message>
      <source>A point for each site.</source>
      <translation>Ein Punkt je Standort.</translation>
    </message>
    <message>
      <source>A point is served if</source>
      <translation>Ein Punkt ist versorgt, wenn</translation>
    </message>
    <message>
      <source>A power as the voltage across 50 Ω, in dBµV.</source>
      <translation>Eine Leistung als Spannung an 50 Ω, in dBµV.</translation>
    </message>
    <message>
      <source>A power density as a field strength in dB(µV/m).</source>
      <translation>Eine Leistungsflussdichte als Feldstärke in dB(µV/m).</translation>
    </message>
    <message>
      <source>A power in dBm as watts.</source>
      <translation>Eine Leistung in dBm als Watt.</translation>
    </message>
    <message>
      <source>A power in watts as dBm.</source>
      <translation>Eine Leistung in Watt als dBm.</translation>
    </message>
    <message>
      <source>A raster of levels, as from coverage.</source>
      <translation>Ein Raster mit Pegeln, etwa aus coverage.</translation>
    </message>
    <message>
      <source>A raster of people in each cell, not of their density.</source>
      <translation>Ein Raster der Einwohner je Zelle, nicht ihrer Dichte.</translation>
    </message>
    <message>
      <source>A raster of the same quantity. It may have another CRS, extent and cell size.</source>
      <translation>Ein Raster derselben physikalischen Größe. KBS, Ausdehnung und Zellengröße dürfen abweichen.</translation>
    </message>
    <message>
      <source>A row for each hour and frequency. It needs RX_POINT.</source>
      <translation>Eine Zeile je Stunde und Frequenz. Braucht RX_POINT.</translation>
    </message>
    <message>
      <source>A row for each model.</source>
      <translation>Eine Zeile je Modell.</translation>
    </message>
    <message>
      <source>A row for each point of each curve.</source>
      <translation>Eine Zeile je Punkt jeder Kurve.</translation>
    </message>
    <message>
      <source>A self-contained page that prints well.</source>
      <translation>Eine eigenständige Seite, die sich gut drucken lässt.</translation>
    </message>
    <message>
      <source>A sensitivity of {sensitivity_dbm:g} dBm needs {criterion}.</source>
      <translation>Eine Empfindlichkeit von {sensitivity_dbm:g} dBm erfordert {criterion}.</translation>
    </message>
    <message>
      <source>A table with the columns tx_name and rx_name. Without RECEIVERS, both name transmitters.</source>
      <translation>Eine Tabelle mit den Spalten tx_name und rx_name. Ohne RECEIVERS benennen beide Sender.</translation>
    </message>
    <message>
      <source>A temporary file cannot be written: {cause}. Make room, or set TMPDIR to another folder.</source>
      <translation>Eine temporäre Datei kann nicht geschrieben werden: {cause}. Schaffen Sie Platz, oder setzen Sie TMPDIR auf einen anderen Ordner.</translation>
    </message>
    <message>
      <source>A voltage across 50 Ω as a power in dBm.</source>
      <translation>Eine Spannung an 50 Ω als Leistung in dBm.</translation>
    </message>
    <message>
      <source>A worker cannot see the inputs as this machine does. Put them on a path that all machines share. {cause}</source>
      <translation>Ein Worker sieht die Eingaben nicht so wie dieser Rechner. Sie unter einem Pfad ablegen, den alle Rechner teilen. {cause}</translation>
    </message>
    <message>
      <source>AFTER minus BEFORE, in dB, where both have a value.</source>
      <translation>AFTER minus BEFORE, in dB, wo beide einen Wert haben.</translation>
    </message>
    <message>
      <source>About RadioPath</source>
      <translation>Über RadioPath</translation>
    </message>
    <message>
      <source>Above 10 GHz the air absorbs, which this loss leaves out. Set GASES to add it.</source>
      <translation>Oberhalb von 10 GHz absorbiert die Luft, was in dieser Dämpfung fehlt. GASES setzen, um es einzurechnen.</translation>
    </message>
    <message>
      <source>Above the basic MUF (skip zone)</source>
      <translation>Über der Basis-MUF (tote Zone)</translation>
    </message>
    <message>
      <source>Add a site</source>
      <translation>Standort hinzufügen</translation>
    </message>
    <message>
      <source>Add absorption by gases</source>
      <translation>Gasabsorption einrechnen</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>Zum Layer hinzufügen</translation>
    </message>
    <message>
      <source>Added to the loss, as calibrate fits it.</source>
      <translation>Wird zur Dämpfung addiert, wie von calibrate angepasst.</translation>
    </message>
    <message>
      <source>Addresses</source>
      <translation>Adressen</translation>
    </message>
    <message>
      <source>Adds oxygen and water vapour by ITU-R P.676 to the loss, unless the model has them already.</source>
      <translation>Addiert Sauerstoff und Wasserdampf nach ITU-R P.676 zur Dämpfung, sofern das Modell sie nicht schon enthält.</translation>
    </message>
    <message>
      <source>Adds the entry loss of ITU-R P.2109, for reception indoors.</source>
      <translation>Addiert die Gebäudeeindringdämpfung nach ITU-R P.2109, für Empfang in Innenräumen.</translation>
    </message>
    <message>
      <source>Adds the link to the layer Planned links.</source>
      <translation>Fügt die Funkstrecke dem Layer „Geplante Funkstrecken“ hinzu.</translation>
    </message>
    <message>
      <source>Adds the loss of ITU-R P.2108, unless the model's loss already holds clutter.</source>
      <translation>Addiert die Dämpfung nach ITU-R P.2108, sofern die Dämpfung des Modells nicht schon Clutter enthält.</translation>
    </message>
    <message>
      <source>After minus before is {mean_db:+.1f} dB on average, over {km2:,.2f} km².</source>
      <translation>Nachher minus vorher ergibt im Mittel {mean_db:+.1f} dB, auf {km2:,.2f} km².</translation>
    </message>
    <message>
      <source>Aimed</source>
      <translation>Ausgerichtet</translation>
    </message>
    <message>
      <source>Aimed at</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <source>Air temperature (°C)</source>
      <translation>Lufttemperatur (°C)</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <source>All of this area is open sea. If that is wrong, check the signs and the order of longitude and latitude.</source>
      <translation>Dieses ganze Gebiet ist offenes Meer. Stimmt das nicht, die Vorzeichen und die Reihenfolge von Länge und Breite prüfen.</translation>
    </message>
    <message>
      <source>All transmitters to all receivers</source>
      <translation>Alle Sender zu allen Empfängern</translation>
    </message>
    <message>
      <source>Almost all of the DSM lies {height_m:.0f} m or more above the DEM, and buries antennas that are lower.</source>
      <translation>Fast das ganze DSM liegt {height_m:.0f} m oder mehr über dem DHM und verdeckt niedrigere Antennen.</translation>
    </message>
    <message>
      <source>Altitude + bulge ({near})</source>
      <translation>Höhe + Überhöhung ({near})</translation>
    </message>
    <message>
      <source>Amateur repeater, 2 m</source>
      <translation>Amateurfunkrelais, 2 m</translation>
    </message>
    <message>
      <source>Amateur repeater, 70 cm</source>
      <translation>Amateurfunkrelais, 70 cm</translation>
    </message>
    <message>
      <source>Among the candidates.</source>
      <translation>Aus den Kandidaten.</translation>
    </message>
    <message>
      <source>An antenna without a pattern is taken to have its full gain along the link.</source>
      <translation>Für eine Antenne ohne Diagramm gilt ihr voller Gewinn in Richtung der Funkstrecke.</translation>
    </message>
    <message>
      <source>An antenna without a pattern is taken to have its gain in every direction.</source>
      <translation>Für eine Antenne ohne Diagramm gilt ihr Gewinn in jeder Richtung.</translation>
    </message>
    <message>
      <source>An antenna's effective aperture in m².</source>
      <translation>Die Wirkfläche einer Antenne in m².</translation>
    </message>
    <message>
      <source>An area for each threshold.</source>
      <translation>Eine Fläche je Schwellenwert.</translation>
    </message>
    <message>
      <source>An e.r.p. as an e.i.r.p., both in dBW.</source>
      <translation>Eine ERP als EIRP, beide in dBW.</translation>
    </message>
    <message>
      <source>An electric far field as the magnetic one, in dB(µA/m).</source>
      <translation>Ein elektrisches Fernfeld als magnetisches, in dB(µA/m).</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Analyse</translation>
    </message>
    <message>
      <source>Antenna</source>
      <translation>Antenne</translation>
    </message>
    <message>
      <source>Antenna above ground</source>
      <translation>Antenne über Grund</translation>
    </message>
    <message>
      <source>Antenna gain (dBi)</source>
      <translation>Antennengewinn (dBi)</translation>
    </message>
    <message>
      <source>Antenna gains for troposcatter (dBi)</source>
      <translation>Antennengewinne für Troposcatter (dBi)</translation>
    </message>
    <message>
      <source>Antenna pattern</source>
      <translation>Antennendiagramm</translation>
    </message>
    <message>
      <source>Antennas</source>
      <translation>Antennen</translation>
    </message>
    <message>
      <source>Area by level</source>
      <translation>Fläche nach Pegel</translation>
    </message>
    <message>
      <source>Area covered</source>
      <translation>Versorgte Fläche</translation>
    </message>
    <message>
      <source>Area gained (km²)</source>
      <translation>Gewonnene Fläche (km²)</translation>
    </message>
    <message>
      <source>Area kept (km²)</source>
      <translation>Erhaltene Fläche (km²)</translation>
    </message>
    <message>
      <source>Area lost (km²)</source>
      <translation>Verlorene Fläche (km²)</translation>
    </message>
    <message>
      <source>Area served (km²)</source>
      <translation>Versorgte Fläche (km²)</translation>
    </message>
    <message>
      <source>Arguments</source>
      <translation>Argumente</translation>
    </message>
    <message>
      <source>As in the site column of this name.</source>
      <translation>Wie in der gleichnamigen Standortspalte.</translation>
    </message>
    <message>
      <source>As in the site column of this name. Unless set, it is the pattern's own, or 0.</source>
      <translation>Wie in der gleichnamigen Standortspalte. Ohne Angabe gilt der Wert des Diagramms, sonst 0.</translation>
    </message>
    <message>
      <source>Assign its CRS in the layer's properties in QGIS, or copy it with gdal_translate -a_srs.</source>
      <translation>Weisen Sie das KBS in den Layereigenschaften in QGIS zu, oder kopieren Sie die Datei mit gdal_translate -a_srs.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <source>At the peak of the pattern. Unless set, it is the pattern's own, or 0.</source>
      <translation>Im Maximum des Diagramms. Ohne Angabe gilt der Wert des Diagramms, sonst 0.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Availability</source>
      <translation>Verfügbarkeit</translation>
    </message>
    <message>
      <source>Availability without multipath</source>
      <translation>Verfügbarkeit ohne Mehrwegeschwund</translation>
    </message>
    <message>
      <source>Availability without rain</source>
      <translation>Verfügbarkeit ohne Regen</translation>
    </message>
    <message>
      <source>Availability, extrapolated</source>
      <translation>Verfügbarkeit, extrapoliert</translation>
    </message>
    <message>
      <source>Average land: ε 15, σ 0.005 S/m</source>
      <translation>Mittlerer Boden: ε 15, σ 0.005 S/m</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>BAND is {band}, but {source} has only {count} {count:band|bands}. Choose a lower number.</source>
      <translation>BAND ist {band}, aber {source} hat nur {count} {count:Kanal|Kanäle}. Eine kleinere Nummer wählen.</translation>
    </message>
    <message>
      <source>BEFORE and AFTER have no place where both have a value. Check the CRS of each.</source>
      <translation>BEFORE und AFTER haben an keinem Ort beide einen Wert. Das KBS beider prüfen.</translation>
    </message>
    <message>
      <source>BEFORE holds “{first}”, but AFTER holds “{second}”. Map the same quantity twice.</source>
      <translation>BEFORE enthält „{first}“, aber AFTER enthält „{second}“. Zweimal dieselbe Größe kartieren.</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Kanal</translation>
    </message>
    <message>
      <source>Bandwidth (Hz)</source>
      <translation>Bandbreite (Hz)</translation>
    </message>
    <message>
      <source>Bandwidth (MHz)</source>
      <translation>Bandbreite (MHz)</translation>
    </message>
    <message>
      <source>Bare ground</source>
      <translation>Unbewachsener Boden</translation>
    </message>
    <message>
      <source>Basic MUF</source>
      <translation>Basis-MUF</translation>
    </message>
    <message>
      <source>Basic transmission loss (dB)</source>
      <translation>Grundübertragungsdämpfung (dB)</translation>
    </message>
    <message>
      <source>Beside the sea</source>
      <translation>Am Meer</translation>
    </message>
    <message>
      <source>Best server</source>
      <translation>Bester Server</translation>
    </message>
    <message>
      <source>Beyond free space</source>
      <translation>Zusatzdämpfung</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Verdeckt</translation>
    </message>
    <message>
      <source>Blocked: the worst obstacle is {height} above the ray.</source>
      <translation>Verdeckt: Das ungünstigste Hindernis ragt {height} über den Strahl.</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Beide</translation>
    </message>
    <message>
      <source>Bridge them with a straight line</source>
      <translation>Mit einer Geraden überbrücken</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Leistungsbilanz</translation>
    </message>
    <message>
      <source>Building around the receiver</source>
      <translation>Gebäude um den Empfänger</translation>
    </message>
    <message>
      <source>Building footprints</source>
      <translation>Gebäudegrundrisse</translation>
    </message>
    <message>
      <source>Built-up</source>
      <translation>Bebauung</translation>
    </message>
    <message>
      <source>By row: first to first, second to second</source>
      <translation>Zeilenweise: 1. zu 1., 2. zu 2.</translation>
    </message>
    <message>
      <source>CLUTTER_HEIGHTS is empty.</source>
      <translation>CLUTTER_HEIGHTS ist leer.</translation>
    </message>
    <message>
      <source>CORINE</source>
      <translation>CORINE</translation>
    </message>
    <message>
      <source>CRITERION asks for no clearance.</source>
      <translation>CRITERION verlangt keine Hindernisfreiheit.</translation>
    </message>
    <message>
      <source>CRS of a DEM that states none</source>
      <translation>KBS eines DHM, das keines angibt</translation>
    </message>
    <message>
      <source>CRS of sites that state none</source>
      <translation>KBS für Standorte ohne eigenes</translation>
    </message>
    <message>
      <source>Calibrate</source>
      <translation>Kalibrieren</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Kalibrierung</translation>
    </message>
    <message>
      <source>Candidate links</source>
      <translation>Mögliche Funkstrecken</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Standortkandidaten</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Zellengröße</translation>
    </message>
    <message>
      <source>Cell size of the map (degrees)</source>
      <translation>Zellengröße der Karte (Grad)</translation>
    </message>
    <message>
      <source>Cells farther than this from every transmitter are nodata.</source>
      <translation>Zellen, die von jedem Sender weiter entfernt sind, erhalten den Leerwert.</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Zentimeter</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <source>Change it, or set MODEL to {models}.</source>
      <translation>Den Wert ändern oder MODEL auf {models} setzen.</translation>
    </message>
    <message>
      <source>Change it.</source>
      <translation>Den Wert ändern.</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Ändern…</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Diagramm</translation>
    </message>
    <message>
      <source>Check that both are above sea level, in one vertical datum, and check DSM_UNIT and DEM_UNIT. Heights above the ground belong in CLUTTER_HEIGHTS.</source>
      <translation>Prüfen Sie, ob beide Höhen über dem Meer im selben Höhenbezugssystem enthalten, und prüfen Sie DSM_UNIT und DEM_UNIT. Höhen über Grund gehören in CLUTTER_HEIGHTS.</translation>
    </message>
    <message>
      <source>Check the order of the coordinates: longitude and latitude may be swapped.</source>
      <translation>Die Reihenfolge der Koordinaten prüfen: Länge und Breite sind womöglich vertauscht.</translation>
    </message>
    <message>
      <source>Check the positions.</source>
      <translation>Die Positionen prüfen.</translation>
    </message>
    <message>
      <source>Checks all candidate links, keeps those that pass a test, and writes a report on them. If none passes, there is no report.</source>
      <translation>Prüft alle möglichen Funkstrecken, behält die, die eine Prüfung bestehen, und schreibt einen Bericht über sie. Besteht keine, gibt es keinen Bericht.</translation>
    </message>
    <message>
      <source>Checks the path between transmitters and receivers: Fresnel clearance, loss, received level and the mast heights that would clear it. A link that cannot be computed keeps its row, with the cause in the field warnings.</source>
      <translation>Prüft den Pfad zwischen Sendern und Empfängern: Fresnelzonenfreiheit, Dämpfung, Empfangspegel und die Masthöhen, die ihn frei machen würden. Eine Funkstrecke, die sich nicht berechnen lässt, behält ihre Zeile, mit der Ursache im Feld warnings.</translation>
    </message>
    <message>
      <source>Choose the unit.</source>
      <translation>Die Einheit wählen.</translation>
    </message>
    <message>
      <source>Choose which of the project's rasters are the terrain.</source>
      <translation>Wählen, welche Raster des Projekts das Gelände bilden.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <source>Chosen sites</source>
      <translation>Gewählte Standorte</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Stadt</translation>
    </message>
    <message>
      <source>Classes of the land cover</source>
      <translation>Klassen der Landbedeckung</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Frei</translation>
    </message>
    <message>
      <source>Clear: the least clearance is {radii:.2f} Fresnel radii.</source>
      <translation>Frei: Die geringste Hindernisfreiheit beträgt {radii:.2f} Fresnelradien.</translation>
    </message>
    <message>
      <source>Clearance (F1)</source>
      <translation>Freiheit (F1)</translation>
    </message>
    <message>
      <source>Clearance at k = {k:.2f}</source>
      <translation>Freiheit bei k = {k:.2f}</translation>
    </message>
    <message>
      <source>Clearance needed (F1)</source>
      <translation>Nötige Freiheit (F1)</translation>
    </message>
    <message>
      <source>Clearance needed (share of the first Fresnel radius)</source>
      <translation>Nötige Freiheit (Anteil des 1. Fresnelradius)</translation>
    </message>
    <message>
      <source>Clearance needed at the low k (share of the first Fresnel radius)</source>
      <translation>Nötige Freiheit bei kleinem k (Anteil von F1)</translation>
    </message>
    <message>
      <source>Click the map to place a site, or type its position.</source>
      <translation>In die Karte klicken, um einen Standort zu setzen, oder seine Position eingeben.</translation>
    </message>
    <message>
      <source>Click the map to place the new site.</source>
      <translation>In die Karte klicken, um den neuen Standort zu setzen.</translation>
    </message>
    <message>
      <source>Click the map, or type the latitude and longitude, or a locator.</source>
      <translation>In die Karte klicken oder Breite und Länge oder einen Locator eingeben.</translation>
    </message>
    <message>
      <source>Click the receiver on the map, or type its position.</source>
      <translation>Den Empfänger in der Karte anklicken oder seine Position eingeben.</translation>
    </message>
    <message>
      <source>Click the transmitter on the map, type its position, or select a line that Links wrote.</source>
      <translation>Den Sender in der Karte anklicken, seine Position eingeben oder eine Linie aus „Funkstrecken“ wählen.</translation>
    </message>
    <message>
      <source>Click two points or sites on the map, or drag an end.</source>
      <translation>Zwei Punkte oder Standorte in der Karte anklicken oder ein Ende ziehen.</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Klima</translation>
    </message>
    <message>
      <source>Clutter</source>
      <translation>Clutter</translation>
    </message>
    <message>
      <source>Clutter heights</source>
      <translation>Clutterhöhen</translation>
    </message>
    <message>
      <source>Clutter loss at the terminals</source>
      <translation>Clutterdämpfung an den Endstellen</translation>
    </message>
    <message>
      <source>Code page of text files</source>
      <translation>Zeichenkodierung der Textdateien</translation>
    </message>
    <message>
      <source>Coefficients are read from {path}.</source>
      <translation>Die Koeffizienten werden aus {path} gelesen.</translation>
    </message>
    <message>
      <source>Coefficients are taken from {url}.</source>
      <translation>Die Koeffizienten werden von {url} bezogen.</translation>
    </message>
    <message>
      <source>Columns and units</source>
      <translation>Spalten und Einheiten</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Compare two maps</source>
      <translation>Zwei Karten vergleichen</translation>
    </message>
    <message>
      <source>Compares models with measured field strengths, received powers or losses. It fits a calibration that other studies can apply, and also a plain offset and distance slope. It tests both on points held out of the fit.</source>
      <translation>Vergleicht Modelle mit gemessenen Feldstärken, Empfangsleistungen oder Dämpfungen. Passt eine Kalibrierung an, die andere Studien anwenden können, und außerdem einen einfachen Versatz mit einer Steigung über der Entfernung. Prüft beides an Punkten, die nicht in die Anpassung eingingen.</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Berechnung läuft…</translation>
    </message>
    <message>
      <source>Continental subtropical (2)</source>
      <translation>Kontinental subtropisch (2)</translation>
    </message>
    <message>
      <source>Continental temperate (5)</source>
      <translation>Kontinental gemäßigt (5)</translation>
    </message>
    <message>
      <source>Copernicus terrain already holds most of the forest, so trees from {keys} count twice on it. Leave the trees out, or give a DEM of bare ground.</source>
      <translation>Das Copernicus-Gelände enthält schon den größten Teil des Waldes, daher zählen Bäume aus {keys} darauf doppelt. Die Bäume weglassen oder ein DHM ohne Bewuchs angeben.</translation>
    </message>
    <message>
      <source>Copernicus terrain already holds the forest, so land cover adds no trees to it.</source>
      <translation>Das Copernicus-Gelände enthält den Wald schon, daher fügt die Landbedeckung ihm keine Bäume hinzu.</translation>
    </message>
    <message>
      <source>Correction at 1 km (dB)</source>
      <translation>Korrektur bei 1 km (dB)</translation>
    </message>
    <message>
      <source>Correction for each tenfold distance (dB)</source>
      <translation>Korrektur je Dekade der Entfernung (dB)</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Versorgung</translation>
    </message>
    <message>
      <source>Coverage maps</source>
      <translation>Versorgungskarten</translation>
    </message>
    <message>
      <source>Coverage of zones</source>
      <translation>Versorgung von Zonen</translation>
    </message>
    <message>
      <source>Coverage of {sites}</source>
      <translation>Versorgung durch {sites}</translation>
    </message>
    <message>
      <source>Crops</source>
      <translation>Ackerland</translation>
    </message>
    <message>
      <source>Cross-polar discrimination (dB)</source>
      <translation>Kreuzpolarisationsentkopplung (dB)</translation>
    </message>
    <message>
      <source>Cuts</source>
      <translation>Schnitte</translation>
    </message>
    <message>
      <source>DEM is missing. Give elevation rasters, or set DOWNLOAD to terrain.</source>
      <translation>DEM fehlt. Höhenraster angeben oder DOWNLOAD auf terrain setzen.</translation>
    </message>
    <message>
      <source>DEM_CRS is not used, because the DEM states a CRS of its own.</source>
      <translation>DEM_CRS wird nicht verwendet, weil das DHM ein eigenes KBS angibt.</translation>
    </message>
    <message>
      <source>DEM_CRS is of no use: {error}. Give one such as EPSG:27700.</source>
      <translation>DEM_CRS ist unbrauchbar: {error}. Geben Sie eines wie EPSG:27700 an.</translation>
    </message>
    <message>
      <source>DEM_UNIT and DEM_CRS are not used without a DEM.</source>
      <translation>DEM_UNIT und DEM_CRS werden ohne DHM nicht verwendet.</translation>
    </message>
    <message>
      <source>DISTANCES_KM is over the limit of {max_points:,}. Give fewer.</source>
      <translation>DISTANCES_KM überschreitet die Grenze von {max_points:,}. Weniger angeben.</translation>
    </message>
    <message>
      <source>DVB-T television</source>
      <translation>DVB-T-Fernsehen</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Dask-Scheduler</translation>
    </message>
    <message>
      <source>Data and tools</source>
      <translation>Daten und Werkzeuge</translation>
    </message>
    <message>
      <source>Decimal mark of numbers in text</source>
      <translation>Dezimaltrennzeichen von Zahlen in Texten</translation>
    </message>
    <message>
      <source>Delete this preset</source>
      <translation>Diese Voreinstellung löschen</translation>
    </message>
    <message>
      <source>Delete {name}?</source>
      <translation>{name} löschen?</translation>
    </message>
    <message>
      <source>Dense urban</source>
      <translation>Dicht städtisch</translation>
    </message>
    <message>
      <source>Desert (4)</source>
      <translation>Wüste (4)</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Auslegung</translation>
    </message>
    <message>
      <source>Detection margin</source>
      <translation>Detektionsreserve</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Parabolspiegel</translation>
    </message>
    <message>
      <source>Dish (ITU-R F.699)</source>
      <translation>Parabolspiegel (ITU-R F.699)</translation>
    </message>
    <message>
      <source>Dish or aperture size (m)</source>
      <translation>Spiegel- oder Aperturgröße (m)</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>Entfernung (km)</translation>
    </message>
    <message>
      <source>Distance ({far})</source>
      <translation>Entfernung ({far})</translation>
    </message>
    <message>
      <source>Distances (km)</source>
      <translation>Entfernungen (km)</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Herunterladen</translation>
    </message>
    <message>
      <source>Download terrain</source>
      <translation>Gelände herunterladen</translation>
    </message>
    <message>
      <source>Download terrain, and add a base map</source>
      <translation>Gelände herunterladen, mit Hintergrundkarte</translation>
    </message>
    <message>
      <source>Downloading {size_mb:,.1f} MB into the cache {folder}.</source>
      <translation>{size_mb:,.1f} MB werden in den Cache {folder} heruntergeladen.</translation>
    </message>
    <message>
      <source>Downloads cannot be kept in {folder}: {cause}. Make room there, or set RADIOPATH_CACHE to another folder.</source>
      <translation>Downloads lassen sich nicht in {folder} ablegen: {cause}. Schaffen Sie dort Platz, oder setzen Sie RADIOPATH_CACHE auf einen anderen Ordner.</translation>
    </message>
    <message>
      <source>Downtilt</source>
      <translation>Absenkung</translation>
    </message>
    <message>
      <source>Draws the horizontal and vertical cuts of an antenna pattern, as the other studies will use it.</source>
      <translation>Zeichnet den Horizontal- und den Vertikalschnitt eines Antennendiagramms, wie die anderen Studien es verwenden.</translation>
    </message>
    <message>
      <source>Draws the terrain and the Fresnel zone between two points, and works out the link's budget, mast heights and availability.</source>
      <translation>Zeichnet das Gelände und die Fresnelzone zwischen zwei Punkten und berechnet Leistungsbilanz, Masthöhen und Verfügbarkeit der Funkstrecke.</translation>
    </message>
    <message>
      <source>Dry air pressure (hPa)</source>
      <translation>Druck der trockenen Luft (hPa)</translation>
    </message>
    <message>
      <source>E.i.r.p.</source>
      <translation>EIRP</translation>
    </message>
    <message>
      <source>E.i.r.p. (W)</source>
      <translation>EIRP (W)</translation>
    </message>
    <message>
      <source>E.i.r.p. (dBW)</source>
      <translation>EIRP (dBW)</translation>
    </message>
    <message>
      <source>E.i.r.p. (dBm)</source>
      <translation>EIRP (dBm)</translation>
    </message>
    <message>
      <source>E.r.p. (W)</source>
      <translation>ERP (W)</translation>
    </message>
    <message>
      <source>E.r.p. (kW)</source>
      <translation>ERP (kW)</translation>
    </message>
    <message>
      <source>ENCODING is {code_page!r}. Give one such as cp1250.</source>
      <translation>ENCODING ist {code_page!r}. Eine Kodierung wie cp1250 angeben.</translation>
    </message>
    <message>
      <source>ESA WorldCover</source>
      <translation>ESA WorldCover</translation>
    </message>
    <message>
      <source>EXTENT is used in place of {keys}.</source>
      <translation>EXTENT wird anstelle von {keys} verwendet.</translation>
    </message>
    <message>
      <source>Each gets rows of its own.</source>
      <translation>Jedes erhält eigene Zeilen.</translation>
    </message>
    <message>
      <source>Each line's ends are a link. Columns such as tx_height_m and rx_height_m describe the ends.</source>
      <translation>Die Enden jeder Linie bilden eine Funkstrecke. Spalten wie tx_height_m und rx_height_m beschreiben die Enden.</translation>
    </message>
    <message>
      <source>Each link cut into clear, partial and blocked stretches.</source>
      <translation>Jede Funkstrecke, zerlegt in freie, teilweise freie und verdeckte Abschnitte.</translation>
    </message>
    <message>
      <source>Each measurement under each model.</source>
      <translation>Jede Messung unter jedem Modell.</translation>
    </message>
    <message>
      <source>Each model gets its own curves.</source>
      <translation>Jedes Modell erhält eigene Kurven.</translation>
    </message>
    <message>
      <source>Each place takes the best of the transmitters.</source>
      <translation>An jedem Ort zählt der beste Sender.</translation>
    </message>
    <message>
      <source>Each receiver to its nearest transmitter</source>
      <translation>Jeder Empfänger zum nächstgelegenen Sender</translation>
    </message>
    <message>
      <source>Each zone at each threshold.</source>
      <translation>Jede Zone bei jedem Schwellenwert.</translation>
    </message>
    <message>
      <source>Earth bulge</source>
      <translation>Erdüberhöhung</translation>
    </message>
    <message>
      <source>Effective Earth radius factor k</source>
      <translation>Faktor k des effektiven Erdradius</translation>
    </message>
    <message>
      <source>Effective height</source>
      <translation>Effektive Höhe</translation>
    </message>
    <message>
      <source>Electrical downtilt (degrees)</source>
      <translation>Elektrische Absenkung (Grad)</translation>
    </message>
    <message>
      <source>Elevation angle</source>
      <translation>Elevationswinkel</translation>
    </message>
    <message>
      <source>Elevation rasters</source>
      <translation>Höhenraster</translation>
    </message>
    <message>
      <source>Elevation rasters (DEM)</source>
      <translation>Höhenraster (DHM)</translation>
    </message>
    <message>
      <source>Equatorial (1)</source>
      <translation>Äquatorial (1)</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Error against distance.</source>
      <translation>Fehler über der Entfernung.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Exact: a profile for every cell</source>
      <translation>Exakt: ein Profil je Zelle</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Beispielmodelle</translation>
    </message>
    <message>
      <source>Exceeded for 0.01 % of the year. Unless set, it comes from the map of ITU-R P.837, in ITU_DATA or in the package itur. Links below 5 GHz need none.</source>
      <translation>Während 0.01 % des Jahres überschritten. Ohne Angabe stammt sie aus der Karte von ITU-R P.837, in ITU_DATA oder im Paket itur. Unter 5 GHz ist sie nicht nötig.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>FM broadcast</source>
      <translation>UKW-Rundfunk</translation>
    </message>
    <message>
      <source>FOOTPRINT_COLUMNS has {left!r}. Write pairs such as height_ft=HGT, with height_m, height_ft, levels or name on the left.</source>
      <translation>FOOTPRINT_COLUMNS enthält {left!r}. Paare wie height_ft=HGT schreiben, mit height_m, height_ft, levels oder name auf der linken Seite.</translation>
    </message>
    <message>
      <source>FOOTPRINT_HEIGHT_M is used instead.</source>
      <translation>Stattdessen wird FOOTPRINT_HEIGHT_M verwendet.</translation>
    </message>
    <message>
      <source>FREQ_MHZ is over the limit of {most} values. Give fewer.</source>
      <translation>FREQ_MHZ überschreitet die Grenze von {most} Werten. Weniger angeben.</translation>
    </message>
    <message>
      <source>FROM_KM is {from_km:g}. Give less than TO_KM, {to_km:g}.</source>
      <translation>FROM_KM ist {from_km:g}. Weniger als TO_KM, {to_km:g}, angeben.</translation>
    </message>
    <message>
      <source>Fade margin</source>
      <translation>Schwundreserve</translation>
    </message>
    <message>
      <source>Fail</source>
      <translation>Nicht erfüllt</translation>
    </message>
    <message>
      <source>Farther transmitters do not interfere. It is never less than the radius served.</source>
      <translation>Weiter entfernte Sender stören nicht. Nie kleiner als der versorgte Radius.</translation>
    </message>
    <message>
      <source>Feeder loss</source>
      <translation>Zuleitungsdämpfung</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <source>Feet, miles</source>
      <translation>Fuß, Meilen</translation>
    </message>
    <message>
      <source>Field of the receiver's antenna gain (dBi)</source>
      <translation>Feld für den Antennengewinn des Empfängers (dBi)</translation>
    </message>
    <message>
      <source>Field of the receiver's feeder loss (dB)</source>
      <translation>Feld für die Zuleitungsdämpfung des Empfängers (dB)</translation>
    </message>
    <message>
      <source>Field of the receiver's height above ground (m)</source>
      <translation>Feld für die Höhe des Empfängers über Grund (m)</translation>
    </message>
    <message>
      <source>Field of the receiver's name</source>
      <translation>Feld für den Namen des Empfängers</translation>
    </message>
    <message>
      <source>Field of the transmitter's antenna gain (dBi)</source>
      <translation>Feld für den Antennengewinn des Senders (dBi)</translation>
    </message>
    <message>
      <source>Field of the transmitter's feeder loss (dB)</source>
      <translation>Feld für die Zuleitungsdämpfung des Senders (dB)</translation>
    </message>
    <message>
      <source>Field of the transmitter's frequency (MHz)</source>
      <translation>Feld für die Frequenz des Senders (MHz)</translation>
    </message>
    <message>
      <source>Field of the transmitter's height above ground (m)</source>
      <translation>Feld für die Höhe des Senders über Grund (m)</translation>
    </message>
    <message>
      <source>Field of the transmitter's name</source>
      <translation>Feld für den Namen des Senders</translation>
    </message>
    <message>
      <source>Field of the transmitter's polarization</source>
      <translation>Feld für die Polarisation des Senders</translation>
    </message>
    <message>
      <source>Field of the transmitter's power</source>
      <translation>Feld für die Leistung des Senders</translation>
    </message>
    <message>
      <source>Field of the zone's name</source>
      <translation>Feld für den Namen der Zone</translation>
    </message>
    <message>
      <source>Field strength</source>
      <translation>Feldstärke</translation>
    </message>
    <message>
      <source>Field strength for {erp_kw:g} kW e.r.p., dB(µV/m)</source>
      <translation>Feldstärke für {erp_kw:g} kW ERP, dB(µV/m)</translation>
    </message>
    <message>
      <source>Field strength, dB(µV/m)</source>
      <translation>Feldstärke, dB(µV/m)</translation>
    </message>
    <message>
      <source>Fields and tables stay in metres.</source>
      <translation>Felder und Tabellen bleiben in Metern.</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Kennwerte</translation>
    </message>
    <message>
      <source>Fill the void, add a second DEM that covers it, or set VOIDS to bridge or sea.</source>
      <translation>Die Lücke füllen, ein zweites DHM hinzufügen, das sie abdeckt, oder VOIDS auf bridge oder sea setzen.</translation>
    </message>
    <message>
      <source>Fills in typical values.</source>
      <translation>Trägt typische Werte ein.</translation>
    </message>
    <message>
      <source>Finds where to put masts. Given points to serve, it maps how many of them a mast in each cell would reach. Given candidates, it chooses the few that cover the most points or area.</source>
      <translation>Findet Standorte für Masten. Zu gegebenen Punkten kartiert sie, wie viele davon ein Mast in jeder Zelle erreichen würde. Aus gegebenen Kandidaten wählt sie die wenigen, die die meisten Punkte oder die größte Fläche versorgen.</translation>
    </message>
    <message>
      <source>Finished pieces are kept here. A later run with this folder computes only those that are missing, or whose inputs have changed.</source>
      <translation>Fertige Teilstücke werden hier aufbewahrt. Ein späterer Lauf mit diesem Ordner berechnet nur die, die fehlen oder deren Eingaben sich geändert haben.</translation>
    </message>
    <message>
      <source>Fitted correction</source>
      <translation>Angepasste Korrektur</translation>
    </message>
    <message>
      <source>Fitted correction at 1 km (dB)</source>
      <translation>Angepasste Korrektur bei 1 km (dB)</translation>
    </message>
    <message>
      <source>Fitted correction for each tenfold distance (dB)</source>
      <translation>Angepasste Korrektur je Dekade der Entfernung (dB)</translation>
    </message>
    <message>
      <source>Fitting a calibration needs SciPy. Install the package scipy (on Debian, python3-scipy).</source>
      <translation>Das Anpassen einer Kalibrierung braucht SciPy. Das Paket scipy installieren (unter Debian python3-scipy).</translation>
    </message>
    <message>
      <source>Folder for resuming</source>
      <translation>Ordner zum Fortsetzen</translation>
    </message>
    <message>
      <source>Folder of ITU data</source>
      <translation>Ordner der ITU-Daten</translation>
    </message>
    <message>
      <source>Folder of ITU data (P.1546 curves, maps of ΔN and N0)</source>
      <translation>Ordner der ITU-Daten (Kurven von P.1546, Karten von ΔN und N0)</translation>
    </message>
    <message>
      <source>Follows the longer arc of the great circle.</source>
      <translation>Folgt dem längeren Bogen des Großkreises.</translation>
    </message>
    <message>
      <source>Foot of the mast above ground</source>
      <translation>Mastfuß über Grund</translation>
    </message>
    <message>
      <source>Footprint columns and units</source>
      <translation>Spalten und Einheiten der Grundrisse</translation>
    </message>
    <message>
      <source>For CRITERION loss.</source>
      <translation>Für CRITERION loss.</translation>
    </message>
    <message>
      <source>For OUTPUT_UPLINK, at sites with no value in the column sensitivity_dbm.</source>
      <translation>Für OUTPUT_UPLINK, an Standorten ohne Wert in der Spalte sensitivity_dbm.</translation>
    </message>
    <message>
      <source>For OUTPUT_UPLINK. The mobile has the receiver's antenna.</source>
      <translation>Für OUTPUT_UPLINK. Die Mobilstation hat die Antenne des Empfängers.</translation>
    </message>
    <message>
      <source>For a dipole, and for files with a pattern for each.</source>
      <translation>Für einen Dipol und für Dateien mit einem Diagramm je Polarisation.</translation>
    </message>
    <message>
      <source>For a first map, choose Plugins &gt; RadioPath &gt; Plan coverage, and click the map.</source>
      <translation>Für eine erste Karte Erweiterungen &gt; RadioPath &gt; Versorgung planen wählen und einen Sender per Klick setzen.</translation>
    </message>
    <message>
      <source>For a mast on a roof, set {key} to surface.</source>
      <translation>Für einen Mast auf einem Dach {key} auf surface setzen.</translation>
    </message>
    <message>
      <source>For a table with x and y columns. Without it, coordinates are WGS 84 degrees.</source>
      <translation>Für eine Tabelle mit den Spalten x und y. Ohne Angabe sind Koordinaten Grad in WGS 84.</translation>
    </message>
    <message>
      <source>For absorption by gases.</source>
      <translation>Für die Gasabsorption.</translation>
    </message>
    <message>
      <source>For an upper bound on the signal. It ignores obstacles.</source>
      <translation>Für eine Obergrenze des Signals. Ignoriert Hindernisse.</translation>
    </message>
    <message>
      <source>For broadcast and mobile coverage, from 30 MHz to 6 GHz.</source>
      <translation>Für Rundfunk- und Mobilfunkversorgung, von 30 MHz bis 6 GHz.</translation>
    </message>
    <message>
      <source>For broadcast coordination. It needs the ITU's curves.</source>
      <translation>Für die Rundfunkkoordinierung. Braucht die Kurven der ITU.</translation>
    </message>
    <message>
      <source>For comparing with SPLAT!, Radio Mobile or FCC studies.</source>
      <translation>Zum Vergleich mit SPLAT!, Radio Mobile oder Studien der FCC.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column azimuth_deg.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte azimuth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column diameter_m.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte diameter_m.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column downtilt_deg.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte downtilt_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column electrical_tilt_deg.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte electrical_tilt_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column front_to_back_db.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte front_to_back_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column gain_dbi. Unless set, it is the pattern's own, or 0.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte gain_dbi. Ohne Angabe gilt der Wert des Diagramms, sonst 0.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column h_beamwidth_deg.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte h_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column height_m.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte height_m.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column loss_db.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte loss_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column noise_figure_db.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte noise_figure_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column sensitivity_dbm.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte sensitivity_dbm.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column v_beamwidth_deg.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte v_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column vswr.</source>
      <translation>Für jeden Empfänger ohne eigenen Wert in der Spalte vswr.</translation>
    </message>
    <message>
      <source>For fades and enhancements at any share of the year, from 30 MHz to 50 GHz. It needs the ITU's maps.</source>
      <translation>Für Schwund und Pegelanhebungen bei jedem Anteil des Jahres, von 30 MHz bis 50 GHz. Braucht die Karten der ITU.</translation>
    </message>
    <message>
      <source>For files that are not Unicode, such as cp1250. Unless set, it is Windows-1252.</source>
      <translation>Für Dateien, die nicht Unicode sind, etwa cp1250. Ohne Angabe gilt Windows-1252.</translation>
    </message>
    <message>
      <source>For first estimates, and for paths to aircraft.</source>
      <translation>Für erste Schätzungen und für Pfade zu Luftfahrzeugen.</translation>
    </message>
    <message>
      <source>For grids such as .asc files without a .prj. A file's own CRS is kept.</source>
      <translation>Für Gitter wie .asc-Dateien ohne .prj. Das eigene KBS einer Datei bleibt erhalten.</translation>
    </message>
    <message>
      <source>For interference between stations, from 100 MHz to 50 GHz.</source>
      <translation>Für Störungen zwischen Funkstellen, von 100 MHz bis 50 GHz.</translation>
    </message>
    <message>
      <source>For links and a first map, at any frequency from 10 MHz.</source>
      <translation>Für Funkstrecken und eine erste Karte, bei jeder Frequenz ab 10 MHz.</translation>
    </message>
    <message>
      <source>For microwave links that are clear or nearly clear.</source>
      <translation>Für Richtfunkstrecken, die frei oder fast frei sind.</translation>
    </message>
    <message>
      <source>For mobile cells in flat towns, from 150 MHz to 2 GHz.</source>
      <translation>Für Mobilfunkzellen in Städten mit ebenem Gelände, von 150 MHz bis 2 GHz.</translation>
    </message>
    <message>
      <source>For multipath fading. Unless set, it comes from the map LogK of ITU-R P.530-19, if that is in ITU_DATA.</source>
      <translation>Für den Mehrwegeschwund. Ohne Angabe stammt der Wert aus der Karte LogK von ITU-R P.530-19, sofern sie in ITU_DATA liegt.</translation>
    </message>
    <message>
      <source>For multipath fading. Unless set, it comes from the map dN75 of ITU-R P.530-19, if that is in ITU_DATA.</source>
      <translation>Für den Mehrwegeschwund. Ohne Angabe stammt der Wert aus der Karte dN75 von ITU-R P.530-19, sofern sie in ITU_DATA liegt.</translation>
    </message>
    <message>
      <source>For patterns that depend on it.</source>
      <translation>Für Diagramme, die davon abhängen.</translation>
    </message>
    <message>
      <source>For receivers that state none. Unless set, it matches the transmitter's.</source>
      <translation>Für Empfänger ohne eigene Angabe. Ohne Angabe gilt die des Senders.</translation>
    </message>
    <message>
      <source>For sites with no power in any column.</source>
      <translation>Für Standorte ohne Leistung in irgendeiner Spalte.</translation>
    </message>
    <message>
      <source>For sites with no value in the column azimuth_deg.</source>
      <translation>Für Standorte ohne Wert in der Spalte azimuth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column bandwidth_mhz.</source>
      <translation>Für Standorte ohne Wert in der Spalte bandwidth_mhz.</translation>
    </message>
    <message>
      <source>For sites with no value in the column diameter_m.</source>
      <translation>Für Standorte ohne Wert in der Spalte diameter_m.</translation>
    </message>
    <message>
      <source>For sites with no value in the column downtilt_deg.</source>
      <translation>Für Standorte ohne Wert in der Spalte downtilt_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column electrical_tilt_deg.</source>
      <translation>Für Standorte ohne Wert in der Spalte electrical_tilt_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column freq_mhz.</source>
      <translation>Für Standorte ohne Wert in der Spalte freq_mhz.</translation>
    </message>
    <message>
      <source>For sites with no value in the column front_to_back_db.</source>
      <translation>Für Standorte ohne Wert in der Spalte front_to_back_db.</translation>
    </message>
    <message>
      <source>For sites with no value in the column gain_dbi. Unless set, it is the pattern's own, or 0.</source>
      <translation>Für Standorte ohne Wert in der Spalte gain_dbi. Ohne Angabe gilt der Wert des Diagramms, sonst 0.</translation>
    </message>
    <message>
      <source>For sites with no value in the column h_beamwidth_deg.</source>
      <translation>Für Standorte ohne Wert in der Spalte h_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column height_m.</source>
      <translation>Für Standorte ohne Wert in der Spalte height_m.</translation>
    </message>
    <message>
      <source>For sites with no value in the column loss_db.</source>
      <translation>Für Standorte ohne Wert in der Spalte loss_db.</translation>
    </message>
    <message>
      <source>For sites with no value in the column polarization.</source>
      <translation>Für Standorte ohne Wert in der Spalte polarization.</translation>
    </message>
    <message>
      <source>For sites with no value in the column v_beamwidth_deg.</source>
      <translation>Für Standorte ohne Wert in der Spalte v_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column vswr.</source>
      <translation>Für Standorte ohne Wert in der Spalte vswr.</translation>
    </message>
    <message>
      <source>For the built-in patterns that it shapes, such as sector.</source>
      <translation>Für die eingebauten Diagramme, deren Form davon abhängt, etwa sector.</translation>
    </message>
    <message>
      <source>For the chart and the report.</source>
      <translation>Für das Diagramm und den Bericht.</translation>
    </message>
    <message>
      <source>For the diffraction loss alone, without troposcatter.</source>
      <translation>Für die Beugungsdämpfung allein, ohne Troposcatter.</translation>
    </message>
    <message>
      <source>For the field strength.</source>
      <translation>Für die Feldstärke.</translation>
    </message>
    <message>
      <source>For the ground wave, from 10 kHz to 30 MHz.</source>
      <translation>Für die Bodenwelle, von 10 kHz bis 30 MHz.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {sites}, {text}.</source>
      <translation>{sites} ({count:,} von {total:,}): {text}.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {sites}, {text}: {names}.</source>
      <translation>Für {count:,} von {total:,} {sites}{total:|n} gilt: {text}. Betroffen: {names}.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {total:link|links}, {warning}.</source>
      <translation>Für {count:,} von {total:,} {total:Funkstrecke|Funkstrecken} gilt: {warning}.</translation>
    </message>
    <message>
      <source>For {count:,} {count:cell|cells}, {warning}.</source>
      <translation>Für {count:,} {count:Zelle|Zellen} gilt: {warning}.</translation>
    </message>
    <message>
      <source>For {sum:,} {sum:point|points} of {curve}, {warning}.</source>
      <translation>Für {sum:,} {sum:Punkt|Punkte} von {curve} gilt: {warning}.</translation>
    </message>
    <message>
      <source>For {table}, {error}. Give one such as EPSG:32633.</source>
      <translation>Zu {table}: {error}. Eines wie EPSG:32633 angeben.</translation>
    </message>
    <message>
      <source>Forms</source>
      <translation>Kalibrierungsformen</translation>
    </message>
    <message>
      <source>Free space</source>
      <translation>Freiraum</translation>
    </message>
    <message>
      <source>Free space (free-space)</source>
      <translation>Freiraum (free-space)</translation>
    </message>
    <message>
      <source>Frequencies (MHz)</source>
      <translation>Frequenzen (MHz)</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Frequenz</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Frequenz (MHz)</translation>
    </message>
    <message>
      <source>Fresh water: ε 81, σ 0.01 S/m</source>
      <translation>Süßwasser: ε 81, σ 0.01 S/m</translation>
    </message>
    <message>
      <source>Fresnel footprints</source>
      <translation>Grundrisse der Fresnelzonen</translation>
    </message>
    <message>
      <source>Fresnel zone</source>
      <translation>Fresnelzone</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Aus Datei…</translation>
    </message>
    <message>
      <source>From coverage, network or another study.</source>
      <translation>Aus coverage, network oder einer anderen Studie.</translation>
    </message>
    <message>
      <source>From the .lrp file: {items}.</source>
      <translation>Aus der .lrp-Datei: {items}.</translation>
    </message>
    <message>
      <source>From the mobile to its best server, in dB.</source>
      <translation>Von der Mobilstation zu ihrem besten Server, in dB.</translation>
    </message>
    <message>
      <source>From {tx} to {rx}: {km:,.0f} km, setting out at {azimuth_deg:.0f}°</source>
      <translation>Von {tx} nach {rx}: {km:,.0f} km, Anfangsazimut {azimuth_deg:.0f}°</translation>
    </message>
    <message>
      <source>Front-to-back ratio (dB)</source>
      <translation>Vor-Rück-Verhältnis (dB)</translation>
    </message>
    <message>
      <source>GDAL gave no reason</source>
      <translation>GDAL nannte keinen Grund</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Gewinn</translation>
    </message>
    <message>
      <source>Gained</source>
      <translation>Gewonnen</translation>
    </message>
    <message>
      <source>Gained and lost</source>
      <translation>Gewonnen und verloren</translation>
    </message>
    <message>
      <source>Gaps in the DEM</source>
      <translation>Lücken im DHM</translation>
    </message>
    <message>
      <source>Gases</source>
      <translation>Gase</translation>
    </message>
    <message>
      <source>Geoclimatic factor</source>
      <translation>Geoklimatischer Faktor</translation>
    </message>
    <message>
      <source>Geoclimatic factor (log10 K)</source>
      <translation>Geoklimatischer Faktor (log10 K)</translation>
    </message>
    <message>
      <source>German, Spanish and French texts are machine-translated.</source>
      <translation>Die deutschen, spanischen und französischen Texte sind maschinell übersetzt.</translation>
    </message>
    <message>
      <source>Give RECEIVERS to serve, TRANSMITTERS to choose from, or both.</source>
      <translation>RECEIVERS zum Versorgen, TRANSMITTERS zur Auswahl oder beides angeben.</translation>
    </message>
    <message>
      <source>Give a Maidenhead locator, such as JN58td.</source>
      <translation>Geben Sie einen Maidenhead-Locator an, etwa JN58td.</translation>
    </message>
    <message>
      <source>Give a channel from 2 to 69.</source>
      <translation>Einen Kanal von 2 bis 69 angeben.</translation>
    </message>
    <message>
      <source>Give a number</source>
      <translation>Eine Zahl angeben</translation>
    </message>
    <message>
      <source>Give a number above {least:g}</source>
      <translation>Eine Zahl über {least:g} angeben</translation>
    </message>
    <message>
      <source>Give a number alone.</source>
      <translation>Nur eine Zahl angeben.</translation>
    </message>
    <message>
      <source>Give a number from {least:g} to under {most:g}</source>
      <translation>Eine Zahl von {least:g} bis unter {most:g} angeben</translation>
    </message>
    <message>
      <source>Give a number of {least:g} or more</source>
      <translation>Eine Zahl ab {least:g} angeben</translation>
    </message>
    <message>
      <source>Give a number.</source>
      <translation>Eine Zahl angeben.</translation>
    </message>
    <message>
      <source>Give a power above 0.</source>
      <translation>Eine Leistung über 0 angeben.</translation>
    </message>
    <message>
      <source>Give a sensitivity or a threshold to see the area that is served.</source>
      <translation>Eine Empfindlichkeit oder einen Schwellenwert angeben, um die versorgte Fläche zu sehen.</translation>
    </message>
    <message>
      <source>Give both coordinates, such as 44.27, -71.31 or 44°16'N 71°18'W.</source>
      <translation>Geben Sie beide Koordinaten an, etwa 44.27, -71.31 oder 44°16'N 71°18'W.</translation>
    </message>
    <message>
      <source>Give degrees, such as -71.5033 or 71°30'12"W.</source>
      <translation>Grad angeben, etwa -71.5033 oder 71°30'12"W.</translation>
    </message>
    <message>
      <source>Give single numbers, not arrays.</source>
      <translation>Einzelne Zahlen angeben, keine Arrays.</translation>
    </message>
    <message>
      <source>Give the frequency in MHz.</source>
      <translation>Die Frequenz in MHz angeben.</translation>
    </message>
    <message>
      <source>Give the power in one of its forms.</source>
      <translation>Die Leistung in einer ihrer Formen angeben.</translation>
    </message>
    <message>
      <source>Give {least:,g} to {most:,g}, or check its unit.</source>
      <translation>{least:,g} bis {most:,g} angeben oder die Einheit prüfen.</translation>
    </message>
    <message>
      <source>Good land: ε 25, σ 0.02 S/m</source>
      <translation>Gut leitender Boden: ε 25, σ 0.02 S/m</translation>
    </message>
    <message>
      <source>Google Earth overlay</source>
      <translation>Overlay für Google Earth</translation>
    </message>
    <message>
      <source>Grass</source>
      <translation>Grasland</translation>
    </message>
    <message>
      <source>Greatest path loss (dB)</source>
      <translation>Größte Streckendämpfung (dB)</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Boden</translation>
    </message>
    <message>
      <source>Ground above sea level</source>
      <translation>Gelände über Meereshöhe</translation>
    </message>
    <message>
      <source>Ground conductivity (S/m)</source>
      <translation>Bodenleitfähigkeit (S/m)</translation>
    </message>
    <message>
      <source>Ground permittivity (relative)</source>
      <translation>Permittivität des Bodens (relativ)</translation>
    </message>
    <message>
      <source>Ground reflection</source>
      <translation>Bodenreflexion</translation>
    </message>
    <message>
      <source>HF coefficients</source>
      <translation>Kurzwellen-Koeffizienten</translation>
    </message>
    <message>
      <source>HF sky wave</source>
      <translation>Kurzwellen-Raumwelle</translation>
    </message>
    <message>
      <source>HOUR_UTC is missing. A map is for one hour, from 0 to 23.</source>
      <translation>HOUR_UTC fehlt. Eine Karte gilt für eine Stunde, von 0 bis 23.</translation>
    </message>
    <message>
      <source>Half-wave dipole</source>
      <translation>Halbwellendipol</translation>
    </message>
    <message>
      <source>Hata's formula gives less than free space, which is taken instead</source>
      <translation>Hatas Formel ergibt weniger als die Freiraumdämpfung, die stattdessen gilt</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Height above</source>
      <translation>Höhe über</translation>
    </message>
    <message>
      <source>Height gain: dense urban, 20 m</source>
      <translation>Höhengewinn: dicht städtisch, 20 m</translation>
    </message>
    <message>
      <source>Height gain: open, 10 m</source>
      <translation>Höhengewinn: offen, 10 m</translation>
    </message>
    <message>
      <source>Height gain: suburban, 10 m</source>
      <translation>Höhengewinn: vorstädtisch, 10 m</translation>
    </message>
    <message>
      <source>Height gain: urban, 15 m</source>
      <translation>Höhengewinn: städtisch, 15 m</translation>
    </message>
    <message>
      <source>Height needed, the other end unchanged</source>
      <translation>Nötige Höhe, Gegenstelle unverändert</translation>
    </message>
    <message>
      <source>Height of footprints that state none (m)</source>
      <translation>Höhe für Grundrisse ohne eigene (m)</translation>
    </message>
    <message>
      <source>Height of trees (m)</source>
      <translation>Baumhöhe (m)</translation>
    </message>
    <message>
      <source>Heights come from Copernicus and land cover from ESA WorldCover, as they are needed. The base map is OpenStreetMap.</source>
      <translation>Die Höhen kommen nach Bedarf von Copernicus und die Landbedeckung von ESA WorldCover. Die Hintergrundkarte ist OpenStreetMap.</translation>
    </message>
    <message>
      <source>Heights of footprints that state no unit are metres.</source>
      <translation>Höhen von Grundrissen ohne Einheit gelten als Meter.</translation>
    </message>
    <message>
      <source>Holds your download of the ITU's HF coefficients. Unless set, it is the provider's setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.</source>
      <translation>Enthält die heruntergeladenen Kurzwellen-Koeffizienten der ITU. Ohne Angabe gilt die Einstellung des Anbieters in QGIS, sonst die Umgebungsvariable RADIOPATH_ITU_DATA.</translation>
    </message>
    <message>
      <source>Holds your downloads of the ITU's curves and maps, as ZIPs or unpacked. It may also name one such file. Unless set, it is the provider's setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.</source>
      <translation>Enthält die heruntergeladenen Kurven und Karten der ITU, als ZIP oder entpackt. Darf auch eine einzelne solche Datei nennen. Ohne Angabe gilt die Einstellung des Anbieters in QGIS, sonst die Umgebungsvariable RADIOPATH_ITU_DATA.</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <source>Horizontal beamwidth (degrees)</source>
      <translation>Horizontale Halbwertsbreite (Grad)</translation>
    </message>
    <message>
      <source>Horizontal, from above, at {level_deg:g}° elevation</source>
      <translation>Horizontal, von oben, bei {level_deg:g}° Elevation</translation>
    </message>
    <message>
      <source>Hour (UTC)</source>
      <translation>Stunde (UTC)</translation>
    </message>
    <message>
      <source>Hour of the map (UTC)</source>
      <translation>Stunde der Karte (UTC)</translation>
    </message>
    <message>
      <source>How far an end may move.</source>
      <translation>Wie weit sich ein Ende verschieben darf.</translation>
    </message>
    <message>
      <source>How far the terrain reaches from each site.</source>
      <translation>Wie weit das Gelände um jeden Standort reicht.</translation>
    </message>
    <message>
      <source>How far two antennas see each other over a smooth Earth, in metres.</source>
      <translation>Wie weit zwei Antennen einander über glatter Erde sehen, in Metern.</translation>
    </message>
    <message>
      <source>How large the target looks to the radar.</source>
      <translation>Wie groß das Ziel dem Radar erscheint.</translation>
    </message>
    <message>
      <source>How many points a mast in each cell would serve.</source>
      <translation>Wie viele Punkte ein Mast in jeder Zelle versorgen würde.</translation>
    </message>
    <message>
      <source>How many processor cores to use; all unless set. The result is the same.</source>
      <translation>Wie viele Prozessorkerne genutzt werden; ohne Angabe alle. Das Ergebnis ist dasselbe.</translation>
    </message>
    <message>
      <source>How many reach THRESHOLD.</source>
      <translation>Wie viele THRESHOLD erreichen.</translation>
    </message>
    <message>
      <source>How the loss of a path is worked out from its profile.</source>
      <translation>Wie die Dämpfung eines Pfads aus seinem Profil berechnet wird.</translation>
    </message>
    <message>
      <source>How the profiles of the cells are taken. The log and the output's metadata name it.</source>
      <translation>Wie die Profile der Zellen gewonnen werden. Das Protokoll und die Metadaten der Ausgabe nennen es.</translation>
    </message>
    <message>
      <source>How to install {libraries}</source>
      <translation>Installation von {libraries}</translation>
    </message>
    <message>
      <source>I/N</source>
      <translation>I/N</translation>
    </message>
    <message>
      <source>INPUT has no cell with a value. Choose another raster or band.</source>
      <translation>INPUT hat keine Zelle mit einem Wert. Ein anderes Raster oder einen anderen Kanal wählen.</translation>
    </message>
    <message>
      <source>INPUT has no value for part of the area, people or addresses of these zones: {zones}. That part counts as not covered. To judge it, compute a larger raster.</source>
      <translation>INPUT hat keinen Wert für einen Teil der Fläche, Einwohner oder Adressen dieser Zonen: {zones}. Dieser Teil gilt als nicht versorgt. Um ihn zu beurteilen, ein größeres Raster berechnen.</translation>
    </message>
    <message>
      <source>INPUT states no unit, so that of THRESHOLDS cannot be checked.</source>
      <translation>INPUT nennt keine Einheit, daher lässt sich die von THRESHOLDS nicht prüfen.</translation>
    </message>
    <message>
      <source>ITU data</source>
      <translation>ITU-Daten</translation>
    </message>
    <message>
      <source>ITU-R P.1546</source>
      <translation>ITU-R P.1546</translation>
    </message>
    <message>
      <source>ITU-R P.1546 (p1546)</source>
      <translation>ITU-R P.1546 (p1546)</translation>
    </message>
    <message>
      <source>ITU-R P.1812</source>
      <translation>ITU-R P.1812</translation>
    </message>
    <message>
      <source>ITU-R P.1812 (p1812)</source>
      <translation>ITU-R P.1812 (p1812)</translation>
    </message>
    <message>
      <source>ITU-R P.2001 wide range</source>
      <translation>ITU-R P.2001 Weitbereich</translation>
    </message>
    <message>
      <source>ITU-R P.2001 wide range (p2001)</source>
      <translation>ITU-R P.2001 Weitbereich (p2001)</translation>
    </message>
    <message>
      <source>ITU-R P.368 ground wave</source>
      <translation>ITU-R P.368 Bodenwelle</translation>
    </message>
    <message>
      <source>ITU-R P.368 ground wave (p368)</source>
      <translation>ITU-R P.368 Bodenwelle (p368)</translation>
    </message>
    <message>
      <source>ITU-R P.452 interference</source>
      <translation>ITU-R P.452 Störungen</translation>
    </message>
    <message>
      <source>ITU-R P.452 interference (p452)</source>
      <translation>ITU-R P.452 Störungen (p452)</translation>
    </message>
    <message>
      <source>ITU-R P.526 delta-Bullington diffraction</source>
      <translation>ITU-R P.526 Delta-Bullington-Beugung</translation>
    </message>
    <message>
      <source>ITU-R P.526 delta-Bullington diffraction (p526)</source>
      <translation>ITU-R P.526 Delta-Bullington-Beugung (p526)</translation>
    </message>
    <message>
      <source>ITU-R P.530 and P.526, with troposcatter</source>
      <translation>ITU-R P.530 und P.526, mit Troposcatter</translation>
    </message>
    <message>
      <source>ITU-R P.530 and P.526, with troposcatter (p530-p526)</source>
      <translation>ITU-R P.530 und P.526, mit Troposcatter (p530-p526)</translation>
    </message>
    <message>
      <source>ITU-R P.530 asks 0 over a single obstacle, 0.3 over an extended one, and 0.6 on tropical paths over about 30 km.</source>
      <translation>ITU-R P.530 verlangt 0 über einem einzelnen Hindernis, 0.3 über einem ausgedehnten und 0.6 auf tropischen Pfaden von mehr als etwa 30 km.</translation>
    </message>
    <message>
      <source>ITU-R P.530 diffraction</source>
      <translation>ITU-R P.530 Beugung</translation>
    </message>
    <message>
      <source>ITU-R P.530 diffraction (p530)</source>
      <translation>ITU-R P.530 Beugung (p530)</translation>
    </message>
    <message>
      <source>ITU-R P.530, from {file}</source>
      <translation>ITU-R P.530, aus {file}</translation>
    </message>
    <message>
      <source>ITU-R P.837, from {file}</source>
      <translation>ITU-R P.837, aus {file}</translation>
    </message>
    <message>
      <source>ITU-R P.837-7, from the package itur</source>
      <translation>ITU-R P.837-7, aus dem Paket itur</translation>
    </message>
    <message>
      <source>ITU_MAPS needs DN50.txt and N050.txt. Download the ZIP that comes with Recommendation ITU-R P.1812 or P.452 from https://www.itu.int/rec/R-REC-P.1812, and put it in a folder.</source>
      <translation>ITU_MAPS braucht DN50.txt und N050.txt. Das ZIP zur Empfehlung ITU-R P.1812 oder P.452 von https://www.itu.int/rec/R-REC-P.1812 herunterladen und in einen Ordner legen.</translation>
    </message>
    <message>
      <source>ITU_MAPS needs the path's middle. Set latitude_deg and longitude_deg.</source>
      <translation>ITU_MAPS braucht die Pfadmitte. latitude_deg und longitude_deg setzen.</translation>
    </message>
    <message>
      <source>If it is empty, a preset gives it: {values}.</source>
      <translation>Bleibt das Feld leer, setzt eine Voreinstellung den Wert: {values}.</translation>
    </message>
    <message>
      <source>If they are a map's coordinates, set SITES_CRS. If they are packed as DDMMSS, map them as lon_dms and lat_dms in {key}.</source>
      <translation>Sind es projizierte Koordinaten, SITES_CRS setzen. Sind sie als DDMMSS gepackt, sie in {key} als lon_dms und lat_dms zuordnen.</translation>
    </message>
    <message>
      <source>Import sites</source>
      <translation>Standorte importieren</translation>
    </message>
    <message>
      <source>In all, {count:,} {role} have no result.</source>
      <translation>Insgesamt haben {count:,} {role} kein Ergebnis.</translation>
    </message>
    <message>
      <source>In dB, the best over all radars.</source>
      <translation>In dB, die beste aller Radare.</translation>
    </message>
    <message>
      <source>In order, with what each adds.</source>
      <translation>Der Reihe nach, mit dem Zugewinn durch jeden.</translation>
    </message>
    <message>
      <source>In place of RX_HEIGHT_M, for a choice by area. Higher ground does not count.</source>
      <translation>Anstelle von RX_HEIGHT_M, für eine Auswahl nach Fläche. Höheres Gelände zählt nicht.</translation>
    </message>
    <message>
      <source>In place of RX_HEIGHT_M. Cells whose ground is higher have no result.</source>
      <translation>Anstelle von RX_HEIGHT_M. Zellen mit höherem Gelände haben kein Ergebnis.</translation>
    </message>
    <message>
      <source>In place of SITES. In QGIS, draw it on the map. Elsewhere, give its west, south, east and north in degrees, as in -84.4,36.4,-84.0,36.7.</source>
      <translation>Anstelle von SITES. In QGIS in der Karte aufziehen. Sonst Westen, Süden, Osten und Norden in Grad angeben, etwa -84.4,36.4,-84.0,36.7.</translation>
    </message>
    <message>
      <source>In place of TRANSMITTERS. Click it on the map, or give its longitude and latitude, as in -84.23,36.49.</source>
      <translation>Anstelle von TRANSMITTERS. Den Punkt in der Karte anklicken oder Länge und Breite angeben, etwa -84.23,36.49.</translation>
    </message>
    <message>
      <source>In the .lrp file of {table}, {error}</source>
      <translation>In der .lrp-Datei von {table}: {error}</translation>
    </message>
    <message>
      <source>In the cells of the map, and for candidates with no value in the column height_m.</source>
      <translation>In den Zellen der Karte und für Kandidaten ohne Wert in der Spalte height_m.</translation>
    </message>
    <message>
      <source>In the raster's unit, as in 54 66, or -95 dBm. Path losses and heights count below theirs.</source>
      <translation>In der Einheit des Rasters, etwa 54 66 oder -95 dBm. Dämpfungen und Höhen zählen unterhalb des Schwellenwerts.</translation>
    </message>
    <message>
      <source>In the unit of QUANTITY.</source>
      <translation>In der Einheit von QUANTITY.</translation>
    </message>
    <message>
      <source>In the worst month</source>
      <translation>Im ungünstigsten Monat</translation>
    </message>
    <message>
      <source>In {key}, {lower} is wholly hidden by what comes before it, such as {upper}. Where rasters overlap, the first with data wins. For both to count, merge them by their maximum.</source>
      <translation>In {key} wird {lower} von den vorangehenden Rastern wie {upper} ganz verdeckt. Wo sich Raster überlappen, gilt das erste mit Daten. Damit beide zählen, führen Sie sie nach ihrem Maximum zusammen.</translation>
    </message>
    <message>
      <source>In {name}, every row has {count} cells under {count2} {count2:heading|headings}, and the last is empty. Check that no decimal comma has split a number.</source>
      <translation>In {name} hat jede Zeile {count} Zellen unter {count2} {count2:Überschrift|Überschriften}, und die letzte ist leer. Prüfen Sie, dass kein Dezimalkomma eine Zahl geteilt hat.</translation>
    </message>
    <message>
      <source>In {name}, {rows} {short:has|have} too few cells for the {count} headings. The last columns are taken as blank; check that no cell before them is missing.</source>
      <translation>In {name} {short:hat|haben} {rows} zu wenige Zellen für die {count} Überschriften. Die letzten Spalten gelten als leer; prüfen Sie, dass davor keine Zelle fehlt.</translation>
    </message>
    <message>
      <source>In {path}: {error}</source>
      <translation>In {path}: {error}</translation>
    </message>
    <message>
      <source>In {table}, the column {name!r} is read with the latitude first. To say which comes first, map it as lat_lon or lon_lat in {key}.</source>
      <translation>In {table} wird die Spalte {name!r} mit der Breite zuerst gelesen. Um die Reihenfolge festzulegen, ordnen Sie sie in {key} als lat_lon oder lon_lat zu.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} of {total:,} {total:footprint|footprints} {count:has|have} no height: {names}.</source>
      <translation>In {table} {count:hat|haben} {count:,} von {total:,} {total:Grundriss|Grundrissen} keine Höhe: {names}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} {count:footprint has|footprints have} a height or levels that cannot be read: {names}.</source>
      <translation>In {table} {count:hat|haben} {count:,} {count:Grundriss|Grundrisse} eine Höhe oder Geschosszahl, die sich nicht lesen lässt: {names}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} {count:row is not a readable polygon|rows are not readable polygons}, and {count:is|are} left out: {names}.</source>
      <translation>In {table} {count:ist|sind} {count:,} {count:Zeile kein lesbares Polygon|Zeilen keine lesbaren Polygone} und {count:wird|werden} ausgelassen: {names}.</translation>
    </message>
    <message>
      <source>In {table}, {names} {count:is|are} not understood and not used, but could hold the missing {values}. Map {count:it|them} in {key}, or put {pairs} there if no column holds that.</source>
      <translation>In {table} {count:wird|werden} {names} nicht verstanden und nicht verwendet, {count:könnte|könnten} aber den fehlenden Wert {values} enthalten. Ordnen Sie die {count:Spalte|Spalten} in {key} zu, oder tragen Sie dort {pairs} ein, wenn keine Spalte ihn enthält.</translation>
    </message>
    <message>
      <source>In {table}, {names} {count:is|are} not understood and not used. Map {count:it|them} in {key}.</source>
      <translation>In {table} {count:wird|werden} {names} nicht verstanden und nicht verwendet. Die {count:Spalte|Spalten} in {key} zuordnen.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:has|have} no minutes or seconds in {names}. A blank is read as 0, which may put the site kilometres off. Fill it in, even if it is 0.</source>
      <translation>In {table} {count:hat|haben} {rows} keine Minuten oder Sekunden in {names}. Eine leere Zelle wird als 0 gelesen, was den Standort um Kilometer versetzen kann. Tragen Sie den Wert ein, auch wenn er 0 ist.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is a disabled unit|are disabled units}, and {count:is|are} skipped. Set Enabled to 1 to use {count:it|them}.</source>
      <translation>In {table} {count:ist|sind} {rows} {count:eine deaktivierte Station|deaktivierte Stationen} und {count:wird|werden} übersprungen. Setzen Sie Enabled auf 1, um sie zu verwenden.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is|are} commented out, and {count:is|are} skipped.</source>
      <translation>In {table} {count:ist|sind} {rows} auskommentiert und {count:wird|werden} übersprungen.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is|are} put in the middle of the locator's square, which may be kilometres from the site. Give coordinates, or a locator of 10 characters.</source>
      <translation>In {table} {count:wird|werden} {rows} in die Mitte des Locator-Feldes gesetzt, die Kilometer vom Standort entfernt sein kann. Geben Sie Koordinaten oder einen Locator mit 10 Zeichen an.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:starts|start} with # and a number, and {count:is read as a site|are read as sites}. To comment a row out, start it with ##.</source>
      <translation>In {table} {count:beginnt|beginnen} {rows} mit # und einer Zahl und {count:wird als Standort|werden als Standorte} gelesen. Zum Auskommentieren beginnen Sie eine Zeile mit ##.</translation>
    </message>
    <message>
      <source>Inside QGIS, give {path} to the Processing algorithm as a layer.</source>
      <translation>In QGIS {path} dem Verarbeitungsalgorithmus als Layer übergeben.</translation>
    </message>
    <message>
      <source>Inside QGIS, write {path} with the Processing algorithm.</source>
      <translation>In QGIS {path} mit dem Verarbeitungsalgorithmus schreiben.</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Störungen</translation>
    </message>
    <message>
      <source>Interference from other transmitters is left out.</source>
      <translation>Störungen durch andere Sender sind nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>It counts beside a transmitter power, and not beside a radiated one.</source>
      <translation>Zählt bei einer Sendeleistung, nicht aber bei einer Strahlungsleistung.</translation>
    </message>
    <message>
      <source>It counts where TERMINAL_CLUTTER is suburban, urban or dense-urban.</source>
      <translation>Zählt, wenn TERMINAL_CLUTTER suburban, urban oder dense-urban ist.</translation>
    </message>
    <message>
      <source>It finds other raster tiles under the same names.</source>
      <translation>Er findet unter denselben Namen andere Rasterkacheln.</translation>
    </message>
    <message>
      <source>It gives the threshold, in any quantity, unless THRESHOLD is set.</source>
      <translation>Ergibt den Schwellenwert für jede Größe, sofern THRESHOLD nicht gesetzt ist.</translation>
    </message>
    <message>
      <source>It has both a minus sign and a letter. Keep one.</source>
      <translation>Der Wert hat ein Minuszeichen und einen Buchstaben. Nur eines behalten.</translation>
    </message>
    <message>
      <source>It has no unit.</source>
      <translation>Die Einheit fehlt.</translation>
    </message>
    <message>
      <source>It is visible</source>
      <translation>er sichtbar ist</translation>
    </message>
    <message>
      <source>It keeps {items}.</source>
      <translation>Die Datei behält {items}.</translation>
    </message>
    <message>
      <source>It sets a dipole upright or level, and chooses among a file's patterns.</source>
      <translation>Stellt einen Dipol senkrecht oder waagerecht und wählt unter den Diagrammen einer Datei.</translation>
    </message>
    <message>
      <source>It sets how the loss varies over the year. The program and Python also take Longley-Rice's numbers, 1 to 7.</source>
      <translation>Bestimmt, wie die Dämpfung über das Jahr schwankt. Das Programm und Python nehmen auch die Nummern von Longley-Rice, 1 bis 7.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with its longitude and latitude swapped.</source>
      <translation>Mit vertauschter Länge und Breite läge er auf dem DHM.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with the sign of its latitude changed.</source>
      <translation>Mit umgekehrtem Vorzeichen der Breite läge er auf dem DHM.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with the sign of its longitude changed; if west is positive, map the column as lon_west.</source>
      <translation>Mit umgekehrtem Vorzeichen der Länge läge er auf dem DHM; ist Westen positiv, die Spalte als lon_west zuordnen.</translation>
    </message>
    <message>
      <source>Its letter belongs to the other coordinate. Swap the two columns.</source>
      <translation>Der Buchstabe gehört zur anderen Koordinate. Die beiden Spalten tauschen.</translation>
    </message>
    <message>
      <source>Its loss is corrected by a calibration, which was fitted to measurements.</source>
      <translation>Seine Dämpfung wird durch eine Kalibrierung korrigiert, die an Messungen angepasst wurde.</translation>
    </message>
    <message>
      <source>Its loss leaves out the hills along the path.</source>
      <translation>Seine Dämpfung berücksichtigt die Erhebungen entlang des Pfads nicht.</translation>
    </message>
    <message>
      <source>Its minutes or seconds are out of range. {remedy}</source>
      <translation>Die Minuten oder Sekunden liegen außerhalb des Bereichs. {remedy}</translation>
    </message>
    <message>
      <source>Its minutes or seconds have a sign. Put it on the degrees.</source>
      <translation>Die Minuten oder Sekunden haben ein Vorzeichen. Setzen Sie es vor die Grad.</translation>
    </message>
    <message>
      <source>Its name, for receivers with none in the column wanted. Unless set, it is the strongest.</source>
      <translation>Sein Name, für Empfänger ohne Eintrag in der Spalte wanted. Ohne Angabe gilt der stärkste.</translation>
    </message>
    <message>
      <source>Its path is clear</source>
      <translation>sein Pfad frei ist</translation>
    </message>
    <message>
      <source>Its path loss is low enough</source>
      <translation>seine Streckendämpfung klein genug ist</translation>
    </message>
    <message>
      <source>Its separator may mark decimals or thousands. Set DECIMAL_MARK.</source>
      <translation>Das Trennzeichen kann Dezimalen oder Tausender markieren. DECIMAL_MARK setzen.</translation>
    </message>
    <message>
      <source>Its unit {unit!r} is unclear.</source>
      <translation>Die Einheit {unit!r} ist unklar.</translation>
    </message>
    <message>
      <source>Its unit {unit!r} is unknown. Map the column in {key}.</source>
      <translation>Die Einheit {unit!r} ist unbekannt. Die Spalte in {key} zuordnen.</translation>
    </message>
    <message>
      <source>January is 1.</source>
      <translation>Januar ist 1.</translation>
    </message>
    <message>
      <source>Just these, with spaces between them, in place of FROM_KM to TO_KM.</source>
      <translation>Nur diese, durch Leerzeichen getrennt, anstelle von FROM_KM bis TO_KM.</translation>
    </message>
    <message>
      <source>Keep the map</source>
      <translation>Karte behalten</translation>
    </message>
    <message>
      <source>Keep…</source>
      <translation>Behalten…</translation>
    </message>
    <message>
      <source>Kept</source>
      <translation>Erhalten</translation>
    </message>
    <message>
      <source>LINES and PAIRS say themselves what is linked. Leave PAIRING as it is.</source>
      <translation>LINES und PAIRS legen selbst fest, was verbunden wird. PAIRING unverändert lassen.</translation>
    </message>
    <message>
      <source>LINES stands in place of {given}. Give one or the other.</source>
      <translation>LINES ersetzt {given}. Das eine oder das andere angeben.</translation>
    </message>
    <message>
      <source>LOCATION_PERCENT has no effect, as the receiver is at sea</source>
      <translation>LOCATION_PERCENT wirkt nicht, da der Empfänger auf See ist</translation>
    </message>
    <message>
      <source>LOCATION_PERCENT has no effect, as the receiver is at sea or 10 m above the clutter</source>
      <translation>LOCATION_PERCENT wirkt nicht, da der Empfänger auf See oder 10 m über dem Clutter ist</translation>
    </message>
    <message>
      <source>LTE, 800 MHz</source>
      <translation>LTE, 800 MHz</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Landbedeckung</translation>
    </message>
    <message>
      <source>Land mobile radio</source>
      <translation>Betriebsfunk</translation>
    </message>
    <message>
      <source>Land-cover classes are given, but no raster of them. Set LAND_COVER.</source>
      <translation>Landbedeckungsklassen sind angegeben, aber kein Raster dazu. LAND_COVER setzen.</translation>
    </message>
    <message>
      <source>Latitude (degrees)</source>
      <translation>Geografische Breite (Grad)</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>Breite, Länge</translation>
    </message>
    <message>
      <source>Least clear height</source>
      <translation>Mindesthöhe für freien Pfad</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Mindesthöhe für Sicht</translation>
    </message>
    <message>
      <source>Left circular</source>
      <translation>Linkszirkular</translation>
    </message>
    <message>
      <source>Left out as hillshades, previews, masks or results: {names}. To use one of them, name the file itself.</source>
      <translation>Als Schummerungen, Vorschauen, Masken oder Ergebnisse ausgelassen: {names}. Um eine davon zu verwenden, geben Sie die Datei selbst an.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legende</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Level land</source>
      <translation>Ebenes Land</translation>
    </message>
    <message>
      <source>Level of the best server</source>
      <translation>Pegel des besten Servers</translation>
    </message>
    <message>
      <source>Likewise, for the ITU's maps.</source>
      <translation>Ebenso, für die Karten der ITU.</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Sichtverbindung</translation>
    </message>
    <message>
      <source>Line-of-sight areas</source>
      <translation>Flächen mit Sichtverbindung</translation>
    </message>
    <message>
      <source>Lines, in place of sites</source>
      <translation>Linien anstelle von Standorten</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Funkstrecke</translation>
    </message>
    <message>
      <source>Link stretches</source>
      <translation>Streckenabschnitte</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Funkstrecken</translation>
    </message>
    <message>
      <source>Links that pass</source>
      <translation>Geeignete Funkstrecken</translation>
    </message>
    <message>
      <source>Links without a result</source>
      <translation>Funkstrecken ohne Ergebnis</translation>
    </message>
    <message>
      <source>Links: {verdicts}.</source>
      <translation>Funkstrecken: {verdicts}.</translation>
    </message>
    <message>
      <source>LoRa, 868 MHz</source>
      <translation>LoRa, 868 MHz</translation>
    </message>
    <message>
      <source>LoRa, 915 MHz</source>
      <translation>LoRa, 915 MHz</translation>
    </message>
    <message>
      <source>Location variability (dB)</source>
      <translation>Ortsvariabilität (dB)</translation>
    </message>
    <message>
      <source>Locations</source>
      <translation>Ortsanteil</translation>
    </message>
    <message>
      <source>Locations (%)</source>
      <translation>Ortswahrscheinlichkeit (%)</translation>
    </message>
    <message>
      <source>Locations for the clutter loss (%)</source>
      <translation>Ortswahrscheinlichkeit der Clutterdämpfung (%)</translation>
    </message>
    <message>
      <source>Locations for the entry loss (%)</source>
      <translation>Ortswahrscheinlichkeit der Eindringdämpfung (%)</translation>
    </message>
    <message>
      <source>Longer pairs are left out.</source>
      <translation>Weiter entfernte Paare entfallen.</translation>
    </message>
    <message>
      <source>Longest distance (km)</source>
      <translation>Größte Entfernung (km)</translation>
    </message>
    <message>
      <source>Longest link (km)</source>
      <translation>Längste Funkstrecke (km)</translation>
    </message>
    <message>
      <source>Longitude (degrees)</source>
      <translation>Geografische Länge (Grad)</translation>
    </message>
    <message>
      <source>Longitude and latitude, as in -84.14,36.56.</source>
      <translation>Länge und Breite, etwa -84.14,36.56.</translation>
    </message>
    <message>
      <source>Longitude and latitude, as in -84.23,36.49.</source>
      <translation>Länge und Breite, etwa -84.23,36.49.</translation>
    </message>
    <message>
      <source>Longitude and latitude. The table and the chart need it.</source>
      <translation>Länge und Breite. Die Tabelle und das Diagramm brauchen diese Angabe.</translation>
    </message>
    <message>
      <source>Longley-Rice</source>
      <translation>Longley-Rice</translation>
    </message>
    <message>
      <source>Longley-Rice (itm)</source>
      <translation>Longley-Rice (itm)</translation>
    </message>
    <message>
      <source>Longley-Rice and P.368 take their Earth curvature from this.</source>
      <translation>Longley-Rice und P.368 leiten daraus ihre Erdkrümmung ab.</translation>
    </message>
    <message>
      <source>Longley-Rice is little tested outside 40 MHz to 10 GHz and masts of 1 to 1000 m</source>
      <translation>Longley-Rice ist außerhalb von 40 MHz bis 10 GHz und Masten von 1 bis 1000 m kaum erprobt</translation>
    </message>
    <message>
      <source>Loss (dB)</source>
      <translation>Dämpfung (dB)</translation>
    </message>
    <message>
      <source>Loss against distance</source>
      <translation>Dämpfung über der Entfernung</translation>
    </message>
    <message>
      <source>Loss decided by</source>
      <translation>Dämpfung bestimmt durch</translation>
    </message>
    <message>
      <source>Lost</source>
      <translation>Verloren</translation>
    </message>
    <message>
      <source>Low k for the clearance rules</source>
      <translation>Kleines k für die Freiheitsregeln</translation>
    </message>
    <message>
      <source>MAX_LOSS_DB goes with CRITERION loss. Set both, or neither.</source>
      <translation>MAX_LOSS_DB gehört zu CRITERION loss. Beides oder keines setzen.</translation>
    </message>
    <message>
      <source>MODEL is ignored unless CRITERION is loss.</source>
      <translation>MODEL wird ignoriert, solange CRITERION nicht loss ist.</translation>
    </message>
    <message>
      <source>Man-made noise</source>
      <translation>Künstliches Rauschen</translation>
    </message>
    <message>
      <source>Mangroves</source>
      <translation>Mangroven</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>Map after</source>
      <translation>Karte nachher</translation>
    </message>
    <message>
      <source>Map before</source>
      <translation>Karte vorher</translation>
    </message>
    <message>
      <source>Maps any column, with its unit, as in height_ft=HAGL; erp_kw=Power.</source>
      <translation>Ordnet beliebige Spalten samt Einheit zu, etwa height_ft=HAGL; erp_kw=Power.</translation>
    </message>
    <message>
      <source>Maps coverage, turns it into service areas, and gives the share of each zone that they cover.</source>
      <translation>Kartiert die Versorgung, macht daraus Versorgungsgebiete und liefert den Anteil jeder Zone, den sie abdecken.</translation>
    </message>
    <message>
      <source>Maps field strength, received power, path loss or power density around transmitters. Each cell holds the strongest over all transmitters, for a receiver at its centre.</source>
      <translation>Kartiert Feldstärke, Empfangsleistung, Streckendämpfung oder Leistungsflussdichte rund um Sender. Jede Zelle enthält das stärkste Signal aller Sender, für einen Empfänger in ihrer Mitte.</translation>
    </message>
    <message>
      <source>Maps the best server of many transmitters, its level, how many serve each cell, the SINR and the uplink margin.</source>
      <translation>Kartiert den besten Server unter vielen Sendern, seinen Pegel, die Zahl der Server je Zelle, das SINR und die Uplink-Reserve.</translation>
    </message>
    <message>
      <source>Maps the difference between two maps of levels, and the area that is gained, lost and kept at a threshold. The maps may lie on different grids.</source>
      <translation>Kartiert die Differenz zweier Pegelkarten und die Fläche, die bei einem Schwellenwert gewonnen wird, verloren geht oder erhalten bleibt. Die Karten dürfen auf verschiedenen Gittern liegen.</translation>
    </message>
    <message>
      <source>Maps the margin by which the echo of a target exceeds a radar's threshold, by the two-way radar equation. Each target height is a band of the output.</source>
      <translation>Kartiert nach der Radargleichung, um wie viel das Echo eines Ziels die Schwelle eines Radars übersteigt. Jede Zielhöhe ist ein Kanal der Ausgabe.</translation>
    </message>
    <message>
      <source>Maps where a receiver is blocked (0), sees a transmitter through an obstructed Fresnel zone (1), or has a clear path (2). Each cell holds the best over all transmitters.</source>
      <translation>Kartiert, wo ein Empfänger verdeckt ist (0), einen Sender durch eine beeinträchtigte Fresnelzone sieht (1) oder einen freien Pfad hat (2). Jede Zelle enthält den besten Wert aller Sender.</translation>
    </message>
    <message>
      <source>Margin (dB)</source>
      <translation>Reserve (dB)</translation>
    </message>
    <message>
      <source>Marginal</source>
      <translation>Grenzwertig</translation>
    </message>
    <message>
      <source>Marine VHF</source>
      <translation>UKW-Seefunk</translation>
    </message>
    <message>
      <source>Maritime subtropical (3)</source>
      <translation>Maritim subtropisch (3)</translation>
    </message>
    <message>
      <source>Maritime temperate land (6)</source>
      <translation>Maritim gemäßigt, über Land (6)</translation>
    </message>
    <message>
      <source>Maritime temperate sea (7)</source>
      <translation>Maritim gemäßigt, über See (7)</translation>
    </message>
    <message>
      <source>Mast height (m)</source>
      <translation>Masthöhe (m)</translation>
    </message>
    <message>
      <source>Mast needed, the other end unchanged</source>
      <translation>Nötiger Mast, Gegenstelle unverändert</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Messungen</translation>
    </message>
    <message>
      <source>Mechanical downtilt (degrees)</source>
      <translation>Mechanische Absenkung (Grad)</translation>
    </message>
    <message>
      <source>Mesh: the transmitters among themselves, each pair once</source>
      <translation>Vermascht: die Sender untereinander</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>Metres, km</source>
      <translation>Meter, km</translation>
    </message>
    <message>
      <source>Microwave link, 11 GHz</source>
      <translation>Richtfunk, 11 GHz</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <source>Mode of variability (mdvar)</source>
      <translation>Variabilitätsmodus (mdvar)</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Model and settings</source>
      <translation>Modell und Einstellungen</translation>
    </message>
    <message>
      <source>Models to compare with it</source>
      <translation>Vergleichsmodelle</translation>
    </message>
    <message>
      <source>Month (1 to 12)</source>
      <translation>Monat (1 bis 12)</translation>
    </message>
    <message>
      <source>Month {month}, R12 {r12:g}, e.i.r.p. {eirp_dbw:.1f} dBW; {snr_db:g} dB needed in {bandwidth_hz:,g} Hz</source>
      <translation>Monat {month}, R12 {r12:g}, EIRP {eirp_dbw:.1f} dBW; {snr_db:g} dB nötig in {bandwidth_hz:,g} Hz</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>Moss and lichen</source>
      <translation>Moose und Flechten</translation>
    </message>
    <message>
      <source>Most of the DSM lies {depth_m:.0f} m or more under the DEM.</source>
      <translation>Der größte Teil des DSM liegt {depth_m:.0f} m oder mehr unter dem DHM.</translation>
    </message>
    <message>
      <source>Moves an end to the highest ground nearby.</source>
      <translation>Verschiebt ein Ende auf den höchsten Punkt in der Nähe.</translation>
    </message>
    <message>
      <source>Multipath fading needs both GEOCLIMATIC_LOG_K and DN75.</source>
      <translation>Der Mehrwegeschwund braucht sowohl GEOCLIMATIC_LOG_K als auch DN75.</translation>
    </message>
    <message>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <source>NLCD</source>
      <translation>NLCD</translation>
    </message>
    <message>
      <source>NOISE_FLOOR is {noise_floor:g}, and no measurement is stronger. Give it in the unit of the measurements; for path loss, as the greatest loss.</source>
      <translation>NOISE_FLOOR ist {noise_floor:g}, und keine Messung ist stärker. Den Wert in der Einheit der Messungen angeben; bei Streckendämpfung als größte Dämpfung.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name of the preset</source>
      <translation>Name der Voreinstellung</translation>
    </message>
    <message>
      <source>Name that folder in the option ITU_DATA, in the environment variable {variable}, or in QGIS under Settings &gt; Options &gt; Processing &gt; Providers &gt; RadioPath.</source>
      <translation>Diesen Ordner in der Option ITU_DATA, in der Umgebungsvariable {variable} oder in QGIS unter Einstellungen &gt; Optionen &gt; Verarbeitung &gt; Anbieter &gt; RadioPath angeben.</translation>
    </message>
    <message>
      <source>Named pairs</source>
      <translation>Benannte Paare</translation>
    </message>
    <message>
      <source>Needed only for other columns or units, as in height_ft=HGT; levels=FLOORS.</source>
      <translation>Nur für andere Spalten oder Einheiten nötig, etwa height_ft=HGT; levels=FLOORS.</translation>
    </message>
    <message>
      <source>Needed only if a table leaves it open whether 1,234 or 1.234 is a thousand.</source>
      <translation>Nur nötig, wenn eine Tabelle offenlässt, ob 1,234 oder 1.234 ein Tausender ist.</translation>
    </message>
    <message>
      <source>Needed only if the field is not found by its name.</source>
      <translation>Nur nötig, wenn das Feld nicht an seinem Namen erkannt wird.</translation>
    </message>
    <message>
      <source>Needed with TX_POWER_FIELD, unless its name or its cells give the unit.</source>
      <translation>Nötig mit TX_POWER_FIELD, sofern nicht dessen Name oder Zellen die Einheit nennen.</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Netz</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <source>No cell within RADIUS_KM has a result. Raise it, lower CELL_M, or raise the receivers.</source>
      <translation>Keine Zelle innerhalb von RADIUS_KM hat ein Ergebnis. Den Radius vergrößern, CELL_M verkleinern oder die Empfänger höher setzen.</translation>
    </message>
    <message>
      <source>No cell's centre is within RADIUS_KM. Lower CELL_DEG.</source>
      <translation>Keine Zellenmitte liegt innerhalb von RADIUS_KM. CELL_DEG verkleinern.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Keine Daten</translation>
    </message>
    <message>
      <source>No folder is set. Name one under Settings &gt; Options &gt; Processing &gt; Providers.</source>
      <translation>Es ist kein Ordner festgelegt. Einen unter Einstellungen &gt; Optionen &gt; Verarbeitung &gt; Anbieter angeben.</translation>
    </message>
    <message>
      <source>No folder of ITU data is set.</source>
      <translation>Es ist kein Ordner mit ITU-Daten festgelegt.</translation>
    </message>
    <message>
      <source>No footprint in {table} has a height. Its columns are {names}. Name one with its unit in FOOTPRINT_COLUMNS, as in height_ft=HGT, or set FOOTPRINT_HEIGHT_M.</source>
      <translation>Kein Grundriss in {table} hat eine Höhe. Die Spalten sind {names}. Eine davon samt Einheit in FOOTPRINT_COLUMNS nennen, etwa height_ft=HGT, oder FOOTPRINT_HEIGHT_M setzen.</translation>
    </message>
    <message>
      <source>No installed font has all the letters of some names, so pictures show boxes in their place. Install a font for that script, such as one of the Noto family.</source>
      <translation>Keine installierte Schriftart enthält alle Zeichen einiger Namen, daher zeigen Bilder an ihrer Stelle Kästchen. Installieren Sie eine Schriftart für diese Schrift, etwa aus der Familie Noto.</translation>
    </message>
    <message>
      <source>No measurement is a received power.</source>
      <translation>Keine Messung ist eine Empfangsleistung.</translation>
    </message>
    <message>
      <source>No measurement reaches NOISE_FLOOR, so it changes nothing. Check that it is in the unit of the measurements.</source>
      <translation>Keine Messung erreicht NOISE_FLOOR, daher ändert der Wert nichts. Prüfen, ob er in der Einheit der Messungen angegeben ist.</translation>
    </message>
    <message>
      <source>No other candidate adds anything to the {rank} {rank:site|sites} chosen.</source>
      <translation>Kein weiterer Kandidat bringt über {rank:den|die} {rank} gewählten {rank:Standort|Standorte} hinaus einen Zugewinn.</translation>
    </message>
    <message>
      <source>No output is asked for. Set OUTPUT_SERVER.</source>
      <translation>Es ist keine Ausgabe verlangt. OUTPUT_SERVER setzen.</translation>
    </message>
    <message>
      <source>No pair of sites is left to link. Add sites, or raise MAX_DISTANCE_KM.</source>
      <translation>Es bleibt kein Standortpaar zum Verbinden. Standorte hinzufügen oder MAX_DISTANCE_KM erhöhen.</translation>
    </message>
    <message>
      <source>No pattern</source>
      <translation>Kein Diagramm</translation>
    </message>
    <message>
      <source>No point of ADDRESSES lies on INPUT. Check the CRS of each.</source>
      <translation>Kein Punkt von ADDRESSES liegt auf INPUT. Das KBS beider prüfen.</translation>
    </message>
    <message>
      <source>No power is given for {names}, so field_dbuvm and rx_power_dbm stay empty. Fill in a column such as power_w, or set an option such as POWER_W.</source>
      <translation>Für {names} ist keine Leistung angegeben, daher bleiben field_dbuvm und rx_power_dbm leer. Eine Spalte wie power_w ausfüllen oder eine Option wie POWER_W setzen.</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Kein Ergebnis</translation>
    </message>
    <message>
      <source>No terrain is saved for these sites: {causes}</source>
      <translation>Für diese Standorte wird kein Gelände gespeichert: {causes}</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Rauschen</translation>
    </message>
    <message>
      <source>Noise and interference count only in OUTPUT_SINR.</source>
      <translation>Rauschen und Störungen zählen nur in OUTPUT_SINR.</translation>
    </message>
    <message>
      <source>Noise floor (in the unit of the measurements)</source>
      <translation>Rauschgrenze (in der Einheit der Messungen)</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>None: outdoors</source>
      <translation>Keines: im Freien</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Nicht gesetzt</translation>
    </message>
    <message>
      <source>Not used: {keys}. {reason}</source>
      <translation>Nicht verwendet: {keys}. {reason}</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Nichts</translation>
    </message>
    <message>
      <source>Number of servers</source>
      <translation>Anzahl der Server</translation>
    </message>
    <message>
      <source>Number of sites to choose</source>
      <translation>Anzahl der zu wählenden Standorte</translation>
    </message>
    <message>
      <source>OFFSET_DB and SLOPE_DB are added on top of the calibration, which has an offset and a slope of its own. Leave them out, unless they are a margin.</source>
      <translation>OFFSET_DB und SLOPE_DB kommen zur Kalibrierung hinzu, die einen eigenen Versatz und eine eigene Steigung hat. Beide weglassen, sofern sie nicht als Reserve dienen.</translation>
    </message>
    <message>
      <source>OUTPUT is missing. Without TRANSMITTERS, the result is that map.</source>
      <translation>OUTPUT fehlt. Ohne TRANSMITTERS ist diese Karte das Ergebnis.</translation>
    </message>
    <message>
      <source>OUTPUT, the map, needs RECEIVERS and FREQ_MHZ. Set them, or skip it.</source>
      <translation>OUTPUT, die Karte, braucht RECEIVERS und FREQ_MHZ. Beide setzen oder die Karte auslassen.</translation>
    </message>
    <message>
      <source>OUTPUT_CHANGE needs THRESHOLD. Set it, or skip that output.</source>
      <translation>OUTPUT_CHANGE braucht THRESHOLD. Den Wert setzen oder diese Ausgabe auslassen.</translation>
    </message>
    <message>
      <source>OUTPUT_PICTURE shows the map. Set OUTPUT too.</source>
      <translation>OUTPUT_PICTURE zeigt die Karte. Auch OUTPUT setzen.</translation>
    </message>
    <message>
      <source>OUTPUT_PROBABILITY needs a level to reach. Set THRESHOLD.</source>
      <translation>OUTPUT_PROBABILITY braucht einen zu erreichenden Pegel. THRESHOLD setzen.</translation>
    </message>
    <message>
      <source>OUTPUT_SITES needs TRANSMITTERS to choose from. Set them, or skip it.</source>
      <translation>OUTPUT_SITES braucht TRANSMITTERS zur Auswahl. Diese setzen oder die Ausgabe auslassen.</translation>
    </message>
    <message>
      <source>OUTPUT_STANDARD_ERROR and OUTPUT_PROBABILITY come from measurements. Set CALIBRATION to a file that calibrate wrote.</source>
      <translation>OUTPUT_STANDARD_ERROR und OUTPUT_PROBABILITY beruhen auf Messungen. CALIBRATION auf eine Datei setzen, die calibrate geschrieben hat.</translation>
    </message>
    <message>
      <source>Of both antennas.</source>
      <translation>Beider Antennen.</translation>
    </message>
    <message>
      <source>Of the middle of the path, for ducting and the ITU's maps.</source>
      <translation>Der Pfadmitte, für Ductausbreitung und die Karten der ITU.</translation>
    </message>
    <message>
      <source>Of the path at its middle, for p2001.</source>
      <translation>Des Pfads in seiner Mitte, für p2001.</translation>
    </message>
    <message>
      <source>Okumura-Hata with COST 231</source>
      <translation>Okumura-Hata mit COST 231</translation>
    </message>
    <message>
      <source>Okumura-Hata with COST 231 (hata)</source>
      <translation>Okumura-Hata mit COST 231 (hata)</translation>
    </message>
    <message>
      <source>Omnidirectional</source>
      <translation>Rundstrahler</translation>
    </message>
    <message>
      <source>Omnidirectional (ITU-R F.1336)</source>
      <translation>Rundstrahler (ITU-R F.1336)</translation>
    </message>
    <message>
      <source>On so short a path the ground wave, which is not counted, may be the stronger. The model p368 gives it.</source>
      <translation>Auf einem so kurzen Pfad kann die Bodenwelle, die nicht eingerechnet ist, stärker sein. Das Modell p368 liefert sie.</translation>
    </message>
    <message>
      <source>On some paths, {warning}.</source>
      <translation>Auf einigen Strecken gilt: {warning}.</translation>
    </message>
    <message>
      <source>On the finer of their grids, BEFORE and AFTER take {cells:,} cells; the limit is {max_cells:,}. Cut the larger one, or make the finer one coarser.</source>
      <translation>Auf dem feineren ihrer Gitter umfassen BEFORE und AFTER {cells:,} Zellen; die Grenze ist {max_cells:,}. Die größere Karte zuschneiden oder die feinere vergröbern.</translation>
    </message>
    <message>
      <source>On this link, {warning}.</source>
      <translation>Auf dieser Funkstrecke gilt: {warning}.</translation>
    </message>
    <message>
      <source>One or more from 2 to 30, with spaces between them.</source>
      <translation>Ein oder mehrere Werte von 2 bis 30, durch Leerzeichen getrennt.</translation>
    </message>
    <message>
      <source>One or more rasters of ground height in any CRS, or folders or ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.</source>
      <translation>Ein oder mehrere Raster der Geländehöhe in beliebigem KBS, oder Ordner oder ZIP-Dateien davon. Kacheln bilden ein Mosaik; wo sie sich überlappen, gilt die erste mit Daten.</translation>
    </message>
    <message>
      <source>One or more, with spaces between them.</source>
      <translation>Ein oder mehrere Werte, durch Leerzeichen getrennt.</translation>
    </message>
    <message>
      <source>One transmitter at a point</source>
      <translation>Ein Sender an einem Punkt</translation>
    </message>
    <message>
      <source>Only the model p2001 uses LONGITUDE_DEG.</source>
      <translation>Nur das Modell p2001 verwendet LONGITUDE_DEG.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Offenes Gelände</translation>
    </message>
    <message>
      <source>Open the sample project</source>
      <translation>Beispielprojekt öffnen</translation>
    </message>
    <message>
      <source>Opens the same run in Processing, which has all the options.</source>
      <translation>Öffnet denselben Lauf in der Verarbeitung, die alle Optionen bietet.</translation>
    </message>
    <message>
      <source>Operational MUF</source>
      <translation>Betriebs-MUF</translation>
    </message>
    <message>
      <source>Optimum working frequency</source>
      <translation>Optimale Betriebsfrequenz</translation>
    </message>
    <message>
      <source>Out of memory. Make the study smaller, or use a coarser DEM.</source>
      <translation>Der Arbeitsspeicher reicht nicht. Die Studie verkleinern oder ein gröberes DHM verwenden.</translation>
    </message>
    <message>
      <source>Outage a year</source>
      <translation>Ausfall pro Jahr</translation>
    </message>
    <message>
      <source>Outage from multipath</source>
      <translation>Ausfall durch Mehrwegeschwund</translation>
    </message>
    <message>
      <source>Outage from rain</source>
      <translation>Ausfall durch Regen</translation>
    </message>
    <message>
      <source>Outages from multipath fading are left out.</source>
      <translation>Ausfälle durch Mehrwegeschwund sind nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>Outages from rain are left out.</source>
      <translation>Ausfälle durch Regen sind nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>Output cell size (m)</source>
      <translation>Zellengröße der Ausgabe (m)</translation>
    </message>
    <message>
      <source>Over level land</source>
      <translation>Über ebenem Land</translation>
    </message>
    <message>
      <source>Over the sea</source>
      <translation>Über See</translation>
    </message>
    <message>
      <source>Overrides that of GROUND.</source>
      <translation>Ersetzt den Wert von GROUND.</translation>
    </message>
    <message>
      <source>Overrides what the files say. Files that say nothing are read as metres.</source>
      <translation>Ersetzt die Angabe der Dateien. Dateien ohne Angabe werden als Meter gelesen.</translation>
    </message>
    <message>
      <source>Own land-cover classes</source>
      <translation>Eigene Landbedeckungsklassen</translation>
    </message>
    <message>
      <source>P.1546 curves</source>
      <translation>Kurven von P.1546</translation>
    </message>
    <message>
      <source>P.2001 maps</source>
      <translation>Karten von P.2001</translation>
    </message>
    <message>
      <source>P.530 clearance rules</source>
      <translation>Freiheitsregeln nach P.530</translation>
    </message>
    <message>
      <source>P.530 diffraction loss is past {figure_ends_db:g} dB, where the Recommendation's figure ends, and is unreliable; the model p530-p526 handles deep shadow</source>
      <translation>die Beugungsdämpfung nach P.530 liegt über {figure_ends_db:g} dB, wo das Diagramm der Empfehlung endet, und ist unzuverlässig; das Modell p530-p526 beherrscht tiefen Schatten</translation>
    </message>
    <message>
      <source>P.530 maps</source>
      <translation>Karten von P.530</translation>
    </message>
    <message>
      <source>P.530's formula for average terrain is over {far_off_db:g} dB off the loss of the actual terrain; the model p530-p526 follows the terrain</source>
      <translation>die Formel von P.530 für mittleres Gelände weicht um mehr als {far_off_db:g} dB von der Dämpfung des tatsächlichen Geländes ab; das Modell p530-p526 folgt dem Gelände</translation>
    </message>
    <message>
      <source>P.530's multipath method is not made for so blocked a path or so low a frequency</source>
      <translation>das Mehrwegeverfahren von P.530 ist nicht für einen so verdeckten Pfad oder eine so tiefe Frequenz gedacht</translation>
    </message>
    <message>
      <source>P.837 rain rate</source>
      <translation>Regenrate nach P.837</translation>
    </message>
    <message>
      <source>PAIRING by-row needs as many transmitters as receivers, not {count:,} and {count2:,}. Choose another pairing.</source>
      <translation>PAIRING by-row braucht gleich viele Sender und Empfänger, nicht {count:,} und {count2:,}. Eine andere Paarbildung wählen.</translation>
    </message>
    <message>
      <source>PAIRING mesh links the transmitters among themselves. Leave RECEIVERS empty.</source>
      <translation>PAIRING mesh verbindet die Sender untereinander. RECEIVERS leer lassen.</translation>
    </message>
    <message>
      <source>PERMITTIVITY and CONDUCTIVITY_S_M describe the ground.</source>
      <translation>PERMITTIVITY und CONDUCTIVITY_S_M beschreiben den Boden.</translation>
    </message>
    <message>
      <source>POPULATION does not overlap INPUT. Check the CRS of each, or choose another tile.</source>
      <translation>POPULATION überlappt INPUT nicht. Das KBS beider prüfen oder eine andere Kachel wählen.</translation>
    </message>
    <message>
      <source>Pairing</source>
      <translation>Paarbildung</translation>
    </message>
    <message>
      <source>Part of the {area_km2:,.1f} km² within RADIUS_KM has no DEM, and so no result: about {shares}. Add tiles, lower RADIUS_KM, or set VOIDS to sea if that part is sea.</source>
      <translation>Ein Teil der {area_km2:,.1f} km² innerhalb von RADIUS_KM hat kein DHM und daher kein Ergebnis: etwa {shares}. Fügen Sie Kacheln hinzu, verringern Sie RADIUS_KM, oder setzen Sie VOIDS auf sea, wenn dieser Teil Meer ist.</translation>
    </message>
    <message>
      <source>Pass</source>
      <translation>Erfüllt</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Pfad</translation>
    </message>
    <message>
      <source>Path loss</source>
      <translation>Streckendämpfung</translation>
    </message>
    <message>
      <source>Path loss (dB)</source>
      <translation>Streckendämpfung (dB)</translation>
    </message>
    <message>
      <source>Path loss, dB</source>
      <translation>Streckendämpfung, dB</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Bild</translation>
    </message>
    <message>
      <source>Picture of the map</source>
      <translation>Bild der Karte</translation>
    </message>
    <message>
      <source>Place and drag sites on the map.</source>
      <translation>Standorte in der Karte setzen und ziehen.</translation>
    </message>
    <message>
      <source>Plan a link</source>
      <translation>Funkstrecke planen</translation>
    </message>
    <message>
      <source>Plan coverage</source>
      <translation>Versorgung planen</translation>
    </message>
    <message>
      <source>Planned links</source>
      <translation>Geplante Funkstrecken</translation>
    </message>
    <message>
      <source>Planned sites</source>
      <translation>Geplante Standorte</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Grafik</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Point at the map for a level, and click for its path.</source>
      <translation>Auf die Karte zeigen, um den Pegel zu sehen, und klicken, um den Pfad zu sehen.</translation>
    </message>
    <message>
      <source>Point-to-point links</source>
      <translation>Punkt-zu-Punkt-Funkstrecken</translation>
    </message>
    <message>
      <source>Points of a curve</source>
      <translation>Punkte je Kurve</translation>
    </message>
    <message>
      <source>Points served</source>
      <translation>Versorgte Punkte</translation>
    </message>
    <message>
      <source>Points to choose among.</source>
      <translation>Punkte zur Auswahl.</translation>
    </message>
    <message>
      <source>Points to count.</source>
      <translation>Zu zählende Punkte.</translation>
    </message>
    <message>
      <source>Points to serve</source>
      <translation>Zu versorgende Punkte</translation>
    </message>
    <message>
      <source>Points with field_dbuvm, rx_power_dbm or path_loss_db, and with tx_name if there are several transmitters.</source>
      <translation>Punkte mit field_dbuvm, rx_power_dbm oder path_loss_db, bei mehreren Sendern auch mit tx_name.</translation>
    </message>
    <message>
      <source>Polarization</source>
      <translation>Polarisation</translation>
    </message>
    <message>
      <source>Polygons of the sea and of very large lakes. They replace the water of the land cover. Under every model, a sea bed inside them is raised to the water's surface.</source>
      <translation>Polygone des Meeres und sehr großer Seen. Sie ersetzen das Wasser der Landbedeckung. Bei jedem Modell wird ein Meeresboden darin auf die Wasseroberfläche angehoben.</translation>
    </message>
    <message>
      <source>Polygons to report on. Without them, the zone is all the cells that have a value.</source>
      <translation>Auszuwertende Polygone. Ohne sie bilden alle Zellen mit einem Wert die Zone.</translation>
    </message>
    <message>
      <source>Polygons with a height or a number of levels, as from OpenStreetMap or Overture.</source>
      <translation>Polygone mit einer Höhe oder Geschosszahl, etwa aus OpenStreetMap oder Overture.</translation>
    </message>
    <message>
      <source>Poor land: ε 4, σ 0.001 S/m</source>
      <translation>Schlecht leitender Boden: ε 4, σ 0.001 S/m</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Bevölkerung</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Leistung</translation>
    </message>
    <message>
      <source>Power density</source>
      <translation>Leistungsflussdichte</translation>
    </message>
    <message>
      <source>Power density, dB(W/m²)</source>
      <translation>Leistungsflussdichte, dB(W/m²)</translation>
    </message>
    <message>
      <source>Power of the mobile (dBm)</source>
      <translation>Leistung der Mobilstation (dBm)</translation>
    </message>
    <message>
      <source>Power, sensitivity</source>
      <translation>Leistung, Empfindl.</translation>
    </message>
    <message>
      <source>Predicted less measured signal (dB)</source>
      <translation>Vorhersage minus Messung (dB)</translation>
    </message>
    <message>
      <source>Predicts HF sky wave from 2 to 30 MHz by the method of ITU-R P.533, without a DEM. With a receiver, it gives the MUF, the signal and the reliability for every hour. With an hour, it maps the area around the transmitter.</source>
      <translation>Sagt die Kurzwellen-Raumwelle von 2 bis 30 MHz nach dem Verfahren von ITU-R P.533 vorher, ohne DHM. Mit einem Empfänger liefert die Studie für jede Stunde die MUF, das Signal und die Zuverlässigkeit. Mit einer Stunde kartiert sie das Gebiet um den Sender.</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Voreinstellung</translation>
    </message>
    <message>
      <source>Probability of service</source>
      <translation>Versorgungswahrscheinlichkeit</translation>
    </message>
    <message>
      <source>Processing…</source>
      <translation>Verarbeitung…</translation>
    </message>
    <message>
      <source>Profile of a link</source>
      <translation>Profil einer Funkstrecke</translation>
    </message>
    <message>
      <source>Profile points</source>
      <translation>Profilpunkte</translation>
    </message>
    <message>
      <source>Profile points are at most {step_m:g} m apart.</source>
      <translation>Die Profilpunkte liegen höchstens {step_m:g} m auseinander.</translation>
    </message>
    <message>
      <source>Profile step (m)</source>
      <translation>Profilschrittweite (m)</translation>
    </message>
    <message>
      <source>Profiles are scanned with {name}.</source>
      <translation>Die Profile werden mit {name} ausgewertet.</translation>
    </message>
    <message>
      <source>Propagation model</source>
      <translation>Ausbreitungsmodell</translation>
    </message>
    <message>
      <source>Propagation models</source>
      <translation>Ausbreitungsmodelle</translation>
    </message>
    <message>
      <source>QGIS cannot open what it has written</source>
      <translation>QGIS kann nicht öffnen, was es geschrieben hat</translation>
    </message>
    <message>
      <source>QUANTITY is the path loss, which no power or antenna changes.</source>
      <translation>QUANTITY ist die Streckendämpfung, die weder von der Leistung noch von der Antenne abhängt.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>Quantity of the map</source>
      <translation>Kartierte Größe</translation>
    </message>
    <message>
      <source>Quiet rural</source>
      <translation>Ruhig ländlich</translation>
    </message>
    <message>
      <source>R12 is over {most:g}, which few solar cycles reach, and the F2 layer is held at that value. If it is on today's scale, multiply it by 0.7.</source>
      <translation>R12 liegt über {most:g}, was nur wenige Sonnenzyklen erreichen, und für die F2-Schicht wird es auf diesen Wert begrenzt. Ist es die Sonnenfleckenzahl nach heutiger Skala, sie mit 0.7 multiplizieren.</translation>
    </message>
    <message>
      <source>RADIOPATH_RASTERS is {choice!r}. Set it to gdal or rasterio.</source>
      <translation>RADIOPATH_RASTERS ist {choice!r}. Auf gdal oder rasterio setzen.</translation>
    </message>
    <message>
      <source>RECEIVERS is missing. Give them, or set PAIRING to mesh.</source>
      <translation>RECEIVERS fehlt. Empfänger angeben oder PAIRING auf mesh setzen.</translation>
    </message>
    <message>
      <source>RX_AMSL_M gives the height of the receivers.</source>
      <translation>RX_AMSL_M gibt die Höhe der Empfänger an.</translation>
    </message>
    <message>
      <source>RX_AMSL_M is for a choice by area. Give RECEIVERS a column amsl_m instead.</source>
      <translation>RX_AMSL_M gilt für eine Auswahl nach Fläche. Stattdessen RECEIVERS eine Spalte amsl_m geben.</translation>
    </message>
    <message>
      <source>RX_POINT is missing, which the table and the chart need. For a map alone, set HOUR_UTC and OUTPUT_MAP.</source>
      <translation>RX_POINT fehlt, wird aber für die Tabelle und das Diagramm gebraucht. Für eine Karte allein HOUR_UTC und OUTPUT_MAP setzen.</translation>
    </message>
    <message>
      <source>RX_SENSITIVITY_DBM gives no threshold of path loss, because a transmitter lacks a power or has a directional antenna. Set THRESHOLD, or map the received power.</source>
      <translation>RX_SENSITIVITY_DBM ergibt keinen Schwellenwert der Streckendämpfung, weil ein Sender keine Leistung oder eine Richtantenne hat. THRESHOLD setzen oder die Empfangsleistung kartieren.</translation>
    </message>
    <message>
      <source>RX_SENSITIVITY_DBM gives the sensitivity.</source>
      <translation>RX_SENSITIVITY_DBM gibt die Empfindlichkeit an.</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>Radar</translation>
    </message>
    <message>
      <source>Radar cross-section (m²)</source>
      <translation>Radarquerschnitt (m²)</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>Radare</translation>
    </message>
    <message>
      <source>Radial: cells share radials, which is faster</source>
      <translation>Radial: Zellen teilen sich Radiale, das ist schneller</translation>
    </message>
    <message>
      <source>Radio climate</source>
      <translation>Funkklima</translation>
    </message>
    <message>
      <source>Radio coverage, line of sight and link checks. Licence: GPL-2.0-or-later.</source>
      <translation>Funkversorgung, Sichtverbindung und Streckenprüfung. Lizenz: GPL-2.0-or-later.</translation>
    </message>
    <message>
      <source>Radio horizon</source>
      <translation>Funkhorizont</translation>
    </message>
    <message>
      <source>RadioPath coverage planner</source>
      <translation>RadioPath-Versorgungsplaner</translation>
    </message>
    <message>
      <source>RadioPath link planner</source>
      <translation>RadioPath-Streckenplaner</translation>
    </message>
    <message>
      <source>RadioPath needs {libraries}, which the Python of this QGIS lacks. Install that, and restart QGIS. On {platform}, type {where}: {command}</source>
      <translation>RadioPath braucht {libraries}, was dem Python dieses QGIS fehlt. Bitte installieren und QGIS neu starten. Unter {platform} {where} eingeben: {command}</translation>
    </message>
    <message>
      <source>RadioPath sample</source>
      <translation>RadioPath-Beispiel</translation>
    </message>
    <message>
      <source>Radios</source>
      <translation>Funkgeräte</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Radius (km)</source>
      <translation>Radius (km)</translation>
    </message>
    <message>
      <source>Radius of the map (km)</source>
      <translation>Radius der Karte (km)</translation>
    </message>
    <message>
      <source>Rain rate</source>
      <translation>Regenrate</translation>
    </message>
    <message>
      <source>Rain rate (mm/h)</source>
      <translation>Regenrate (mm/h)</translation>
    </message>
    <message>
      <source>Rain, 0.01 % of the year</source>
      <translation>Regen, 0.01 % des Jahres</translation>
    </message>
    <message>
      <source>Raise both ends to clear</source>
      <translation>Nötige Erhöhung beider Enden</translation>
    </message>
    <message>
      <source>Raising both ends by {height} would clear it.</source>
      <translation>Beide Enden um {height} zu erhöhen, würde den Pfad frei machen.</translation>
    </message>
    <message>
      <source>Raster for each transmitter</source>
      <translation>Raster je Sender</translation>
    </message>
    <message>
      <source>Rasters of an earlier run remain in {folder}: {names}. Delete them, or choose an empty OUTPUT_FOLDER.</source>
      <translation>In {folder} liegen noch Raster eines früheren Laufs: {names}. Löschen Sie sie, oder wählen Sie einen leeren OUTPUT_FOLDER.</translation>
    </message>
    <message>
      <source>Rasters of canopy or building height above ground. Where they have data, they override the heights of the land cover.</source>
      <translation>Raster der Bewuchs- oder Gebäudehöhe über Grund. Wo sie Daten haben, ersetzen sie die Höhen der Landbedeckung.</translation>
    </message>
    <message>
      <source>Rasters of land-cover classes, in any CRS. They give clutter heights and water.</source>
      <translation>Raster mit Landbedeckungsklassen in beliebigem KBS. Sie liefern Clutterhöhen und Wasser.</translation>
    </message>
    <message>
      <source>Rasters of roofs and tree tops, in heights above sea level. They obstruct, while antennas stand on the DEM.</source>
      <translation>Raster der Dächer und Baumkronen, als Höhen über dem Meer. Sie wirken als Hindernisse, während Antennen auf dem DHM stehen.</translation>
    </message>
    <message>
      <source>Ratio to test</source>
      <translation>Zu prüfendes Verhältnis</translation>
    </message>
    <message>
      <source>Reach of interferers (km)</source>
      <translation>Reichweite der Störer (km)</translation>
    </message>
    <message>
      <source>Reads them at the middle of each path, in place of K_FACTOR and N0.</source>
      <translation>Liest sie in der Mitte jedes Pfads ab, anstelle von K_FACTOR und N0.</translation>
    </message>
    <message>
      <source>Received (dBm)</source>
      <translation>Empfang (dBm)</translation>
    </message>
    <message>
      <source>Received power</source>
      <translation>Empfangsleistung</translation>
    </message>
    <message>
      <source>Received power, dBm</source>
      <translation>Empfangsleistung, dBm</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>Empfänger</translation>
    </message>
    <message>
      <source>Receiver "{name}" ({origin})</source>
      <translation>Empfänger „{name}“ ({origin})</translation>
    </message>
    <message>
      <source>Receiver VSWR</source>
      <translation>VSWR des Empfängers</translation>
    </message>
    <message>
      <source>Receiver antenna</source>
      <translation>Empfangsantenne</translation>
    </message>
    <message>
      <source>Receiver antenna gain (dBi)</source>
      <translation>Gewinn der Empfangsantenne (dBi)</translation>
    </message>
    <message>
      <source>Receiver azimuth (degrees from true north)</source>
      <translation>Azimut des Empfängers (Grad von geografisch Nord)</translation>
    </message>
    <message>
      <source>Receiver columns and units</source>
      <translation>Spalten und Einheiten der Empfänger</translation>
    </message>
    <message>
      <source>Receiver dish or aperture size (m)</source>
      <translation>Spiegel- oder Aperturgröße des Empfängers (m)</translation>
    </message>
    <message>
      <source>Receiver electrical downtilt (degrees)</source>
      <translation>Elektrische Absenkung des Empfängers (Grad)</translation>
    </message>
    <message>
      <source>Receiver feeder</source>
      <translation>Zuleitung des Empfängers</translation>
    </message>
    <message>
      <source>Receiver feeder loss (dB)</source>
      <translation>Zuleitungsdämpfung des Empfängers (dB)</translation>
    </message>
    <message>
      <source>Receiver front-to-back ratio (dB)</source>
      <translation>Vor-Rück-Verhältnis des Empfängers (dB)</translation>
    </message>
    <message>
      <source>Receiver gain</source>
      <translation>Empfängergewinn</translation>
    </message>
    <message>
      <source>Receiver height</source>
      <translation>Empfängerhöhe</translation>
    </message>
    <message>
      <source>Receiver height above</source>
      <translation>Empfänger über</translation>
    </message>
    <message>
      <source>Receiver height above ground (m)</source>
      <translation>Empfängerhöhe über Grund (m)</translation>
    </message>
    <message>
      <source>Receiver height above sea level (m)</source>
      <translation>Empfängerhöhe über dem Meer (m)</translation>
    </message>
    <message>
      <source>Receiver height counts from</source>
      <translation>Bezug der Empfängerhöhe</translation>
    </message>
    <message>
      <source>Receiver horizontal beamwidth (degrees)</source>
      <translation>Horizontale Halbwertsbreite des Empfängers (Grad)</translation>
    </message>
    <message>
      <source>Receiver mechanical downtilt (degrees)</source>
      <translation>Mechanische Absenkung des Empfängers (Grad)</translation>
    </message>
    <message>
      <source>Receiver name</source>
      <translation>Name des Empfängers</translation>
    </message>
    <message>
      <source>Receiver noise (dBm)</source>
      <translation>Empfängerrauschen (dBm)</translation>
    </message>
    <message>
      <source>Receiver noise figure (dB)</source>
      <translation>Rauschmaß des Empfängers (dB)</translation>
    </message>
    <message>
      <source>Receiver polarization</source>
      <translation>Polarisation des Empfängers</translation>
    </message>
    <message>
      <source>Receiver sensitivity</source>
      <translation>Empfängerempfindlichkeit</translation>
    </message>
    <message>
      <source>Receiver sensitivity (dBm)</source>
      <translation>Empfängerempfindlichkeit (dBm)</translation>
    </message>
    <message>
      <source>Receiver vertical beamwidth (degrees)</source>
      <translation>Vertikale Halbwertsbreite des Empfängers (Grad)</translation>
    </message>
    <message>
      <source>Receiver's distance to the coast (km)</source>
      <translation>Küstenabstand des Empfängers (km)</translation>
    </message>
    <message>
      <source>Receiver's feeder</source>
      <translation>Empfängerzuleitung</translation>
    </message>
    <message>
      <source>Receiver's threshold</source>
      <translation>Empfängerschwelle</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Empfänger</translation>
    </message>
    <message>
      <source>Receivers {receivers}</source>
      <translation>Empfänger {receivers}</translation>
    </message>
    <message>
      <source>Receivers: {verdicts}.</source>
      <translation>Empfänger: {verdicts}.</translation>
    </message>
    <message>
      <source>Reception is indoors, with the building entry loss of ITU-R P.2109.</source>
      <translation>Der Empfang erfolgt in Innenräumen, mit der Gebäudeeindringdämpfung nach ITU-R P.2109.</translation>
    </message>
    <message>
      <source>Reception is outdoors.</source>
      <translation>Der Empfang erfolgt im Freien.</translation>
    </message>
    <message>
      <source>Refuse to run</source>
      <translation>Ausführung verweigern</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Zuverlässigkeit</translation>
    </message>
    <message>
      <source>Remove this site</source>
      <translation>Diesen Standort entfernen</translation>
    </message>
    <message>
      <source>Replace {name}?</source>
      <translation>{name} ersetzen?</translation>
    </message>
    <message>
      <source>Replaced by a later run</source>
      <translation>Durch einen späteren Lauf ersetzt</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Bericht…</translation>
    </message>
    <message>
      <source>Residential</source>
      <translation>Wohngebiet</translation>
    </message>
    <message>
      <source>Result raster</source>
      <translation>Ergebnisraster</translation>
    </message>
    <message>
      <source>Right circular</source>
      <translation>Rechtszirkular</translation>
    </message>
    <message>
      <source>Rough map: about {km2:,.0f} km² are served, at {criterion}.</source>
      <translation>Grobe Karte: Etwa {km2:,.0f} km² sind versorgt, bei {criterion}.</translation>
    </message>
    <message>
      <source>Rows of class, height in metres, and water (yes or no); on the command line, a CSV file. They add to the table, or override it.</source>
      <translation>Zeilen aus Klasse, Höhe in Metern und Wasser (yes oder no); auf der Kommandozeile eine CSV-Datei. Sie ergänzen oder überschreiben die Tabelle.</translation>
    </message>
    <message>
      <source>Rural</source>
      <translation>Ländlich</translation>
    </message>
    <message>
      <source>S/(I + N)</source>
      <translation>S/(I + N)</translation>
    </message>
    <message>
      <source>S/I</source>
      <translation>S/I</translation>
    </message>
    <message>
      <source>S/I and SINR pass at the threshold or above it, I/N at it or below.</source>
      <translation>S/I und SINR sind ab dem Schwellenwert erfüllt, I/N bis zum Schwellenwert.</translation>
    </message>
    <message>
      <source>SCHEDULER needs Dask. Install it with: pip install 'radiopath[cluster]'</source>
      <translation>SCHEDULER braucht Dask. Installation mit: pip install 'radiopath[cluster]'</translation>
    </message>
    <message>
      <source>SINR</source>
      <translation>SINR</translation>
    </message>
    <message>
      <source>SITES is missing. Give the sites, or set EXTENT.</source>
      <translation>SITES fehlt. Die Standorte angeben oder EXTENT setzen.</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Bericht speichern</translation>
    </message>
    <message>
      <source>Save report…</source>
      <translation>Bericht speichern…</translation>
    </message>
    <message>
      <source>Save these values as a preset</source>
      <translation>Diese Werte als Voreinstellung speichern</translation>
    </message>
    <message>
      <source>Saves Copernicus terrain, and if asked ESA WorldCover land cover, around sites or within an extent. The files hold what the other studies download, for work without a network.</source>
      <translation>Speichert Copernicus-Gelände und auf Wunsch die Landbedeckung von ESA WorldCover, rund um Standorte oder innerhalb einer Ausdehnung. Die Dateien enthalten, was die anderen Studien herunterladen, für die Arbeit ohne Netzwerk.</translation>
    </message>
    <message>
      <source>Saves the map and its sites, as layers.</source>
      <translation>Speichert die Karte und ihre Standorte als Layer.</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>Meer</translation>
    </message>
    <message>
      <source>Sea level</source>
      <translation>Meereshöhe</translation>
    </message>
    <message>
      <source>Sea water: ε 81, σ 5 S/m</source>
      <translation>Meerwasser: ε 81, σ 5 S/m</translation>
    </message>
    <message>
      <source>Sea-level refractivity N0 (N-units)</source>
      <translation>Brechwert auf Meereshöhe N0 (N-Einheiten)</translation>
    </message>
    <message>
      <source>Search for high ground</source>
      <translation>Suchradius für Anhöhen</translation>
    </message>
    <message>
      <source>Sector</source>
      <translation>Sektor</translation>
    </message>
    <message>
      <source>Sector (ITU-R F.1336)</source>
      <translation>Sektor (ITU-R F.1336)</translation>
    </message>
    <message>
      <source>Sector, 120°</source>
      <translation>Sektor, 120°</translation>
    </message>
    <message>
      <source>Sector, 60°</source>
      <translation>Sektor, 60°</translation>
    </message>
    <message>
      <source>Sector, 90°</source>
      <translation>Sektor, 90°</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Empfindlichkeit</translation>
    </message>
    <message>
      <source>Sensitivity of the transmitter sites (dBm)</source>
      <translation>Empfindlichkeit der Senderstandorte (dBm)</translation>
    </message>
    <message>
      <source>Served by neither</source>
      <translation>In keiner Karte versorgt</translation>
    </message>
    <message>
      <source>Servers at {threshold:g} {unit} or more</source>
      <translation>Server mit mindestens {threshold:g} {unit}</translation>
    </message>
    <message>
      <source>Service areas</source>
      <translation>Versorgungsgebiete</translation>
    </message>
    <message>
      <source>Set DEM_CRS, or assign its CRS in the layer's properties in QGIS.</source>
      <translation>Setzen Sie DEM_CRS, oder weisen Sie das KBS in den Layereigenschaften in QGIS zu.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <source>Several workers died on the same piece, most likely for want of memory. Give each more, or fewer threads.</source>
      <translation>Mehrere Worker sind am selben Teilstück ausgefallen, wohl aus Speichermangel. Jedem mehr Speicher oder weniger Threads geben.</translation>
    </message>
    <message>
      <source>Share of the map</source>
      <translation>Anteil an der Karte</translation>
    </message>
    <message>
      <source>Share of the year in which the loss is not exceeded (%)</source>
      <translation>Anteil des Jahres, in dem die Dämpfung nicht überschritten wird (%)</translation>
    </message>
    <message>
      <source>Shortest distance (km)</source>
      <translation>Kleinste Entfernung (km)</translation>
    </message>
    <message>
      <source>Shrubs</source>
      <translation>Buschland</translation>
    </message>
    <message>
      <source>Signal to noise</source>
      <translation>Signal-Rausch-Abstand</translation>
    </message>
    <message>
      <source>Signal-to-noise ratio</source>
      <translation>Signal-Rausch-Abstand</translation>
    </message>
    <message>
      <source>Signal-to-noise ratio needed (dB)</source>
      <translation>Nötiger Signal-Rausch-Abstand (dB)</translation>
    </message>
    <message>
      <source>Since the stored run, the terrain changed around {names}.</source>
      <translation>Seit dem gespeicherten Lauf hat sich das Gelände um {names} geändert.</translation>
    </message>
    <message>
      <source>Since the stored run, these transmitters changed: {names}.</source>
      <translation>Seit dem gespeicherten Lauf haben sich diese Sender geändert: {names}.</translation>
    </message>
    <message>
      <source>Since the stored run, {keys} changed. Its pieces do not apply.</source>
      <translation>Seit dem gespeicherten Lauf geändert: {keys}. Seine Teilstücke gelten nicht.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Standort</translation>
    </message>
    <message>
      <source>Site "{name}" ({table}, {label}) {problem}</source>
      <translation>Standort „{name}“ ({table}, {label}) {problem}</translation>
    </message>
    <message>
      <source>Site table</source>
      <translation>Standorttabelle</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Standort {number}</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Standorte</translation>
    </message>
    <message>
      <source>Sites and equipment</source>
      <translation>Standorte und Geräte</translation>
    </message>
    <message>
      <source>Siting</source>
      <translation>Standortsuche</translation>
    </message>
    <message>
      <source>Situations (%)</source>
      <translation>Situationen (%)</translation>
    </message>
    <message>
      <source>Sky wave needs the ITU's HF coefficients. Set DOWNLOAD to fetch them, or save COEFF01W.txt to COEFF12W.txt and P1239-3 Decile Factors.txt from P533/Data at https://github.com/ITU-R-Study-Group-3/ITU-R-HF in a folder.</source>
      <translation>Die Raumwelle braucht die Kurzwellen-Koeffizienten der ITU. DOWNLOAD setzen, um sie abzurufen, oder COEFF01W.txt bis COEFF12W.txt und P1239-3 Decile Factors.txt aus P533/Data unter https://github.com/ITU-R-Study-Group-3/ITU-R-HF in einem Ordner speichern.</translation>
    </message>
    <message>
      <source>Slant minus</source>
      <translation>Schräg −45°</translation>
    </message>
    <message>
      <source>Slant plus</source>
      <translation>Schräg +45°</translation>
    </message>
    <message>
      <source>Smooth Earth</source>
      <translation>Glatte Erde</translation>
    </message>
    <message>
      <source>Smooth Earth (smooth-earth)</source>
      <translation>Glatte Erde (smooth-earth)</translation>
    </message>
    <message>
      <source>Snow and ice</source>
      <translation>Schnee und Eis</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Standardfehler</translation>
    </message>
    <message>
      <source>Statistical, for towns</source>
      <translation>Statistisch, für Städte</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <source>Stopped. Change a field or move a site to start again.</source>
      <translation>Gestoppt. Ein Feld ändern oder einen Standort verschieben, um neu zu starten.</translation>
    </message>
    <message>
      <source>Street width (m)</source>
      <translation>Straßenbreite (m)</translation>
    </message>
    <message>
      <source>Subrefraction</source>
      <translation>Subrefraktion</translation>
    </message>
    <message>
      <source>Subrefraction dN75 (N-units)</source>
      <translation>Subrefraktion dN75 (N-Einheiten)</translation>
    </message>
    <message>
      <source>Suburban</source>
      <translation>Vorstädtisch</translation>
    </message>
    <message>
      <source>Such as 25 W e.r.p.</source>
      <translation>Etwa 25 W ERP</translation>
    </message>
    <message>
      <source>Sunrise and sunset</source>
      <translation>Sonnenauf- und -untergang</translation>
    </message>
    <message>
      <source>Sunspot number R12 (old scale)</source>
      <translation>Sonnenfleckenzahl R12 (alte Skala)</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Oberfläche</translation>
    </message>
    <message>
      <source>Surface model (DSM)</source>
      <translation>Oberflächenmodell (DSM)</translation>
    </message>
    <message>
      <source>Surroundings of the receiver</source>
      <translation>Umgebung des Empfängers</translation>
    </message>
    <message>
      <source>Swaps the two ends.</source>
      <translation>Tauscht die beiden Enden.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Syntax</translation>
    </message>
    <message>
      <source>TARGET_HEIGHTS_M has {count} heights; the limit is {max_heights}.</source>
      <translation>TARGET_HEIGHTS_M hat {count} Höhen; die Grenze ist {max_heights}.</translation>
    </message>
    <message>
      <source>TERMINAL_CLUTTER is left out, as the model's loss already holds clutter</source>
      <translation>TERMINAL_CLUTTER entfällt, da die Dämpfung des Modells schon Clutter enthält</translation>
    </message>
    <message>
      <source>THRESHOLD gives the least useful level.</source>
      <translation>THRESHOLD gibt den kleinsten nutzbaren Pegel an.</translation>
    </message>
    <message>
      <source>THRESHOLD is {threshold:g}, but the values are path losses. Give the greatest loss that is of use, in dB, or map another QUANTITY.</source>
      <translation>THRESHOLD ist {threshold:g}, aber die Werte sind Streckendämpfungen. Die größte noch brauchbare Dämpfung in dB angeben oder eine andere QUANTITY kartieren.</translation>
    </message>
    <message>
      <source>THRESHOLDS must be at most {max_thresholds} values in the unit of INPUT, {unit}. A path loss is above 0.</source>
      <translation>THRESHOLDS darf höchstens {max_thresholds} Werte in der Einheit von INPUT, {unit}, enthalten. Eine Streckendämpfung liegt über 0.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is missing. Give sites, or LINES.</source>
      <translation>TRANSMITTERS fehlt. Standorte oder LINES angeben.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is missing. Give the sites, or set TX_POINT.</source>
      <translation>TRANSMITTERS fehlt. Die Standorte angeben oder TX_POINT setzen.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is not used, because TX_POINT is set. Clear one of them.</source>
      <translation>TRANSMITTERS wird nicht verwendet, weil TX_POINT gesetzt ist. Eines von beiden leeren.</translation>
    </message>
    <message>
      <source>TX_GAIN_DBI is not used, because the power is an e.r.p. or e.i.r.p., which holds the gain already. To add the gain, give POWER_W in its place.</source>
      <translation>TX_GAIN_DBI wird nicht verwendet, weil die Leistung eine ERP oder EIRP ist, die den Gewinn schon enthält. Um den Gewinn zu addieren, stattdessen POWER_W angeben.</translation>
    </message>
    <message>
      <source>TX_NAME is not used without TX_POINT.</source>
      <translation>TX_NAME wird ohne TX_POINT nicht verwendet.</translation>
    </message>
    <message>
      <source>TX_POWER_UNIT is set, but not the field that it is for. Set TX_POWER_FIELD.</source>
      <translation>TX_POWER_UNIT ist gesetzt, aber nicht das zugehörige Feld. TX_POWER_FIELD setzen.</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Tabulates and draws loss or field strength against distance, without a DEM. There is a curve for each model, frequency and pair of heights.</source>
      <translation>Tabelliert und zeichnet Dämpfung oder Feldstärke über der Entfernung, ohne DHM. Es gibt eine Kurve je Modell, Frequenz und Höhenpaar.</translation>
    </message>
    <message>
      <source>Take the long way round</source>
      <translation>Den langen Weg nehmen</translation>
    </message>
    <message>
      <source>Take them as sea, at 0 m</source>
      <translation>Als Meer auf 0 m behandeln</translation>
    </message>
    <message>
      <source>Take ΔN and N0 from the ITU's maps</source>
      <translation>ΔN und N0 aus den ITU-Karten nehmen</translation>
    </message>
    <message>
      <source>Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover (10 m), from the internet. No DEM is then needed; if one is given, the download fills what it lacks.</source>
      <translation>Lädt Copernicus-Gelände (30 m) und auf Wunsch die Landbedeckung von ESA WorldCover (10 m) aus dem Internet. Ein DHM ist dann nicht nötig; ist eines angegeben, ergänzt der Download, was ihm fehlt.</translation>
    </message>
    <message>
      <source>Takes the ITU's coefficients for the month (0.3 MB) from the internet, unless the folder of ITU data has them. They are kept for later runs.</source>
      <translation>Lädt die Koeffizienten der ITU für den Monat (0.3 MB) aus dem Internet, sofern der Ordner der ITU-Daten sie nicht enthält. Sie werden für spätere Läufe aufbewahrt.</translation>
    </message>
    <message>
      <source>Target heights (m)</source>
      <translation>Zielhöhen (m)</translation>
    </message>
    <message>
      <source>Target heights are above</source>
      <translation>Bezug der Zielhöhen</translation>
    </message>
    <message>
      <source>Terminals in clutter</source>
      <translation>Endstellen im Clutter</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Terrain and land cover</source>
      <translation>Gelände und Landbedeckung</translation>
    </message>
    <message>
      <source>Terrain of this project</source>
      <translation>Gelände dieses Projekts</translation>
    </message>
    <message>
      <source>Terrain: not chosen</source>
      <translation>Gelände: nicht gewählt</translation>
    </message>
    <message>
      <source>Terrain: {names}</source>
      <translation>Gelände: {names}</translation>
    </message>
    <message>
      <source>That is {cells:,} cells to search; the limit is {max_searched_cells:,}. Lower the radius.</source>
      <translation>Das sind {cells:,} zu durchsuchende Zellen; die Grenze ist {max_searched_cells:,}. Den Radius verkleinern.</translation>
    </message>
    <message>
      <source>That makes {count:,} {what}; the limit is {limit:,}. Split the receivers.</source>
      <translation>Das ergibt {count:,} {what}; die Grenze ist {limit:,}. Die Empfänger aufteilen.</translation>
    </message>
    <message>
      <source>That makes {count:,} {what}; the limit is {limit:,}. Use fewer sites, or set MAX_DISTANCE_KM or another PAIRING.</source>
      <translation>Das ergibt {count:,} {what}; die Grenze ist {limit:,}. Weniger Standorte verwenden oder MAX_DISTANCE_KM oder ein anderes PAIRING setzen.</translation>
    </message>
    <message>
      <source>That needs the terrain of {area_km2:,.0f} km² or more; the limit for a download is {most:,} km². Lower RADIUS_KM, make the area smaller, or run distant sites apart.</source>
      <translation>Das braucht das Gelände von mindestens {area_km2:,.0f} km²; die Grenze für einen Download ist {most:,} km². RADIUS_KM verringern, das Gebiet verkleinern oder weit entfernte Standorte getrennt rechnen.</translation>
    </message>
    <message>
      <source>The .lrp files in {path} differ in their model settings, which are not used.</source>
      <translation>Die .lrp-Dateien in {path} unterscheiden sich in ihren Modelleinstellungen, die daher nicht verwendet werden.</translation>
    </message>
    <message>
      <source>The DEM</source>
      <translation>Das DHM</translation>
    </message>
    <message>
      <source>The DEM {lower} is wholly hidden by what comes before it, such as {upper}. Where rasters overlap, the first with data wins: list the better one first.</source>
      <translation>Das DHM {lower} wird von den vorangehenden Rastern wie {upper} ganz verdeckt. Wo sich Raster überlappen, gilt das erste mit Daten: Nennen Sie das bessere zuerst.</translation>
    </message>
    <message>
      <source>The DSM</source>
      <translation>Das DSM</translation>
    </message>
    <message>
      <source>The DSM is at 0 m where the DEM is higher, so it seems to hold heights above the ground. Give it as CLUTTER_HEIGHTS. If 0 marks its voids, make that its nodata value.</source>
      <translation>Das DSM liegt auf 0 m, wo das DHM höher ist, und scheint daher Höhen über Grund zu enthalten. Geben Sie es als CLUTTER_HEIGHTS an. Markiert 0 seine Lücken, legen Sie 0 als Leerwert fest.</translation>
    </message>
    <message>
      <source>The DSM meets the DEM only if its heights are feet. If they are, set DSM_UNIT to ft.</source>
      <translation>Das DSM passt nur zum DHM, wenn seine Höhen in Fuß sind. Ist das so, DSM_UNIT auf ft setzen.</translation>
    </message>
    <message>
      <source>The Doppler shift in Hz; negative while the distance grows.</source>
      <translation>Die Dopplerverschiebung in Hz; negativ, während die Entfernung wächst.</translation>
    </message>
    <message>
      <source>The Doppler shift of an echo in Hz; negative while the distance grows.</source>
      <translation>Die Dopplerverschiebung eines Echos in Hz; negativ, während die Entfernung wächst.</translation>
    </message>
    <message>
      <source>The ITU data lacks {name}, so the optimum working frequency and muf90_mhz are rough: the F2 layer's MUF times {share:g}. Add that file, or set DOWNLOAD.</source>
      <translation>In den ITU-Daten fehlt {name}, daher sind die optimale Betriebsfrequenz und muf90_mhz nur grob bestimmt: als MUF der F2-Schicht mal {share:g}. Diese Datei hinzufügen oder DOWNLOAD setzen.</translation>
    </message>
    <message>
      <source>The ITU data {path} does not exist.</source>
      <translation>Die ITU-Daten {path} existieren nicht.</translation>
    </message>
    <message>
      <source>The ITU's HF coefficients</source>
      <translation>Kurzwellen-Koeffizienten der ITU</translation>
    </message>
    <message>
      <source>The MUF and the reliability, by frequency and hour. It needs RX_POINT.</source>
      <translation>Die MUF und die Zuverlässigkeit, nach Frequenz und Stunde. Braucht RX_POINT.</translation>
    </message>
    <message>
      <source>The address of a dask.distributed scheduler, as in tcp://host:8786. Its workers compute the cells, and must see the rasters under the same paths.</source>
      <translation>Die Adresse eines Schedulers von dask.distributed, etwa tcp://host:8786. Seine Worker berechnen die Zellen und müssen die Raster unter denselben Pfaden sehen.</translation>
    </message>
    <message>
      <source>The air's absorption counts only with GASES.</source>
      <translation>Die Absorption der Luft zählt nur mit GASES.</translation>
    </message>
    <message>
      <source>The antennas in the cells are to stand on the surface, but there is none. Set DSM, FOOTPRINTS or CLUTTER_HEIGHTS.</source>
      <translation>Die Antennen in den Zellen sollen auf der Oberfläche stehen, aber es gibt keine. DSM, FOOTPRINTS oder CLUTTER_HEIGHTS setzen.</translation>
    </message>
    <message>
      <source>The areas and their legend.</source>
      <translation>Die Flächen und ihre Legende.</translation>
    </message>
    <message>
      <source>The areas gained, lost and kept, and the mean.</source>
      <translation>Die gewonnene, verlorene und erhaltene Fläche sowie der Mittelwert.</translation>
    </message>
    <message>
      <source>The arrays make {count:,} paths. Give from 1 to {most:,} at a time.</source>
      <translation>Die Arrays ergeben {count:,} Pfade. 1 bis {most:,} auf einmal angeben.</translation>
    </message>
    <message>
      <source>The band to read from both maps.</source>
      <translation>Der Kanal, der aus beiden Karten gelesen wird.</translation>
    </message>
    <message>
      <source>The band to read from the result raster.</source>
      <translation>Der Kanal, der aus dem Ergebnisraster gelesen wird.</translation>
    </message>
    <message>
      <source>The best server over noise and all others in its channel, in dB.</source>
      <translation>Der beste Server gegenüber dem Rauschen und allen anderen in seinem Kanal, in dB.</translation>
    </message>
    <message>
      <source>The building entry loss is not exceeded at this share of the locations.</source>
      <translation>Die Gebäudeeindringdämpfung wird an diesem Anteil der Orte nicht überschritten.</translation>
    </message>
    <message>
      <source>The calibration is for the model {fitted}, and may not hold for {name}. Set MODEL to {fitted}, or calibrate again.</source>
      <translation>Die Kalibrierung ist für das Modell {fitted} bestimmt und gilt womöglich nicht für {name}. MODEL auf {fitted} setzen oder erneut kalibrieren.</translation>
    </message>
    <message>
      <source>The calibration is {name}. Held out, its RMS is {rms_db:.1f} dB, and {percent:.0f} % of the measurements lie within its 90 % interval.</source>
      <translation>Die Kalibrierung hat die Form {name}. An zurückgehaltenen Punkten beträgt ihr RMS {rms_db:.1f} dB, und {percent:.0f} % der Messungen liegen in ihrem 90-%-Intervall.</translation>
    </message>
    <message>
      <source>The cells are {cell_m:.0f} m wide, and each stands for its centre alone, so the map misses many roofs. To see them all, set CELL_M to 2 or so.</source>
      <translation>Die Zellen sind {cell_m:.0f} m breit, und jede steht nur für ihre Mitte, daher fehlen der Karte viele Dächer. Um alle zu sehen, CELL_M auf etwa 2 setzen.</translation>
    </message>
    <message>
      <source>The classes as polygons.</source>
      <translation>Die Klassen als Polygone.</translation>
    </message>
    <message>
      <source>The classes of LAND_COVER are unknown. Set LAND_COVER_TABLE or LAND_COVER_CLASSES.</source>
      <translation>Die Klassen von LAND_COVER sind unbekannt. LAND_COVER_TABLE oder LAND_COVER_CLASSES setzen.</translation>
    </message>
    <message>
      <source>The climate of P.2001 comes from the maps in {source}.</source>
      <translation>Das Klima von P.2001 stammt aus den Karten in {source}.</translation>
    </message>
    <message>
      <source>The cluster has {what} {theirs}, but this machine has {ours}. Install the same version on all machines.</source>
      <translation>Der Cluster hat {what} {theirs}, dieser Rechner aber {ours}. Auf allen Rechnern dieselbe Version installieren.</translation>
    </message>
    <message>
      <source>The clutter raster</source>
      <translation>Das Clutterraster</translation>
    </message>
    <message>
      <source>The column {name!r} has {side!r} for it. Give {letters}, to match its sign.</source>
      <translation>Die Spalte {name!r} enthält dazu {side!r}. Geben Sie {letters} passend zum Vorzeichen an.</translation>
    </message>
    <message>
      <source>The confidence that the loss is not exceeded.</source>
      <translation>Die Konfidenz, dass die Dämpfung nicht überschritten wird.</translation>
    </message>
    <message>
      <source>The connection to the scheduler was lost. Run again; with RESUME_FOLDER, finished pieces are kept.</source>
      <translation>Die Verbindung zum Scheduler ist abgebrochen. Erneut ausführen; mit RESUME_FOLDER bleiben fertige Teilstücke erhalten.</translation>
    </message>
    <message>
      <source>The coordinate {name} of {key} needs two or more evenly spaced values. Resample it.</source>
      <translation>Die Koordinate {name} von {key} braucht mindestens zwei Werte in gleichen Abständen. Bitte neu abtasten.</translation>
    </message>
    <message>
      <source>The coordinates of {table} are not longitudes and latitudes. Give the file its CRS, or set SITES_CRS.</source>
      <translation>Die Koordinaten von {table} sind keine Längen und Breiten. Der Datei ihr KBS zuweisen oder SITES_CRS setzen.</translation>
    </message>
    <message>
      <source>The curves of P.1546 come from {source}.</source>
      <translation>Die Kurven von P.1546 stammen aus {source}.</translation>
    </message>
    <message>
      <source>The curves, beside free space.</source>
      <translation>Die Kurven, neben dem Freiraum.</translation>
    </message>
    <message>
      <source>The e.i.r.p. that gives a field strength in free space, in dBW.</source>
      <translation>Die EIRP, die im Freiraum eine Feldstärke erzeugt, in dBW.</translation>
    </message>
    <message>
      <source>The effective Earth radius over 6371 km. 4/3 is the standard atmosphere.</source>
      <translation>Der effektive Erdradius geteilt durch 6371 km. 4/3 ist die Standardatmosphäre.</translation>
    </message>
    <message>
      <source>The electrical constants of the ground.</source>
      <translation>Die elektrischen Konstanten des Bodens.</translation>
    </message>
    <message>
      <source>The ends are almost antipodes, so signals arrive from all directions. Only one route is computed, and another may be much stronger.</source>
      <translation>Die Endpunkte sind fast Antipoden, daher treffen Signale aus allen Richtungen ein. Nur ein Weg wird berechnet, und ein anderer kann viel stärker sein.</translation>
    </message>
    <message>
      <source>The ends that TERMINAL_CLUTTER applies to.</source>
      <translation>Die Enden, für die TERMINAL_CLUTTER gilt.</translation>
    </message>
    <message>
      <source>The field from which an antenna takes a power, in dB(µV/m).</source>
      <translation>Die Feldstärke, aus der eine Antenne eine Leistung aufnimmt, in dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength at the end of a path with a given loss, in dB(µV/m).</source>
      <translation>Die Feldstärke am Ende eines Pfads mit gegebener Dämpfung, in dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength in free space, in dB(µV/m).</source>
      <translation>Die Feldstärke im Freiraum, in dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength over the voltage across 50 Ω, in dB/m.</source>
      <translation>Die Feldstärke bezogen auf die Spannung an 50 Ω, in dB/m.</translation>
    </message>
    <message>
      <source>The first Fresnel zone of each link, seen from above.</source>
      <translation>Die erste Fresnelzone jeder Funkstrecke, von oben gesehen.</translation>
    </message>
    <message>
      <source>The first band over shaded relief, with its legend.</source>
      <translation>Der erste Kanal über einer Schummerung, mit Legende.</translation>
    </message>
    <message>
      <source>The first of the rasters over shaded relief, with its legend.</source>
      <translation>Das erste der Raster über einer Schummerung, mit Legende.</translation>
    </message>
    <message>
      <source>The first {shown} of {count:,} rows.</source>
      <translation>Die ersten {shown} von {count:,} Zeilen.</translation>
    </message>
    <message>
      <source>The fit of MODEL, for CALIBRATION in other studies.</source>
      <translation>Die Anpassung von MODEL, für CALIBRATION in anderen Studien.</translation>
    </message>
    <message>
      <source>The folder is {folder}.</source>
      <translation>Der Ordner ist {folder}.</translation>
    </message>
    <message>
      <source>The gain of a flat reflector toward each leg, in dBi. A path over it gains this twice.</source>
      <translation>Der Gewinn eines ebenen Umlenkspiegels in Richtung jeder Teilstrecke, in dBi. Ein Pfad über ihn erhält diesen Gewinn zweimal.</translation>
    </message>
    <message>
      <source>The gains every 0.1°. As a CSV, it is a pattern file too.</source>
      <translation>Die Gewinne alle 0.1°. Als CSV ist das zugleich eine Diagrammdatei.</translation>
    </message>
    <message>
      <source>The greatest spacing of profile points; about one cell of the first DEM unless set, or less with a DSM or footprints.</source>
      <translation>Der größte Abstand der Profilpunkte; ohne Angabe etwa eine Zelle des ersten DHM, mit einem DSM oder Grundrissen weniger.</translation>
    </message>
    <message>
      <source>The ground</source>
      <translation>Grund</translation>
    </message>
    <message>
      <source>The height above sea level puts the antenna of {names} almost on the ground. If it is that of the ground, give the antenna's height above it.</source>
      <translation>Die Höhe über dem Meer setzt die Antenne von {names} fast auf den Boden. Ist es die Geländehöhe, geben Sie die Antennenhöhe über Grund an.</translation>
    </message>
    <message>
      <source>The height of the Earth's bulge at a point of a path, in metres.</source>
      <translation>Die Erdüberhöhung an einem Punkt eines Pfads, in Metern.</translation>
    </message>
    <message>
      <source>The heights and clearances along the path.</source>
      <translation>Die Höhen und Hindernisfreiheiten entlang des Pfads.</translation>
    </message>
    <message>
      <source>The heights in {table} are read as metres, but against its levels they look like feet. If they are, say so in FOOTPRINT_COLUMNS, as in height_ft=height.</source>
      <translation>Die Höhen in {table} werden als Meter gelesen, sehen aber gemessen an den Geschosszahlen nach Fuß aus. Sind es Fuß, das in FOOTPRINT_COLUMNS angeben, etwa height_ft=height.</translation>
    </message>
    <message>
      <source>The held-out error of each form of calibration that was tried.</source>
      <translation>Der Fehler jeder erprobten Form der Kalibrierung an zurückgehaltenen Punkten.</translation>
    </message>
    <message>
      <source>The land cover</source>
      <translation>Das Landbedeckungsraster</translation>
    </message>
    <message>
      <source>The land cover has trees at {names}, where Copernicus terrain is the top of the forest. An antenna under the trees gets too good a result; give a DEM of bare ground for it.</source>
      <translation>Die Landbedeckung hat Bäume bei {names}, wo das Copernicus-Gelände die Oberkante des Waldes ist. Eine Antenne unter den Bäumen erhält ein zu gutes Ergebnis; geben Sie dafür ein DHM ohne Bewuchs an.</translation>
    </message>
    <message>
      <source>The land cover has unknown classes: {codes}. They count as open land. Check LAND_COVER_TABLE, or add them to LAND_COVER_CLASSES.</source>
      <translation>Die Landbedeckung hat unbekannte Klassen: {codes}. Sie zählen als offenes Gelände. LAND_COVER_TABLE prüfen oder sie zu LAND_COVER_CLASSES hinzufügen.</translation>
    </message>
    <message>
      <source>The layer {name} gave no cells. Check its source, or export it as a GeoTIFF.</source>
      <translation>Der Layer {name} hat keine Zellen geliefert. Prüfen Sie seine Quelle, oder exportieren Sie ihn als GeoTIFF.</translation>
    </message>
    <message>
      <source>The layer {name} is a web map or another picture, not a raster file. Download the data as a raster, and use that.</source>
      <translation>Der Layer {name} ist eine Webkarte oder ein anderes Bild, keine Rasterdatei. Die Daten als Raster herunterladen und dieses verwenden.</translation>
    </message>
    <message>
      <source>The layer {name} states no cell size. Export it as a GeoTIFF, and use that.</source>
      <translation>Der Layer {name} gibt keine Zellgröße an. Exportieren Sie ihn als GeoTIFF und verwenden Sie dieses.</translation>
    </message>
    <message>
      <source>The least level of a server, for OUTPUT_COUNT, as in 54 or -95 dBm.</source>
      <translation>Der Mindestpegel eines Servers für OUTPUT_COUNT, etwa 54 oder -95 dBm.</translation>
    </message>
    <message>
      <source>The least receiver height, in metres, that a transmitter sees. It counts from the ground, or as RX_HEIGHT_ABOVE says.</source>
      <translation>Die kleinste Empfängerhöhe in Metern, die ein Sender sieht. Sie zählt ab Grund oder wie in RX_HEIGHT_ABOVE angegeben.</translation>
    </message>
    <message>
      <source>The least receiver height, in metres, with a clear path. It counts from the ground, or as RX_HEIGHT_ABOVE says.</source>
      <translation>Die kleinste Empfängerhöhe in Metern mit freiem Pfad. Sie zählt ab Grund oder wie in RX_HEIGHT_ABOVE angegeben.</translation>
    </message>
    <message>
      <source>The least usable signal at 290 K, in dBm.</source>
      <translation>Das kleinste nutzbare Signal bei 290 K, in dBm.</translation>
    </message>
    <message>
      <source>The least useful level, in the unit of the maps, as in 54 or -95 dBm; for path loss, the greatest. It decides what is gained and lost.</source>
      <translation>Der kleinste nutzbare Pegel in der Einheit der Karten, etwa 54 oder -95 dBm; bei Streckendämpfung der größte Wert. Er entscheidet, was gewonnen und verloren ist.</translation>
    </message>
    <message>
      <source>The least useful level, in the unit of the quantity, as in 54 or -95 dBm; for path loss, the greatest. The colours start at it, and weaker cells are transparent.</source>
      <translation>Der kleinste nutzbare Pegel in der Einheit der Größe, etwa 54 oder -95 dBm; bei Streckendämpfung der größte Wert. Die Farben beginnen bei ihm, und schwächere Zellen sind transparent.</translation>
    </message>
    <message>
      <source>The level that RX_SENSITIVITY_DBM needs differs by {spread_db:.1f} dB between the transmitters. The strictest is taken, so the area served is too small. Map the received power to judge each by its own.</source>
      <translation>Der Pegel, den RX_SENSITIVITY_DBM erfordert, unterscheidet sich zwischen den Sendern um {spread_db:.1f} dB. Es gilt der strengste, daher ist die versorgte Fläche zu klein. Die Empfangsleistung kartieren, um jeden Sender nach seinem eigenen Pegel zu beurteilen.</translation>
    </message>
    <message>
      <source>The levels are median values, without fading.</source>
      <translation>Die Pegel sind Medianwerte, ohne Schwund.</translation>
    </message>
    <message>
      <source>The levels are predicted, not measured. The model is {model}.</source>
      <translation>Die Pegel sind vorhergesagt, nicht gemessen. Das Modell ist {model}.</translation>
    </message>
    <message>
      <source>The levels are reached for {time:.10g} % of the time, at {locations:g} % of locations.</source>
      <translation>Die Pegel werden während {time:.10g} % der Zeit an {locations:g} % der Orte erreicht.</translation>
    </message>
    <message>
      <source>The levels are reached for {time:.10g} % of the time.</source>
      <translation>Die Pegel werden während {time:.10g} % der Zeit erreicht.</translation>
    </message>
    <message>
      <source>The line, with the fields of links.</source>
      <translation>Die Linie, mit den Feldern von links.</translation>
    </message>
    <message>
      <source>The link from {tx} to {rx}</source>
      <translation>Die Funkstrecke von {tx} zu {rx}</translation>
    </message>
    <message>
      <source>The link from {tx} to {rx} crosses a void of the DEM, and VOIDS is refuse.</source>
      <translation>Die Funkstrecke von {tx} zu {rx} kreuzt eine Lücke des DHM, und VOIDS ist refuse.</translation>
    </message>
    <message>
      <source>The loss against the percentage of the year</source>
      <translation>Die Dämpfung über dem Prozentsatz des Jahres</translation>
    </message>
    <message>
      <source>The loss between isotropic antennas in free space, in dB (ITU-R P.525).</source>
      <translation>Die Dämpfung zwischen isotropen Antennen im Freiraum, in dB (ITU-R P.525).</translation>
    </message>
    <message>
      <source>The loss between opposite polarizations where two antennas face each other. It shrinks off their axes. A pattern file's own cross-polar cuts replace it.</source>
      <translation>Die Dämpfung zwischen orthogonalen Polarisationen, wenn zwei Antennen aufeinander zeigen. Abseits ihrer Achsen nimmt sie ab. Die kreuzpolaren Schnitte einer Diagrammdatei ersetzen sie.</translation>
    </message>
    <message>
      <source>The loss is not exceeded at this share of the locations.</source>
      <translation>Die Dämpfung wird an diesem Anteil der Orte nicht überschritten.</translation>
    </message>
    <message>
      <source>The loss is not exceeded for this share of the time.</source>
      <translation>Die Dämpfung wird während dieses Anteils der Zeit nicht überschritten.</translation>
    </message>
    <message>
      <source>The loss of two clear legs over a flat reflector, in dB. It refuses the near field.</source>
      <translation>Die Dämpfung zweier freier Teilstrecken über einen ebenen Umlenkspiegel, in dB. Entfernungen im Nahfeld werden abgelehnt.</translation>
    </message>
    <message>
      <source>The loss of two clear legs over back-to-back dishes, in dB. It refuses the near field.</source>
      <translation>Die Dämpfung zweier freier Teilstrecken über Rücken an Rücken gekoppelte Parabolspiegel, in dB. Entfernungen im Nahfeld werden abgelehnt.</translation>
    </message>
    <message>
      <source>The loss to a target and back, between isotropic antennas, in dB (ITU-R P.525).</source>
      <translation>Die Dämpfung zu einem Ziel und zurück, zwischen isotropen Antennen, in dB (ITU-R P.525).</translation>
    </message>
    <message>
      <source>The manual's page on ITU data says which file to get.</source>
      <translation>Die Handbuchseite zu den ITU-Daten nennt die benötigte Datei.</translation>
    </message>
    <message>
      <source>The map covers {km2:,.2f} km², up to {radius_km:g} km from a site.</source>
      <translation>Die Karte umfasst {km2:,.2f} km², bis zu {radius_km:g} km von einem Standort.</translation>
    </message>
    <message>
      <source>The map is for this hour and for the first frequency.</source>
      <translation>Die Karte gilt für diese Stunde und für die erste Frequenz.</translation>
    </message>
    <message>
      <source>The map is for {title}.</source>
      <translation>Die Karte gilt für {title}.</translation>
    </message>
    <message>
      <source>The map over shaded relief, with its legend.</source>
      <translation>Die Karte über einer Schummerung, mit Legende.</translation>
    </message>
    <message>
      <source>The map would have {cells:,} cells; the limit is {most:,}. Raise CELL_DEG, or lower RADIUS_KM.</source>
      <translation>Die Karte hätte {cells:,} Zellen; die Grenze ist {most:,}. CELL_DEG vergrößern oder RADIUS_KM verkleinern.</translation>
    </message>
    <message>
      <source>The map {path} cannot be opened.</source>
      <translation>Die Karte {path} lässt sich nicht öffnen.</translation>
    </message>
    <message>
      <source>The map, its legend and its sites.</source>
      <translation>Die Karte, ihre Legende und ihre Standorte.</translation>
    </message>
    <message>
      <source>The map, with its skip zone hatched. It needs HOUR_UTC.</source>
      <translation>Die Karte, mit schraffierter toter Zone. Braucht HOUR_UTC.</translation>
    </message>
    <message>
      <source>The measurements are of several quantities, so NOISE_FLOOR has no one unit. Give them all as one quantity.</source>
      <translation>Die Messungen betreffen mehrere Größen, daher hat NOISE_FLOOR keine eindeutige Einheit. Alle als dieselbe Größe angeben.</translation>
    </message>
    <message>
      <source>The measurements are of {count:,} transmitters, and a calibration takes up to {most:,}. Fit one for each region.</source>
      <translation>Die Messungen betreffen {count:,} Sender, und eine Kalibrierung nimmt höchstens {most:,}. Für jede Region eine eigene anpassen.</translation>
    </message>
    <message>
      <source>The model is {model}, calibrated.</source>
      <translation>Das Modell ist {model}, kalibriert.</translation>
    </message>
    <message>
      <source>The model is {model}.</source>
      <translation>Das Modell ist {model}.</translation>
    </message>
    <message>
      <source>The model p1546 needs the ITU's curves, which RadioPath may not ship. Download the workbook of tabulated field strengths (.xls) for Recommendation ITU-R P.1546 from the software page of ITU-R Study Group 3 at https://www.itu.int, and put it, or a CSV of all its 24 sheets, into a folder.</source>
      <translation>Das Modell p1546 braucht die Kurven der ITU, die RadioPath nicht mitliefern darf. Die Arbeitsmappe der tabellierten Feldstärken (.xls) zur Empfehlung ITU-R P.1546 von der Softwareseite der ITU-R-Studiengruppe 3 unter https://www.itu.int herunterladen und sie, oder eine CSV aller 24 Blätter, in einen Ordner legen.</translation>
    </message>
    <message>
      <source>The model p2001 needs the maps of Recommendation ITU-R P.2001. Download its ZIP from https://www.itu.int/rec/R-REC-P.2001, and put it in a folder, as it is or unpacked.</source>
      <translation>Das Modell p2001 braucht die Karten der Empfehlung ITU-R P.2001. Deren ZIP von https://www.itu.int/rec/R-REC-P.2001 herunterladen und unverändert oder entpackt in einen Ordner legen.</translation>
    </message>
    <message>
      <source>The model p368 needs SciPy. Install the package scipy (on Debian, python3-scipy).</source>
      <translation>Das Modell p368 braucht SciPy. Das Paket scipy installieren (unter Debian python3-scipy).</translation>
    </message>
    <message>
      <source>The model {name} ignores SEA, except that it covers the sea bed. Models with a loss over sea: {items}.</source>
      <translation>Das Modell {name} ignoriert SEA, außer dass es den Meeresboden bedeckt. Modelle mit einer Dämpfung über See: {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores SURFACE in its loss.</source>
      <translation>Das Modell {name} ignoriert SURFACE in seiner Dämpfung.</translation>
    </message>
    <message>
      <source>The model {name} ignores the downloaded land cover in its loss. Models that use it: {items}.</source>
      <translation>Das Modell {name} ignoriert die heruntergeladene Landbedeckung in seiner Dämpfung. Modelle, die sie verwenden: {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} in its loss.</source>
      <translation>Das Modell {name} ignoriert {key} in seiner Dämpfung.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} in its loss. Models that use it: {items}.</source>
      <translation>Das Modell {name} ignoriert {key} in seiner Dämpfung. Modelle, die es verwenden: {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} {reason}.</source>
      <translation>Das Modell {name} ignoriert {key} ({reason}).</translation>
    </message>
    <message>
      <source>The model {name} ignores {key}.</source>
      <translation>Das Modell {name} ignoriert {key}.</translation>
    </message>
    <message>
      <source>The model {name} needs even steps, so the profile was resampled.</source>
      <translation>Das Modell {name} braucht gleiche Schritte, daher wurde das Profil neu abgetastet.</translation>
    </message>
    <message>
      <source>The model {name} takes the climate at latitude {lat:g}°, longitude {lon:g}°. Set LATITUDE_DEG and LONGITUDE_DEG to your own place.</source>
      <translation>Das Modell {name} verwendet das Klima bei Breite {lat:g}°, Länge {lon:g}°. LATITUDE_DEG und LONGITUDE_DEG auf den eigenen Ort setzen.</translation>
    </message>
    <message>
      <source>The models, frequencies and heights make {count:,} curves; the limit is {max_curves}. Give fewer.</source>
      <translation>Die Modelle, Frequenzen und Höhen ergeben {count:,} Kurven; die Grenze ist {max_curves}. Weniger angeben.</translation>
    </message>
    <message>
      <source>The name of the transmitter at TX_POINT.</source>
      <translation>Der Name des Senders bei TX_POINT.</translation>
    </message>
    <message>
      <source>The noise at a receiver's input, in dBm.</source>
      <translation>Das Rauschen am Empfängereingang, in dBm.</translation>
    </message>
    <message>
      <source>The noise figure of a stage and what follows it, in dB. Nest it for more stages.</source>
      <translation>Das Rauschmaß einer Stufe samt allem Folgenden, in dB. Für mehr Stufen verschachteln.</translation>
    </message>
    <message>
      <source>The noise needs both BANDWIDTH_MHZ and RX_NOISE_FIGURE_DB, or their columns.</source>
      <translation>Das Rauschen braucht sowohl BANDWIDTH_MHZ als auch RX_NOISE_FIGURE_DB oder deren Spalten.</translation>
    </message>
    <message>
      <source>The number of the strongest transmitter, from 1.</source>
      <translation>Die Nummer des stärksten Senders, ab 1.</translation>
    </message>
    <message>
      <source>The open sea lies under {names}. If that is wrong, check the signs and the order of longitude and latitude.</source>
      <translation>Unter {names} liegt offenes Meer. Stimmt das nicht, die Vorzeichen und die Reihenfolge von Länge und Breite prüfen.</translation>
    </message>
    <message>
      <source>The output has {width:,} × {height:,} cells. The method is {method}.</source>
      <translation>Die Ausgabe hat {width:,} × {height:,} Zellen. Die Methode ist {method}.</translation>
    </message>
    <message>
      <source>The output would have {cells:,} cells; the limit is {max_output_cells:,}. Lower RADIUS_KM, raise CELL_M, or run distant transmitters apart.</source>
      <translation>Die Ausgabe hätte {cells:,} Zellen; die Grenze ist {max_output_cells:,}. RADIUS_KM verkleinern, CELL_M vergrößern oder weit entfernte Sender getrennt rechnen.</translation>
    </message>
    <message>
      <source>The output would have {cells:,} cells; the limit is {most:,}. Save distant sites apart.</source>
      <translation>Die Ausgabe hätte {cells:,} Zellen; die Grenze ist {most:,}. Weit entfernte Standorte getrennt speichern.</translation>
    </message>
    <message>
      <source>The output {path} cannot be replaced, because {file} is in use. Remove its layer from QGIS, close it in other programs, or choose another file.</source>
      <translation>Die Ausgabe {path} kann nicht ersetzt werden, weil {file} in Benutzung ist. Entfernen Sie den Layer aus QGIS, schließen Sie die Datei in anderen Programmen, oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>The output {path} cannot be written: {cause}. Choose another file or folder.</source>
      <translation>Die Ausgabe {path} lässt sich nicht schreiben: {cause}. Eine andere Datei oder einen anderen Ordner wählen.</translation>
    </message>
    <message>
      <source>The output {path} has no known format. End its name in {extensions}.</source>
      <translation>Die Ausgabe {path} hat kein bekanntes Format. Den Namen auf {extensions} enden lassen.</translation>
    </message>
    <message>
      <source>The outputs could not all be replaced, nor the old files put back. Those are kept as {paths}.</source>
      <translation>Es konnten weder alle Ausgaben ersetzt noch die alten Dateien zurückgelegt werden. Diese bleiben als {paths} erhalten.</translation>
    </message>
    <message>
      <source>The parts of {key} differ in their CRS. Give them one.</source>
      <translation>Die Teile von {key} haben verschiedene KBS. Für alle dasselbe verwenden.</translation>
    </message>
    <message>
      <source>The path loss holds no gain of any antenna.</source>
      <translation>Die Streckendämpfung enthält keinen Antennengewinn.</translation>
    </message>
    <message>
      <source>The pattern {name} depends on the frequency. Set FREQ_MHZ.</source>
      <translation>Das Diagramm {name} hängt von der Frequenz ab. FREQ_MHZ setzen.</translation>
    </message>
    <message>
      <source>The pattern {name} needs {what}.</source>
      <translation>Das Diagramm {name} braucht {what}.</translation>
    </message>
    <message>
      <source>The point of least Fresnel clearance on each link.</source>
      <translation>Der Punkt geringster Fresnelzonenfreiheit auf jeder Funkstrecke.</translation>
    </message>
    <message>
      <source>The population raster</source>
      <translation>Das Bevölkerungsraster</translation>
    </message>
    <message>
      <source>The position {text} cannot be read. Give the latitude and then the longitude, such as 44.27, -71.31 or 44°16'N 71°18'W, or a locator such as FN44ig.</source>
      <translation>Die Position {text} lässt sich nicht lesen. Geben Sie die Breite und dann die Länge an, etwa 44.27, -71.31 oder 44°16'N 71°18'W, oder einen Locator wie FN44ig.</translation>
    </message>
    <message>
      <source>The power is missing. Set POWER_W, or another form such as EIRP_W.</source>
      <translation>Die Leistung fehlt. POWER_W oder eine andere Form wie EIRP_W setzen.</translation>
    </message>
    <message>
      <source>The power lost to a mismatch, in dB.</source>
      <translation>Der Leistungsverlust durch Fehlanpassung, in dB.</translation>
    </message>
    <message>
      <source>The power that an antenna takes from a field, in dBm.</source>
      <translation>Die Leistung, die eine Antenne aus einem Feld aufnimmt, in dBm.</translation>
    </message>
    <message>
      <source>The power {text} cannot be read. Give a number and its unit, such as 20 mW, 43 dBm or 25 W e.r.p.</source>
      <translation>Die Leistung {text} lässt sich nicht lesen. Eine Zahl mit Einheit angeben, etwa 20 mW, 43 dBm oder 25 W ERP.</translation>
    </message>
    <message>
      <source>The preset {name} sets {values}.</source>
      <translation>Die Voreinstellung {name} setzt {values}.</translation>
    </message>
    <message>
      <source>The profile as a picture.</source>
      <translation>Das Profil als Bild.</translation>
    </message>
    <message>
      <source>The profile of the path</source>
      <translation>Das Profil des Pfads</translation>
    </message>
    <message>
      <source>The project has no terrain. Download it, or choose your own files.</source>
      <translation>Das Projekt hat kein Gelände. Laden Sie es herunter, oder wählen Sie eigene Dateien.</translation>
    </message>
    <message>
      <source>The proxy {host} is of the kind {kind}, but downloads need an HTTP proxy. Set one, or give a DEM.</source>
      <translation>Der Proxy {host} ist vom Typ {kind}, aber Downloads brauchen einen HTTP-Proxy. Einen solchen festlegen oder ein DHM angeben.</translation>
    </message>
    <message>
      <source>The radius of a Fresnel zone at a point of a path, in metres (ITU-R P.526).</source>
      <translation>Der Radius einer Fresnelzone an einem Punkt eines Pfads, in Metern (ITU-R P.526).</translation>
    </message>
    <message>
      <source>The received power of a link budget, in dBm.</source>
      <translation>Die Empfangsleistung einer Leistungsbilanz, in dBm.</translation>
    </message>
    <message>
      <source>The receiver sites: points in any CRS.</source>
      <translation>Die Empfängerstandorte: Punkte in beliebigem KBS.</translation>
    </message>
    <message>
      <source>The receiver's antenna and feeder count only if QUANTITY is the received power.</source>
      <translation>Antenne und Zuleitung des Empfängers zählen nur, wenn QUANTITY die Empfangsleistung ist.</translation>
    </message>
    <message>
      <source>The receiver's antenna faces the transmitter.</source>
      <translation>Die Empfangsantenne zeigt zum Sender.</translation>
    </message>
    <message>
      <source>The reliability says how often it is reached.</source>
      <translation>Die Zuverlässigkeit gibt an, wie oft er erreicht wird.</translation>
    </message>
    <message>
      <source>The report is saved.</source>
      <translation>Der Bericht ist gespeichert.</translation>
    </message>
    <message>
      <source>The result</source>
      <translation>Das Ergebnis</translation>
    </message>
    <message>
      <source>The return loss in dB; infinite for a perfect match.</source>
      <translation>Die Rückflussdämpfung in dB; unendlich bei idealer Anpassung.</translation>
    </message>
    <message>
      <source>The run has ended, because RadioPath was turned off.</source>
      <translation>Der Lauf wurde beendet, weil RadioPath ausgeschaltet wurde.</translation>
    </message>
    <message>
      <source>The run of {name} was cancelled.</source>
      <translation>Der Lauf von {name} wurde abgebrochen.</translation>
    </message>
    <message>
      <source>The run that saved {path} had {keys}, which was not a file and could not be saved. Give it as well.</source>
      <translation>Der Lauf, der {path} gespeichert hat, verwendete {keys}, was keine Datei war und sich nicht speichern ließ. Bitte zusätzlich angeben.</translation>
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation>Der Lauf wurde abgebrochen.</translation>
    </message>
    <message>
      <source>The scheduler has no workers. The run waits for one.</source>
      <translation>Der Scheduler hat keine Worker. Der Lauf wartet auf einen.</translation>
    </message>
    <message>
      <source>The scheduler {address} cannot be reached. Check that it runs, and that SCHEDULER is its address, as in tcp://host:8786. Dask says: {error}</source>
      <translation>Der Scheduler {address} ist nicht erreichbar. Prüfen, ob er läuft und ob SCHEDULER seine Adresse ist, etwa tcp://host:8786. Dask meldet: {error}</translation>
    </message>
    <message>
      <source>The sea is like the Mediterranean, not like the North Sea.</source>
      <translation>Das Meer gleicht dem Mittelmeer, nicht der Nordsee.</translation>
    </message>
    <message>
      <source>The settings file cannot hold {keys}, which is not a file as it lies on disk, but for instance a temporary layer, a selection or data in memory. Save that as a file, and give it when you run the settings again.</source>
      <translation>Die Einstellungsdatei kann {keys} nicht aufnehmen, da es keine Datei ist, wie sie auf dem Datenträger liegt, sondern etwa ein temporärer Layer, eine Auswahl oder Daten im Arbeitsspeicher. Speichern Sie die Daten als Datei, und geben Sie diese an, wenn Sie die Einstellungen erneut ausführen.</translation>
    </message>
    <message>
      <source>The shapes of the arrays do not fit together: {shapes}. Give them one length, or make one a column to get every combination.</source>
      <translation>Die Formen der Arrays passen nicht zusammen: {shapes}. Allen dieselbe Länge geben oder eines zur Spalte machen, um jede Kombination zu erhalten.</translation>
    </message>
    <message>
      <source>The share of the voltage that a mismatch reflects.</source>
      <translation>Der Anteil der Spannung, den eine Fehlanpassung reflektiert.</translation>
    </message>
    <message>
      <source>The shortest leg for which a flat reflector has its gain, in metres.</source>
      <translation>Die kürzeste Teilstrecke, für die ein ebener Umlenkspiegel seinen Gewinn hat, in Metern.</translation>
    </message>
    <message>
      <source>The side of the square over which locations vary.</source>
      <translation>Die Seitenlänge des Quadrats, über das die Orte streuen.</translation>
    </message>
    <message>
      <source>The signal is {margin} above the receiver's threshold.</source>
      <translation>Das Signal liegt {margin} über der Empfängerschwelle.</translation>
    </message>
    <message>
      <source>The signal is {margin} below the receiver's threshold.</source>
      <translation>Das Signal liegt {margin} unter der Empfängerschwelle.</translation>
    </message>
    <message>
      <source>The signal-to-noise ratio is stated in it.</source>
      <translation>Auf sie bezieht sich der Signal-Rausch-Abstand.</translation>
    </message>
    <message>
      <source>The site in {table} {problem}</source>
      <translation>Der Standort in {table} {problem}</translation>
    </message>
    <message>
      <source>The sites are too far apart for one map in the planner: it would have {cells:,} cells, and the limit is {most:,}. Plan them apart, or in Processing.</source>
      <translation>Die Standorte liegen für eine Karte im Planer zu weit auseinander: Sie hätte {cells:,} Zellen, und die Grenze ist {most:,}. Die Standorte getrennt oder in der Verarbeitung planen.</translation>
    </message>
    <message>
      <source>The smoothed number on the scale that was used until 2015. Multiply the smoothed number that SILSO and NOAA publish today by 0.7.</source>
      <translation>Die geglättete Zahl auf der bis 2015 verwendeten Skala. Die geglättete Zahl, die SILSO und NOAA heute veröffentlichen, mit 0.7 multiplizieren.</translation>
    </message>
    <message>
      <source>The standard deviation among locations. Unless set, it follows from LOCATION_WIDTH_M.</source>
      <translation>Die Standardabweichung zwischen den Orten. Ohne Angabe folgt sie aus LOCATION_WIDTH_M.</translation>
    </message>
    <message>
      <source>The standard error is that of the places as they were measured, so it and the probability do not hold with {keys}.</source>
      <translation>Der Standardfehler bezieht sich auf die Orte, wie sie gemessen wurden, daher gelten er und die Wahrscheinlichkeit nicht mit {keys}.</translation>
    </message>
    <message>
      <source>The statistical clutter loss is not exceeded at this share of the locations.</source>
      <translation>Die statistische Clutterdämpfung wird an diesem Anteil der Orte nicht überschritten.</translation>
    </message>
    <message>
      <source>The sum of both antennas' gains toward the horizon, for their coupling loss.</source>
      <translation>Die Summe der Gewinne beider Antennen zum Horizont, für ihren Kopplungsverlust.</translation>
    </message>
    <message>
      <source>The surface is the roof that a DSM or footprints give, or else the top of the clutter heights. For every receiver that has no value of its own in the column height_above.</source>
      <translation>Die Oberfläche ist das Dach laut DSM oder Grundrissen, sonst die Oberkante der Clutterhöhen. Für jeden Empfänger ohne eigenen Wert in der Spalte height_above.</translation>
    </message>
    <message>
      <source>The surface is the roof that a DSM or footprints give, or else the top of the clutter heights. For sites with no value in the column height_above.</source>
      <translation>Die Oberfläche ist das Dach laut DSM oder Grundrissen, sonst die Oberkante der Clutterhöhen. Für Standorte ohne Wert in der Spalte height_above.</translation>
    </message>
    <message>
      <source>The surface, for a mast on a roof</source>
      <translation>Oberfläche, für einen Dachmast</translation>
    </message>
    <message>
      <source>The surroundings of the receiver, as ITU-R P.372 classes them.</source>
      <translation>Die Umgebung des Empfängers, nach den Klassen von ITU-R P.372.</translation>
    </message>
    <message>
      <source>The terrain within RADIUS_KM of each is saved.</source>
      <translation>Das Gelände innerhalb von RADIUS_KM um jeden Standort wird gespeichert.</translation>
    </message>
    <message>
      <source>The tile {count:index|indexes} {names} {count:has|have} no nodata value, so any gap between its tiles is read as 0 m. Give the folder of its tiles, or make it again with gdaltindex -nodata.</source>
      <translation>{count:Der Kachelindex|Die Kachelindizes} {names} {count:hat|haben} keinen Leerwert, daher wird jede Lücke zwischen den Kacheln als 0 m gelesen. Den Ordner der Kacheln angeben oder {count:den Index|die Indizes} mit gdaltindex -nodata neu erstellen.</translation>
    </message>
    <message>
      <source>The tiles have cells of several sizes, and the coarser ones are interpolated.</source>
      <translation>Die Kacheln haben Zellen verschiedener Größe, und die gröberen werden interpoliert.</translation>
    </message>
    <message>
      <source>The tiles of POPULATION lie on different grids, and could count people twice. Merge them first.</source>
      <translation>Die Kacheln von POPULATION liegen auf verschiedenen Gittern und könnten Einwohner doppelt zählen. Zuerst zusammenführen.</translation>
    </message>
    <message>
      <source>The transmitter sites: points in any CRS.</source>
      <translation>Die Senderstandorte: Punkte in beliebigem KBS.</translation>
    </message>
    <message>
      <source>The transmitter's antenna has no azimuth, so on the map it points north. Set TX_AZIMUTH_DEG.</source>
      <translation>Die Sendeantenne hat keinen Azimut und zeigt daher in der Karte nach Norden. TX_AZIMUTH_DEG setzen.</translation>
    </message>
    <message>
      <source>The two cuts.</source>
      <translation>Die beiden Schnitte.</translation>
    </message>
    <message>
      <source>The wavelength in metres.</source>
      <translation>Die Wellenlänge in Metern.</translation>
    </message>
    <message>
      <source>The way back from the mobile counts only in OUTPUT_UPLINK.</source>
      <translation>Der Rückweg von der Mobilstation zählt nur in OUTPUT_UPLINK.</translation>
    </message>
    <message>
      <source>The weakest level that the receiver can read, or for path loss the greatest. To the calibration, a reading at it or past it says only that the signal is no stronger.</source>
      <translation>Der schwächste Pegel, den der Empfänger messen kann, bei Streckendämpfung der größte Wert. Für die Kalibrierung besagt ein Messwert an oder jenseits dieser Grenze nur, dass das Signal nicht stärker ist.</translation>
    </message>
    <message>
      <source>The worst {count:,} links</source>
      <translation>Die {count:,} schlechtesten Funkstrecken</translation>
    </message>
    <message>
      <source>The worst {max_detailed} that have a result follow in detail.</source>
      <translation>Die {max_detailed} schlechtesten mit Ergebnis folgen im Detail.</translation>
    </message>
    <message>
      <source>The {count:DEM|DEMs} {names} {count:has|have} 8-bit cells, as a hillshade or a mask has. Check that they are heights.</source>
      <translation>{count:Das|Die} DHM {names} {count:hat|haben} 8-Bit-Zellen wie eine Schummerung oder eine Maske. Prüfen Sie, ob es Höhen sind.</translation>
    </message>
    <message>
      <source>The {count:antenna|antennas} of {names} {count:is|are} directional but {count:has|have} no azimuth, so {count:it points|they point} north. Fill in the column azimuth_deg, or set TX_AZIMUTH_DEG.</source>
      <translation>Die {count:Antenne|Antennen} von {names} {count:ist|sind} gerichtet, {count:hat|haben} aber keinen Azimut und {count:zeigt|zeigen} daher nach Norden. Die Spalte azimuth_deg ausfüllen oder TX_AZIMUTH_DEG setzen.</translation>
    </message>
    <message>
      <source>The {sites} {total:does|do} not use {keys}, because {total:it|each} has its own value in a column, and columns win. To change it, edit the table.</source>
      <translation>{total:Der|Die} {sites} {total:verwendet|verwenden} {keys} nicht, weil {total:er|jeder} einen eigenen Wert in einer Spalte hat und Spalten Vorrang haben. Um den Wert zu ändern, die Tabelle bearbeiten.</translation>
    </message>
    <message>
      <source>Their loss is not exceeded for this share of the time. Unless set, it is TIME_PERCENT.</source>
      <translation>Ihre Dämpfung wird während dieses Anteils der Zeit nicht überschritten. Ohne Angabe gilt TIME_PERCENT.</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Danach QGIS neu starten.</translation>
    </message>
    <message>
      <source>There are {count:,} transmitters; the limit is {max_transmitters:,}. Split them.</source>
      <translation>Es sind {count:,} Sender; die Grenze ist {max_transmitters:,}. Bitte aufteilen.</translation>
    </message>
    <message>
      <source>Thermally efficient</source>
      <translation>Wärmegedämmt</translation>
    </message>
    <message>
      <source>These models use it in their formulas: {models}.</source>
      <translation>Diese Modelle verwenden die Angabe in ihren Formeln: {models}.</translation>
    </message>
    <message>
      <source>They are evenly spaced on a logarithmic scale.</source>
      <translation>Sie sind auf logarithmischer Skala gleichmäßig verteilt.</translation>
    </message>
    <message>
      <source>They are left out, unless you set FOOTPRINT_HEIGHT_M.</source>
      <translation>Sie werden ausgelassen, sofern FOOTPRINT_HEIGHT_M nicht gesetzt ist.</translation>
    </message>
    <message>
      <source>They count only in a map, which needs HOUR_UTC and OUTPUT_MAP.</source>
      <translation>Sie zählen nur in einer Karte, die HOUR_UTC und OUTPUT_MAP braucht.</translation>
    </message>
    <message>
      <source>This QGIS cannot read the altitudes of selected KML features, so they are not used. Run on the whole layer, or check the heights.</source>
      <translation>Dieses QGIS kann die Höhen ausgewählter KML-Objekte nicht lesen, daher werden sie nicht verwendet. Mit dem ganzen Layer rechnen oder die Höhen prüfen.</translation>
    </message>
    <message>
      <source>This is the pattern up to 6 GHz. Set FREQ_MHZ for the pattern above 6 GHz.</source>
      <translation>Dies ist das Diagramm bis 6 GHz. Für das Diagramm über 6 GHz FREQ_MHZ setzen.</translation>
    </message>
    <message>
      <source>This release has corrected how patterns are read, and the gains of presets, which may be what changed {names}.</source>
      <translation>Diese Version hat das Lesen von Diagrammen und die Gewinne der Voreinstellungen korrigiert; das kann {names} geändert haben.</translation>
    </message>
    <message>
      <source>This result does not come from a study, so it has no outputs.</source>
      <translation>Dieses Ergebnis stammt nicht aus einer Studie und hat daher keine Ausgaben.</translation>
    </message>
    <message>
      <source>This run differs from the calibration in {keys}, so clutter may count twice or not at all. Give the same inputs as for the fit, or calibrate again.</source>
      <translation>Dieser Lauf weicht in {keys} von der Kalibrierung ab, daher zählt Clutter womöglich doppelt oder gar nicht. Dieselben Eingaben wie bei der Anpassung verwenden oder erneut kalibrieren.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Threads</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Schwellenwert</translation>
    </message>
    <message>
      <source>Threshold (dB)</source>
      <translation>Schwellenwert (dB)</translation>
    </message>
    <message>
      <source>Threshold used</source>
      <translation>Verwendeter Schwellenwert</translation>
    </message>
    <message>
      <source>Thresholds</source>
      <translation>Schwellenwerte</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>Alle wählen</translation>
    </message>
    <message>
      <source>Tick the rasters that hold ground heights. Where they overlap, the upper one wins; drag to reorder them.</source>
      <translation>Die Raster ankreuzen, die Geländehöhen enthalten. Wo sie sich überlappen, gilt das obere; die Reihenfolge lässt sich durch Ziehen ändern.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeitanteil</translation>
    </message>
    <message>
      <source>Time (%)</source>
      <translation>Zeitwahrscheinlichkeit (%)</translation>
    </message>
    <message>
      <source>Time for interferers (%)</source>
      <translation>Zeitwahrscheinlichkeit für Störer (%)</translation>
    </message>
    <message>
      <source>To high ground</source>
      <translation>Auf Anhöhe</translation>
    </message>
    <message>
      <source>To save this calibration, set OUTPUT_CALIBRATION.</source>
      <translation>Um diese Kalibrierung zu speichern, OUTPUT_CALIBRATION setzen.</translation>
    </message>
    <message>
      <source>Traditional</source>
      <translation>Herkömmlich</translation>
    </message>
    <message>
      <source>Transmitter</source>
      <translation>Sender</translation>
    </message>
    <message>
      <source>Transmitter "{name}" ({origin})</source>
      <translation>Sender „{name}“ ({origin})</translation>
    </message>
    <message>
      <source>Transmitter VSWR</source>
      <translation>VSWR des Senders</translation>
    </message>
    <message>
      <source>Transmitter antenna</source>
      <translation>Sendeantenne</translation>
    </message>
    <message>
      <source>Transmitter antenna gain (dBi)</source>
      <translation>Gewinn der Sendeantenne (dBi)</translation>
    </message>
    <message>
      <source>Transmitter azimuth (degrees from true north)</source>
      <translation>Azimut des Senders (Grad von geografisch Nord)</translation>
    </message>
    <message>
      <source>Transmitter columns and units</source>
      <translation>Spalten und Einheiten der Sender</translation>
    </message>
    <message>
      <source>Transmitter dish or aperture size (m)</source>
      <translation>Spiegel- oder Aperturgröße des Senders (m)</translation>
    </message>
    <message>
      <source>Transmitter electrical downtilt (degrees)</source>
      <translation>Elektrische Absenkung des Senders (Grad)</translation>
    </message>
    <message>
      <source>Transmitter feeder</source>
      <translation>Zuleitung des Senders</translation>
    </message>
    <message>
      <source>Transmitter feeder loss (dB)</source>
      <translation>Zuleitungsdämpfung des Senders (dB)</translation>
    </message>
    <message>
      <source>Transmitter front-to-back ratio (dB)</source>
      <translation>Vor-Rück-Verhältnis des Senders (dB)</translation>
    </message>
    <message>
      <source>Transmitter height above ground (m)</source>
      <translation>Senderhöhe über Grund (m)</translation>
    </message>
    <message>
      <source>Transmitter height counts from</source>
      <translation>Bezug der Senderhöhe</translation>
    </message>
    <message>
      <source>Transmitter horizontal beamwidth (degrees)</source>
      <translation>Horizontale Halbwertsbreite des Senders (Grad)</translation>
    </message>
    <message>
      <source>Transmitter mechanical downtilt (degrees)</source>
      <translation>Mechanische Absenkung des Senders (Grad)</translation>
    </message>
    <message>
      <source>Transmitter name</source>
      <translation>Name des Senders</translation>
    </message>
    <message>
      <source>Transmitter power</source>
      <translation>Sendeleistung</translation>
    </message>
    <message>
      <source>Transmitter power (W)</source>
      <translation>Sendeleistung (W)</translation>
    </message>
    <message>
      <source>Transmitter power (dBm)</source>
      <translation>Sendeleistung (dBm)</translation>
    </message>
    <message>
      <source>Transmitter vertical beamwidth (degrees)</source>
      <translation>Vertikale Halbwertsbreite des Senders (Grad)</translation>
    </message>
    <message>
      <source>Transmitter's distance to the coast (km)</source>
      <translation>Küstenabstand des Senders (km)</translation>
    </message>
    <message>
      <source>Transmitters</source>
      <translation>Sender</translation>
    </message>
    <message>
      <source>Trees</source>
      <translation>Bäume</translation>
    </message>
    <message>
      <source>Trees and buildings are left out of the loss, unless the elevation data holds them.</source>
      <translation>Bäume und Gebäude sind in der Dämpfung nicht berücksichtigt, sofern die Höhendaten sie nicht enthalten.</translation>
    </message>
    <message>
      <source>Trees and buildings are left out of the loss.</source>
      <translation>Bäume und Gebäude sind in der Dämpfung nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>Trees and buildings are not mapped, and count only as a typical loss.</source>
      <translation>Bäume und Gebäude sind nicht kartiert und zählen nur als typische Dämpfung.</translation>
    </message>
    <message>
      <source>Trees and buildings count only as far as the run's inputs describe them.</source>
      <translation>Bäume und Gebäude zählen nur, soweit die Eingaben des Laufs sie beschreiben.</translation>
    </message>
    <message>
      <source>Trees of this height stand on all land that no raster describes. With a land cover, it is the height of its classes of trees.</source>
      <translation>Bäume dieser Höhe stehen auf allem Land, das kein Raster beschreibt. Mit einer Landbedeckung ist es die Höhe ihrer Baumklassen.</translation>
    </message>
    <message>
      <source>Trees, buildings and sea</source>
      <translation>Bäume, Gebäude und Meer</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Azimut (geografisch)</translation>
    </message>
    <message>
      <source>Turn on the plugin Processing, under Manage and Install Plugins.</source>
      <translation>Die Erweiterung Processing unter „Erweiterungen verwalten und installieren“ einschalten.</translation>
    </message>
    <message>
      <source>Turns a result raster into polygons at thresholds, with their true areas. It also gives the share of each zone, and of its people or addresses, that is covered.</source>
      <translation>Wandelt ein Ergebnisraster an Schwellenwerten in Polygone mit ihren wahren Flächen um. Liefert außerdem den versorgten Anteil jeder Zone und ihrer Einwohner oder Adressen.</translation>
    </message>
    <message>
      <source>Turns a table of sites into a clean point layer. It reads CSV, workbooks, KML, GPX, GIS formats, and the files of SPLAT! and Radio Mobile, and converts their units. A bad row is kept without a point, with the cause in the field warnings.</source>
      <translation>Macht aus einer Standorttabelle einen sauberen Punktlayer. Liest CSV, Arbeitsmappen, KML, GPX, GIS-Formate und die Dateien von SPLAT! und Radio Mobile und rechnet ihre Einheiten um. Eine fehlerhafte Zeile bleibt ohne Punkt erhalten, mit der Ursache im Feld warnings.</translation>
    </message>
    <message>
      <source>Type a number and its unit.</source>
      <translation>Eine Zahl mit Einheit eingeben.</translation>
    </message>
    <message>
      <source>Typical values of a service, for the options that you leave unset. Your own values and the sites' columns win. The log lists what it set.</source>
      <translation>Typische Werte eines Funkdienstes für die nicht gesetzten Optionen. Eigene Werte und die Spalten der Standorte haben Vorrang. Das Protokoll nennt, was gesetzt wurde.</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation>Einheit der Höhen im DHM</translation>
    </message>
    <message>
      <source>Unit of the DSM's heights</source>
      <translation>Einheit der Höhen im DSM</translation>
    </message>
    <message>
      <source>Unit of the clutter heights</source>
      <translation>Einheit der Clutterhöhen</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <source>Units of charts and reports</source>
      <translation>Einheiten in Diagrammen und Berichten</translation>
    </message>
    <message>
      <source>Unless set, Hata takes urban, and P.1546 goes by the clutter at the receiver.</source>
      <translation>Ohne Angabe nimmt Hata städtisch, und P.1546 richtet sich nach dem Clutter am Empfänger.</translation>
    </message>
    <message>
      <source>Unless set, it follows from the bandwidth and the noise figure.</source>
      <translation>Ohne Angabe folgt es aus Bandbreite und Rauschmaß.</translation>
    </message>
    <message>
      <source>Unless set, it is 2°, or a sixtieth of the radius if that is less. It is rounded so that whole cells reach from pole to pole.</source>
      <translation>Ohne Angabe gilt 2° oder ein Sechzigstel des Radius, wenn das kleiner ist. Der Wert wird so gerundet, dass ganze Zellen von Pol zu Pol reichen.</translation>
    </message>
    <message>
      <source>Unless set, it is measured along each path.</source>
      <translation>Ohne Angabe wird er entlang jedes Pfads gemessen.</translation>
    </message>
    <message>
      <source>Unless set, it is name.</source>
      <translation>Ohne Angabe das Feld name.</translation>
    </message>
    <message>
      <source>Unless set, it is that of ITU-R P.530 for the path's length.</source>
      <translation>Ohne Angabe gilt der Wert von ITU-R P.530 für die Pfadlänge.</translation>
    </message>
    <message>
      <source>Unless set, the antenna faces the other end; a map's transmitter faces north.</source>
      <translation>Ohne Angabe zeigt die Antenne zur Gegenstelle; der Sender einer Karte zeigt nach Norden.</translation>
    </message>
    <message>
      <source>Unless set, the map covers the world.</source>
      <translation>Ohne Angabe umfasst die Karte die ganze Welt.</translation>
    </message>
    <message>
      <source>Unless set, the output lies on the cells of the first DEM. It always has that DEM's CRS.</source>
      <translation>Ohne Angabe liegt die Ausgabe auf den Zellen des ersten DHM. Sie hat immer dessen KBS.</translation>
    </message>
    <message>
      <source>Unless set, they are left out.</source>
      <translation>Ohne Angabe werden sie ausgelassen.</translation>
    </message>
    <message>
      <source>Uplink margin</source>
      <translation>Uplink-Reserve</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Städtisch</translation>
    </message>
    <message>
      <source>VSWR</source>
      <translation>VSWR</translation>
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
      <source>Vertical</source>
      <translation>Vertikal</translation>
    </message>
    <message>
      <source>Vertical beamwidth (degrees)</source>
      <translation>Vertikale Halbwertsbreite (Grad)</translation>
    </message>
    <message>
      <source>Vertical, from the side, at {peak_azimuth_deg:g}° azimuth</source>
      <translation>Vertikal, von der Seite, bei {peak_azimuth_deg:g}° Azimut</translation>
    </message>
    <message>
      <source>Visible, Fresnel zone obstructed</source>
      <translation>Sichtbar, Fresnelzone beeinträchtigt</translation>
    </message>
    <message>
      <source>Visible, but the Fresnel zone is only {share:.0%} free.</source>
      <translation>Sichtbar, aber die Fresnelzone ist nur zu {share:.0%} frei.</translation>
    </message>
    <message>
      <source>WISP sector, 5.8 GHz</source>
      <translation>WISP-Sektor, 5.8 GHz</translation>
    </message>
    <message>
      <source>Wanted transmitter</source>
      <translation>Nutzsender</translation>
    </message>
    <message>
      <source>Warm sea</source>
      <translation>Warmes Meer</translation>
    </message>
    <message>
      <source>Warning: {warning}.</source>
      <translation>Warnung: {warning}.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <source>Water vapour density (g/m³)</source>
      <translation>Wasserdampfdichte (g/m³)</translation>
    </message>
    <message>
      <source>Wetland</source>
      <translation>Feuchtgebiet</translation>
    </message>
    <message>
      <source>What a path must have.</source>
      <translation>Was ein Pfad erfüllen muss.</translation>
    </message>
    <message>
      <source>What its cells hold.</source>
      <translation>Was ihre Zellen enthalten.</translation>
    </message>
    <message>
      <source>What servers are ranked by, and the unit of THRESHOLD.</source>
      <translation>Wonach die Server geordnet werden, und die Einheit von THRESHOLD.</translation>
    </message>
    <message>
      <source>What the cells hold. Path loss is the basic transmission loss, and needs no power.</source>
      <translation>Was die Zellen enthalten. Die Streckendämpfung ist die Grundübertragungsdämpfung und braucht keine Leistung.</translation>
    </message>
    <message>
      <source>What the chart shows. The table holds both.</source>
      <translation>Was das Diagramm zeigt. Die Tabelle enthält beides.</translation>
    </message>
    <message>
      <source>What the field of the transmitter's power holds</source>
      <translation>Inhalt des Felds für die Leistung des Senders</translation>
    </message>
    <message>
      <source>What the heights count from.</source>
      <translation>Wovon aus die Höhen zählen.</translation>
    </message>
    <message>
      <source>What the numbers in LAND_COVER mean.</source>
      <translation>Was die Zahlen in LAND_COVER bedeuten.</translation>
    </message>
    <message>
      <source>What the presets set</source>
      <translation>Was die Voreinstellungen setzen</translation>
    </message>
    <message>
      <source>What the whole path runs over. GROUND says what kind of land.</source>
      <translation>Worüber der ganze Pfad verläuft. GROUND nennt die Art des Bodens.</translation>
    </message>
    <message>
      <source>What to do where the DEM has no data.</source>
      <translation>Was geschehen soll, wo das DHM keine Daten hat.</translation>
    </message>
    <message>
      <source>Where an antenna's far field starts, in metres: at 2D²/λ, and no nearer than 3λ.</source>
      <translation>Wo das Fernfeld einer Antenne beginnt, in Metern: bei 2D²/λ, und nicht näher als 3λ.</translation>
    </message>
    <message>
      <source>Where no power is given, the received level is not worked out.</source>
      <translation>Wo keine Leistung angegeben ist, wird der Empfangspegel nicht berechnet.</translation>
    </message>
    <message>
      <source>Where no sensitivity is given, the fade margin is not worked out.</source>
      <translation>Wo keine Empfindlichkeit angegeben ist, wird die Schwundreserve nicht berechnet.</translation>
    </message>
    <message>
      <source>Where the curves end.</source>
      <translation>Wo die Kurven enden.</translation>
    </message>
    <message>
      <source>Where the curves start.</source>
      <translation>Wo die Kurven beginnen.</translation>
    </message>
    <message>
      <source>Where the paths start, eastward. It bears on the ducting of p1812 and p452, and on the climate of p2001.</source>
      <translation>Wo die Pfade beginnen, nach Osten gezählt. Wirkt auf die Ductausbreitung von p1812 und p452 und auf das Klima von p2001.</translation>
    </message>
    <message>
      <source>Where the paths start, for the climate of p2001.</source>
      <translation>Wo die Pfade beginnen, für das Klima von p2001.</translation>
    </message>
    <message>
      <source>Which transmitters are linked to which receivers.</source>
      <translation>Welche Sender mit welchen Empfängern verbunden werden.</translation>
    </message>
    <message>
      <source>Wi-Fi bridge, 5.8 GHz</source>
      <translation>WLAN-Brücke, 5.8 GHz</translation>
    </message>
    <message>
      <source>Width of a location's area (m)</source>
      <translation>Breite der Fläche eines Orts (m)</translation>
    </message>
    <message>
      <source>With its minutes and seconds, it is {cell!r}.</source>
      <translation>Mit Minuten und Sekunden lautet der Wert {cell!r}.</translation>
    </message>
    <message>
      <source>With profile points {step_m:g} m apart, narrower buildings and trees can fall between them, and paths may look clearer than they are. Set STEP_M to {better_m:g}.</source>
      <translation>Bei Profilpunkten im Abstand von {step_m:g} m können schmalere Gebäude und Bäume dazwischen liegen, und Pfade können freier wirken, als sie sind. STEP_M auf {better_m:g} setzen.</translation>
    </message>
    <message>
      <source>With the noise, it gives the sensitivity of receivers that state none.</source>
      <translation>Ergibt mit dem Rauschen die Empfindlichkeit von Empfängern ohne eigene Angabe.</translation>
    </message>
    <message>
      <source>With these inputs, the study gives no {name}.</source>
      <translation>Mit diesen Eingaben liefert die Studie {name} nicht.</translation>
    </message>
    <message>
      <source>With {name}, for {count:,} {count:measurement|measurements}, {warning}.</source>
      <translation>Mit {name} gilt für {count:,} {count:Messung|Messungen}: {warning}.</translation>
    </message>
    <message>
      <source>With {name}, {count:,} {count:measurement has|measurements have} no prediction. {failures}</source>
      <translation>Mit {name} {count:hat|haben} {count:,} {count:Messung|Messungen} keine Vorhersage. {failures}</translation>
    </message>
    <message>
      <source>Without RX_POLARIZATION, the polarizations match.</source>
      <translation>Ohne RX_POLARIZATION stimmen die Polarisationen überein.</translation>
    </message>
    <message>
      <source>Without TRANSMITTERS, there are no sites to choose from.</source>
      <translation>Ohne TRANSMITTERS gibt es keine Standorte zur Auswahl.</translation>
    </message>
    <message>
      <source>Without it there is no verdict.</source>
      <translation>Ohne ihn gibt es keine Bewertung.</translation>
    </message>
    <message>
      <source>Without them, candidates are chosen by area.</source>
      <translation>Ohne sie werden Kandidaten nach Fläche gewählt.</translation>
    </message>
    <message>
      <source>Works out the wanted signal, the noise and the interference at receivers, names the worst interferer, and tests a ratio against a threshold.</source>
      <translation>Berechnet Nutzsignal, Rauschen und Störungen an Empfängern, nennt den stärksten Störer und prüft ein Verhältnis gegen einen Schwellenwert.</translation>
    </message>
    <message>
      <source>Worst obstacle</source>
      <translation>Ungünstigstes Hindernis</translation>
    </message>
    <message>
      <source>Worst obstacles</source>
      <translation>Ungünstigste Hindernisse</translation>
    </message>
    <message>
      <source>Writes a PDF or a web page.</source>
      <translation>Schreibt ein PDF oder eine Webseite.</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>Your own values</source>
      <translation>Eigene Werte</translation>
    </message>
    <message>
      <source>Your own values replace its {options}.</source>
      <translation>Eigene Werte ersetzen daraus {options}.</translation>
    </message>
    <message>
      <source>Your own values replace the .lrp file's {keys}.</source>
      <translation>Eigene Werte ersetzen {keys} aus der .lrp-Datei.</translation>
    </message>
    <message>
      <source>ZONES do not overlap INPUT. Check the CRS of each.</source>
      <translation>ZONES überlappt INPUT nicht. Das KBS beider prüfen.</translation>
    </message>
    <message>
      <source>Zone shares</source>
      <translation>Anteile der Zonen</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <source>a dish over 0.63 wavelengths wide, with a gain above its first side lobe</source>
      <translation>einen Spiegel von über 0.63 Wellenlängen Breite, mit einem Gewinn über seiner ersten Nebenkeule</translation>
    </message>
    <message>
      <source>a frequency from 100 MHz to 86 GHz</source>
      <translation>eine Frequenz von 100 MHz bis 86 GHz</translation>
    </message>
    <message>
      <source>a frequency in MHz</source>
      <translation>eine Frequenz in MHz</translation>
    </message>
    <message>
      <source>a horizon is steeper, nearer or farther than Longley-Rice was made for</source>
      <translation>ein Horizont ist steiler, näher oder ferner, als Longley-Rice es vorsieht</translation>
    </message>
    <message>
      <source>a layer cannot be called {name!r}</source>
      <translation>ein Layer darf nicht {name!r} heißen</translation>
    </message>
    <message>
      <source>a location percentage</source>
      <translation>eine Ortswahrscheinlichkeit</translation>
    </message>
    <message>
      <source>a long stretch at 0 m is taken as land, and the loss would differ if it is sea; say which it is with SEA or LAND_COVER, or with the zones of your own profile</source>
      <translation>ein langer Abschnitt auf 0 m gilt als Land, und über See wäre die Dämpfung anders; geben Sie mit SEA oder LAND_COVER oder mit den Zonen Ihres eigenen Profils an, was er ist</translation>
    </message>
    <message>
      <source>a long stretch lies far below 0 m, and is taken as land; if it is the sea bed, give SEA or LAND_COVER, so that the water's surface counts</source>
      <translation>ein langer Abschnitt liegt weit unter 0 m und gilt als Land; ist es Meeresboden, geben Sie SEA oder LAND_COVER an, damit die Wasseroberfläche zählt</translation>
    </message>
    <message>
      <source>a refractivity</source>
      <translation>einen Brechwert</translation>
    </message>
    <message>
      <source>a time percentage</source>
      <translation>eine Zeitwahrscheinlichkeit</translation>
    </message>
    <message>
      <source>among {items}</source>
      <translation>aus {items}</translation>
    </message>
    <message>
      <source>an HTML page came in its place, such as a network's login page</source>
      <translation>stattdessen kam eine HTML-Seite, etwa die Anmeldeseite eines Netzwerks</translation>
    </message>
    <message>
      <source>an antenna at sea is under 3 m, where P.1546 is not reliable</source>
      <translation>eine Antenne auf See ist niedriger als 3 m, wo P.1546 nicht zuverlässig ist</translation>
    </message>
    <message>
      <source>an antenna height in metres</source>
      <translation>eine Antennenhöhe in Metern</translation>
    </message>
    <message>
      <source>an antenna is over 8,000 m above sea level, where P.2001 is not reliable</source>
      <translation>eine Antenne liegt mehr als 8 000 m über dem Meer, wo P.2001 nicht zuverlässig ist</translation>
    </message>
    <message>
      <source>an effective height is over the {highest_m:,} m of smooth-earth</source>
      <translation>eine effektive Höhe liegt über den {highest_m:,} m von smooth-earth</translation>
    </message>
    <message>
      <source>and</source>
      <translation>und</translation>
    </message>
    <message>
      <source>another file came in its place, or a damaged one</source>
      <translation>stattdessen kam eine andere oder eine beschädigte Datei</translation>
    </message>
    <message>
      <source>another part of the file came than was asked for</source>
      <translation>es kam ein anderer Teil der Datei als angefordert</translation>
    </message>
    <message>
      <source>another program changed it in the meantime</source>
      <translation>ein anderes Programm hat sie inzwischen geändert</translation>
    </message>
    <message>
      <source>another program, such as QGIS, has it open. Close it there</source>
      <translation>ein anderes Programm, etwa QGIS, hat sie geöffnet. Die Datei dort schließen</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>wie angegeben</translation>
    </message>
    <message>
      <source>at longitude {lon:.6f}, latitude {lat:.6f} is on a void of the DEM. Move it, fill the void, or set VOIDS to sea if it is at sea.</source>
      <translation>bei Länge {lon:.6f}, Breite {lat:.6f} liegt auf einer Lücke des DHM. Ihn verschieben, die Lücke füllen oder VOIDS auf sea setzen, falls er auf See liegt.</translation>
    </message>
    <message>
      <source>at longitude {lon:.6f}, latitude {lat:.6f} is outside the DEM. Check its coordinates and their CRS, or add a DEM that covers it.</source>
      <translation>bei Länge {lon:.6f}, Breite {lat:.6f} liegt außerhalb des DHM. Seine Koordinaten und deren KBS prüfen oder ein DHM hinzufügen, das ihn abdeckt.</translation>
    </message>
    <message>
      <source>at {reflection_m}</source>
      <translation>bei {reflection_m}</translation>
    </message>
    <message>
      <source>because it has its own absorption by gases</source>
      <translation>weil es eine eigene Gasabsorption hat</translation>
    </message>
    <message>
      <source>below {level}</source>
      <translation>unter {level}</translation>
    </message>
    <message>
      <source>beside LOCATION_SIGMA_DB</source>
      <translation>neben LOCATION_SIGMA_DB</translation>
    </message>
    <message>
      <source>better than {percent:.5f} %</source>
      <translation>besser als {percent:.5f} %</translation>
    </message>
    <message>
      <source>blocked</source>
      <translation>verdeckt</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>frei</translation>
    </message>
    <message>
      <source>clutter_m is negative. Give heights above the ground.</source>
      <translation>clutter_m ist negativ. Höhen über Grund angeben.</translation>
    </message>
    <message>
      <source>diffraction</source>
      <translation>Beugung</translation>
    </message>
    <message>
      <source>distance_m must rise from point to point, over at least {shortest_path_m:g} m.</source>
      <translation>distance_m muss von Punkt zu Punkt steigen, über mindestens {shortest_path_m:g} m.</translation>
    </message>
    <message>
      <source>does not say which transmitter it is of. Fill in the column tx_name.</source>
      <translation>nennt nicht den zugehörigen Sender. Die Spalte tx_name ausfüllen.</translation>
    </message>
    <message>
      <source>downloaded as needed</source>
      <translation>nach Bedarf heruntergeladen</translation>
    </message>
    <message>
      <source>downloaded for {count} of 12 months</source>
      <translation>für {count} von 12 Monaten heruntergeladen</translation>
    </message>
    <message>
      <source>ducting</source>
      <translation>Ductausbreitung</translation>
    </message>
    <message>
      <source>e.i.r.p.</source>
      <translation>EIRP</translation>
    </message>
    <message>
      <source>e.r.p.</source>
      <translation>ERP</translation>
    </message>
    <message>
      <source>empirical</source>
      <translation>empirisch</translation>
    </message>
    <message>
      <source>en</source>
      <translation>de</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>nicht erfüllt</translation>
    </message>
    <message>
      <source>feature {number}</source>
      <translation>Objekt {number}</translation>
    </message>
    <message>
      <source>feature {n}</source>
      <translation>Objekt {n}</translation>
    </message>
    <message>
      <source>for outages from multipath</source>
      <translation>für Ausfälle durch Mehrwegeschwund</translation>
    </message>
    <message>
      <source>for outages from rain</source>
      <translation>für Ausfälle durch Regen</translation>
    </message>
    <message>
      <source>for sky wave</source>
      <translation>für die Raumwelle</translation>
    </message>
    <message>
      <source>for the model p1546</source>
      <translation>für das Modell p1546</translation>
    </message>
    <message>
      <source>for the model p2001</source>
      <translation>für das Modell p2001</translation>
    </message>
    <message>
      <source>for the option ITU_MAPS</source>
      <translation>für die Option ITU_MAPS</translation>
    </message>
    <message>
      <source>free space</source>
      <translation>Freiraum</translation>
    </message>
    <message>
      <source>free space, {f_mhz:g} MHz</source>
      <translation>Freiraum, {f_mhz:g} MHz</translation>
    </message>
    <message>
      <source>from {least:,.10g} to {most:,.10g}</source>
      <translation>von {least:,.10g} bis {most:,.10g}</translation>
    </message>
    <message>
      <source>function {name}</source>
      <translation>Funktion {name}</translation>
    </message>
    <message>
      <source>given</source>
      <translation>angegeben</translation>
    </message>
    <message>
      <source>ground-wave</source>
      <translation>Bodenwelle</translation>
    </message>
    <message>
      <source>has a negative height, {what} {value:g} from the column {column!r}.</source>
      <translation>hat eine negative Höhe, {what} {value:g} aus der Spalte {column!r}.</translation>
    </message>
    <message>
      <source>has an antenna that cannot be used. {error}</source>
      <translation>hat eine unbrauchbare Antenne. {error}</translation>
    </message>
    <message>
      <source>has columns that disagree: {values!r} and {name!r}. Keep one of them.</source>
      <translation>hat widersprüchliche Spalten: {values!r} und {name!r}. Nur eine behalten.</translation>
    </message>
    <message>
      <source>has coordinates that cannot be read. Write longitude,latitude,altitude.</source>
      <translation>hat Koordinaten, die nicht lesbar sind. Schreiben Sie Länge,Breite,Höhe.</translation>
    </message>
    <message>
      <source>has its height above the surface, but there is none. Set DSM, FOOTPRINTS or CLUTTER_HEIGHTS, or give its height above the ground.</source>
      <translation>hat eine Höhe über der Oberfläche, aber es gibt keine Oberfläche. DSM, FOOTPRINTS oder CLUTTER_HEIGHTS setzen oder die Höhe über Grund angeben.</translation>
    </message>
    <message>
      <source>has no bandwidth, so its channel is unknown. Fill in the column bandwidth_mhz, or set BANDWIDTH_MHZ.</source>
      <translation>hat keine Bandbreite, daher ist sein Kanal unbekannt. Die Spalte bandwidth_mhz ausfüllen oder BANDWIDTH_MHZ setzen.</translation>
    </message>
    <message>
      <source>has no frequency. Fill in the column freq_mhz, or set FREQ_MHZ.</source>
      <translation>hat keine Frequenz. Die Spalte freq_mhz ausfüllen oder FREQ_MHZ setzen.</translation>
    </message>
    <message>
      <source>has no measurement. Fill in field_dbuvm, rx_power_dbm or path_loss_db.</source>
      <translation>hat keinen Messwert. field_dbuvm, rx_power_dbm oder path_loss_db ausfüllen.</translation>
    </message>
    <message>
      <source>has no point. Give it a point geometry.</source>
      <translation>hat keinen Punkt. Eine Punktgeometrie zuweisen.</translation>
    </message>
    <message>
      <source>has no position. Fill in {pair}.</source>
      <translation>hat keine Position. {pair} ausfüllen.</translation>
    </message>
    <message>
      <source>has no power. Fill in a column such as power_w or erp_kw, or set an option such as POWER_W.</source>
      <translation>hat keine Leistung. Eine Spalte wie power_w oder erp_kw ausfüllen oder eine Option wie POWER_W setzen.</translation>
    </message>
    <message>
      <source>has no sensitivity, which OUTPUT_UPLINK needs. Fill in the column sensitivity_dbm, or set RX_SENSITIVITY_DBM.</source>
      <translation>hat keine Empfindlichkeit, die OUTPUT_UPLINK braucht. Die Spalte sensitivity_dbm ausfüllen oder RX_SENSITIVITY_DBM setzen.</translation>
    </message>
    <message>
      <source>has no sensitivity. Set RX_SENSITIVITY_DBM, or else BANDWIDTH_MHZ, RX_NOISE_FIGURE_DB and REQUIRED_SNR_DB.</source>
      <translation>hat keine Empfindlichkeit. RX_SENSITIVITY_DBM setzen, oder aber BANDWIDTH_MHZ, RX_NOISE_FIGURE_DB und REQUIRED_SNR_DB.</translation>
    </message>
    <message>
      <source>has powers that disagree: as e.i.r.p., {each}. Keep one of them.</source>
      <translation>hat widersprüchliche Leistungen, als EIRP: {each}. Nur eine behalten.</translation>
    </message>
    <message>
      <source>has {cell!r} in the column {name!r}. {cause}</source>
      <translation>hat {cell!r} in der Spalte {name!r}. {cause}</translation>
    </message>
    <message>
      <source>has {count} cells under {count2} {count2:heading|headings}. Put quotation marks around cells that hold {delimiter!r}.</source>
      <translation>hat {count} Zellen unter {count2} {count2:Überschrift|Überschriften}. Zellen, die {delimiter!r} enthalten, in Anführungszeichen setzen.</translation>
    </message>
    <message>
      <source>has {name} {cause}</source>
      <translation>hat {name} = {cause}</translation>
    </message>
    <message>
      <source>has {text!r} in the column {column!r}. Give ground or surface.</source>
      <translation>hat {text!r} in der Spalte {column!r}. ground oder surface angeben.</translation>
    </message>
    <message>
      <source>has {text!r} in the column {column!r}. Give one of {items}. If 0 is horizontal and 1 vertical, set {key} to polarization_splat={column}.</source>
      <translation>hat {text!r} in der Spalte {column!r}. Einen der Werte {items} angeben. Ist 0 horizontal und 1 vertikal, {key} auf polarization_splat={column} setzen.</translation>
    </message>
    <message>
      <source>has {what} {value:g} from the column {column!r}.</source>
      <translation>hat {what} = {value:g} aus der Spalte {column!r}.</translation>
    </message>
    <message>
      <source>horizontal</source>
      <translation>horizontal</translation>
    </message>
    <message>
      <source>how fast the distance grows, in m/s</source>
      <translation>wie schnell die Entfernung wächst, in m/s</translation>
    </message>
    <message>
      <source>in Terminal, with the Python inside QGIS.app</source>
      <translation>im Terminal, mit dem Python in QGIS.app</translation>
    </message>
    <message>
      <source>in a terminal</source>
      <translation>in einem Terminal</translation>
    </message>
    <message>
      <source>in its loss, beside ITU_MAPS</source>
      <translation>in seiner Dämpfung, neben ITU_MAPS</translation>
    </message>
    <message>
      <source>in the OSGeo4W Shell</source>
      <translation>in der OSGeo4W Shell</translation>
    </message>
    <message>
      <source>in the package itur</source>
      <translation>im Paket itur</translation>
    </message>
    <message>
      <source>in {stated}</source>
      <translation>in {stated}</translation>
    </message>
    <message>
      <source>incomplete, without {files}</source>
      <translation>unvollständig, ohne {files}</translation>
    </message>
    <message>
      <source>index {label}</source>
      <translation>Index {label}</translation>
    </message>
    <message>
      <source>is the name of no site. Check its spelling.</source>
      <translation>ist nicht der Name eines Standorts. Die Schreibweise prüfen.</translation>
    </message>
    <message>
      <source>is the name of {count} sites. Make them differ.</source>
      <translation>ist der Name von {count} Standorten. Verschiedene Namen vergeben.</translation>
    </message>
    <message>
      <source>is unknown, as none is within INTERFERENCE_RADIUS_KM. Name one in the column wanted.</source>
      <translation>ist unbekannt, da keiner innerhalb von INTERFERENCE_RADIUS_KM liegt. Einen in der Spalte wanted nennen.</translation>
    </message>
    <message>
      <source>is {amsl_m:g} m above sea level, but the DEM has the ground at {ground_m:.1f} m. Check its position and its unit, or give its height above ground.</source>
      <translation>liegt {amsl_m:g} m über dem Meer, aber das DHM hat das Gelände bei {ground_m:.1f} m. Position und Einheit prüfen oder die Höhe über Grund angeben.</translation>
    </message>
    <message>
      <source>it belongs to another user</source>
      <translation>sie gehört einem anderen Benutzer</translation>
    </message>
    <message>
      <source>it declares entities</source>
      <translation>die Datei deklariert Entitäten</translation>
    </message>
    <message>
      <source>it gives {name} twice</source>
      <translation>die Datei nennt {name} zweimal</translation>
    </message>
    <message>
      <source>it has another size or place than the published tile</source>
      <translation>die Datei hat eine andere Größe oder Lage als die veröffentlichte Kachel</translation>
    </message>
    <message>
      <source>it holds no options</source>
      <translation>die Datei enthält keine Optionen</translation>
    </message>
    <message>
      <source>it is a folder or a device</source>
      <translation>sie ist ein Ordner oder ein Gerät</translation>
    </message>
    <message>
      <source>it is a view, or otherwise not a plain table</source>
      <translation>sie ist eine Sicht oder aus anderem Grund keine einfache Tabelle</translation>
    </message>
    <message>
      <source>it is also an input</source>
      <translation>sie ist zugleich eine Eingabe</translation>
    </message>
    <message>
      <source>it is also an input. To add a layer, append |layername=NAME</source>
      <translation>sie ist zugleich eine Eingabe. Um einen Layer hinzuzufügen, |layername=NAME anhängen</translation>
    </message>
    <message>
      <source>it is also another output</source>
      <translation>sie ist zugleich eine andere Ausgabe</translation>
    </message>
    <message>
      <source>it is larger than {size_mb:.0f} MB</source>
      <translation>die Datei ist größer als {size_mb:.0f} MB</translation>
    </message>
    <message>
      <source>it is not a GeoPackage</source>
      <translation>sie ist kein GeoPackage</translation>
    </message>
    <message>
      <source>it is not a list of tiles</source>
      <translation>die Datei ist keine Liste von Kacheln</translation>
    </message>
    <message>
      <source>it is not a tiled GeoTIFF</source>
      <translation>die Datei ist kein gekacheltes GeoTIFF</translation>
    </message>
    <message>
      <source>it is over {max_bytes:,} bytes</source>
      <translation>die Datei ist größer als {max_bytes:,} Bytes</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>sie ist schreibgeschützt</translation>
    </message>
    <message>
      <source>it is truncated</source>
      <translation>die Datei ist abgeschnitten</translation>
    </message>
    <message>
      <source>it timed out after {seconds:g} s without an answer</source>
      <translation>nach {seconds:g} s ohne Antwort war das Zeitlimit erreicht</translation>
    </message>
    <message>
      <source>it would lose the layers {items}</source>
      <translation>sie würde die Layer {items} verlieren</translation>
    </message>
    <message>
      <source>its data is damaged</source>
      <translation>die Daten sind beschädigt</translation>
    </message>
    <message>
      <source>its elements are nested too deeply</source>
      <translation>die Elemente sind zu tief verschachtelt</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>ihr Ordner existiert nicht</translation>
    </message>
    <message>
      <source>its format holds {most:,} fields, not {n:,}</source>
      <translation>ihr Format fasst {most:,} Felder, nicht {n:,}</translation>
    </message>
    <message>
      <source>its format holds {most:,} rows, not {n:,}</source>
      <translation>ihr Format fasst {most:,} Zeilen, nicht {n:,}</translation>
    </message>
    <message>
      <source>its horizontal cut has no gains for {length_deg:g}° clockwise from {start_deg:g}°</source>
      <translation>dem Horizontalschnitt fehlen die Gewinne auf {length_deg:g}° im Uhrzeigersinn ab {start_deg:g}°</translation>
    </message>
    <message>
      <source>its schema does not exist, or you may not create tables in it</source>
      <translation>ihr Schema existiert nicht, oder Sie dürfen darin keine Tabellen anlegen</translation>
    </message>
    <message>
      <source>its vertical cut lacks the gains on one side of the horizon</source>
      <translation>dem Vertikalschnitt fehlen die Gewinne auf einer Seite des Horizonts</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>k-Faktor</translation>
    </message>
    <message>
      <source>left-circular</source>
      <translation>linkszirkular</translation>
    </message>
    <message>
      <source>less than {minutes:,.1f} minutes</source>
      <translation>weniger als {minutes:,.1f} Minuten</translation>
    </message>
    <message>
      <source>less than {percent:.5f} %</source>
      <translation>weniger als {percent:.5f} %</translation>
    </message>
    <message>
      <source>lies at {x:.10g}, {y:.10g}, which is not on the Earth. {remedy}</source>
      <translation>liegt bei {x:.10g}, {y:.10g}, also nicht auf der Erde. {remedy}</translation>
    </message>
    <message>
      <source>likely in another unit</source>
      <translation>vermutlich in einer anderen Einheit</translation>
    </message>
    <message>
      <source>line {n} is not valid</source>
      <translation>Zeile {n} ist ungültig</translation>
    </message>
    <message>
      <source>line-of-sight</source>
      <translation>Sichtverbindung</translation>
    </message>
    <message>
      <source>links</source>
      <translation>Funkstrecken</translation>
    </message>
    <message>
      <source>links or more</source>
      <translation>Funkstrecken oder mehr</translation>
    </message>
    <message>
      <source>measurements</source>
      <translation>Messungen</translation>
    </message>
    <message>
      <source>met</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>mixed polarization is taken as vertical</source>
      <translation>gemischte Polarisation gilt als vertikal</translation>
    </message>
    <message>
      <source>name, latitude, west longitude, antenna height</source>
      <translation>Name, Breite, westliche Länge, Antennenhöhe</translation>
    </message>
    <message>
      <source>needed</source>
      <translation>erforderlich</translation>
    </message>
    <message>
      <source>needs a fade margin</source>
      <translation>braucht eine Schwundreserve</translation>
    </message>
    <message>
      <source>needs a power</source>
      <translation>braucht eine Leistung</translation>
    </message>
    <message>
      <source>needs a power, a bandwidth and a noise figure</source>
      <translation>braucht Leistung, Bandbreite und Rauschmaß</translation>
    </message>
    <message>
      <source>needs a rain rate</source>
      <translation>braucht eine Regenrate</translation>
    </message>
    <message>
      <source>needs a sensitivity</source>
      <translation>braucht eine Empfindlichkeit</translation>
    </message>
    <message>
      <source>needs the geoclimatic factor and dN75</source>
      <translation>braucht den geoklimatischen Faktor und dN75</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no roof is known at the site, so the mast stands on the ground</source>
      <translation>am Standort ist kein Dach bekannt, daher steht der Mast auf dem Boden</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>none below {f_ghz:g} GHz</source>
      <translation>keiner unter {f_ghz:g} GHz</translation>
    </message>
    <message>
      <source>not found</source>
      <translation>nicht gefunden</translation>
    </message>
    <message>
      <source>numba is compiling, which takes some seconds. Later runs will not need this.</source>
      <translation>numba kompiliert, was einige Sekunden dauert. Bei späteren Läufen entfällt das.</translation>
    </message>
    <message>
      <source>only a GeoPackage takes |layername=</source>
      <translation>nur ein GeoPackage erlaubt |layername=</translation>
    </message>
    <message>
      <source>optional: for the ground-wave model, and to fit a calibration</source>
      <translation>optional: für das Bodenwellenmodell und zum Anpassen einer Kalibrierung</translation>
    </message>
    <message>
      <source>optional: makes maps faster</source>
      <translation>optional: beschleunigt Karten</translation>
    </message>
    <message>
      <source>or</source>
      <translation>oder</translation>
    </message>
    <message>
      <source>over {low}</source>
      <translation>über {low}</translation>
    </message>
    <message>
      <source>pairs to measure</source>
      <translation>zu messende Paare</translation>
    </message>
    <message>
      <source>part of it was lost, most likely on a full disk</source>
      <translation>ein Teil davon ging verloren, wahrscheinlich wegen eines vollen Datenträgers</translation>
    </message>
    <message>
      <source>part of the path has no clutter data, and counts as open</source>
      <translation>ein Teil des Pfads hat keine Clutterdaten und zählt als offen</translation>
    </message>
    <message>
      <source>partial</source>
      <translation>teilweise</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>permittivity, conductivity, refractivity, frequency, climate, polarization, situations, time</source>
      <translation>Permittivität, Leitfähigkeit, Brechwert, Frequenz, Klima, Polarisation, Situationen, Zeit</translation>
    </message>
    <message>
      <source>progress is {value!r}. Give True, False or a function.</source>
      <translation>progress ist {value!r}. True, False oder eine Funktion angeben.</translation>
    </message>
    <message>
      <source>raise both by {p530_raise_m}</source>
      <translation>beide um {p530_raise_m} erhöhen</translation>
    </message>
    <message>
      <source>receivers</source>
      <translation>Empfänger</translation>
    </message>
    <message>
      <source>right-circular</source>
      <translation>rechtszirkular</translation>
    </message>
    <message>
      <source>row {line}</source>
      <translation>Zeile {line}</translation>
    </message>
    <message>
      <source>row {n}</source>
      <translation>Zeile {n}</translation>
    </message>
    <message>
      <source>sites</source>
      <translation>Standorte</translation>
    </message>
    <message>
      <source>slant-minus</source>
      <translation>schräg −45°</translation>
    </message>
    <message>
      <source>slant-plus</source>
      <translation>schräg +45°</translation>
    </message>
    <message>
      <source>sporadic-e</source>
      <translation>Sporadic-E</translation>
    </message>
    <message>
      <source>that name belongs to a raster, a view or a table that is not a layer</source>
      <translation>dieser Name gehört einem Raster, einer Sicht oder einer Tabelle, die kein Layer ist</translation>
    </message>
    <message>
      <source>the CRS {definition!r} is unknown or cannot be placed on the Earth</source>
      <translation>das KBS {definition!r} ist unbekannt oder lässt sich nicht auf der Erde verorten</translation>
    </message>
    <message>
      <source>the DEM has no data, so they have no result</source>
      <translation>das DHM hat keine Daten, daher haben sie kein Ergebnis</translation>
    </message>
    <message>
      <source>the DEM has no data, which is taken as sea at 0 m</source>
      <translation>das DHM hat keine Daten, was als Meer auf 0 m gilt</translation>
    </message>
    <message>
      <source>the DEM's CRS bends too sharply for the quick profiles, so the run is slow</source>
      <translation>das KBS des DHM ist für die schnellen Profile zu stark gekrümmt, daher ist der Lauf langsam</translation>
    </message>
    <message>
      <source>the angle of each leg from the reflector's normal in degrees, which is half the angle between the legs</source>
      <translation>der Winkel jeder Teilstrecke zur Normalen des Umlenkspiegels in Grad, also der halbe Winkel zwischen den Teilstrecken</translation>
    </message>
    <message>
      <source>the answer was HTTP {status} {text}</source>
      <translation>die Antwort war HTTP {status} {text}</translation>
    </message>
    <message>
      <source>the antenna gain in dBi</source>
      <translation>der Antennengewinn in dBi</translation>
    </message>
    <message>
      <source>the antenna gain over a half-wave dipole in dB</source>
      <translation>der Antennengewinn gegenüber dem Halbwellendipol in dB</translation>
    </message>
    <message>
      <source>the antenna is listed as directional but has no pattern, so it has its peak gain in all directions. Give a pattern file in the column antenna, or azimuth_deg and h_beamwidth_deg</source>
      <translation>die Antenne ist als Richtantenne geführt, hat aber kein Diagramm und daher in allen Richtungen ihren Höchstgewinn. Geben Sie eine Diagrammdatei in der Spalte antenna an, oder azimuth_deg und h_beamwidth_deg</translation>
    </message>
    <message>
      <source>the antenna lies under the roof or the tree tops at the site</source>
      <translation>die Antenne liegt am Standort unter dem Dach oder den Baumkronen</translation>
    </message>
    <message>
      <source>the antenna's height in metres</source>
      <translation>die Höhe der Antenne in Metern</translation>
    </message>
    <message>
      <source>the antennas are not {base_m} m and {mobile_m} m high, as Hata's were</source>
      <translation>die Antennen sind nicht {base_m} m und {mobile_m} m hoch wie bei Hata</translation>
    </message>
    <message>
      <source>the area of the reflector's face in m²</source>
      <translation>die Fläche des Umlenkspiegels in m²</translation>
    </message>
    <message>
      <source>the availability leaves out multipath; set GEOCLIMATIC_LOG_K and DN75, or put P.530's maps in ITU_DATA</source>
      <translation>die Verfügbarkeit lässt den Mehrwegeschwund aus; GEOCLIMATIC_LOG_K und DN75 setzen oder die Karten von P.530 in ITU_DATA ablegen</translation>
    </message>
    <message>
      <source>the availability leaves out rain; set RAIN_RATE_MM_H, or put P.837's map in ITU_DATA</source>
      <translation>die Verfügbarkeit lässt den Regen aus; RAIN_RATE_MM_H setzen oder die Karte von P.837 in ITU_DATA ablegen</translation>
    </message>
    <message>
      <source>the availability treats the loss as the median, but TIME_PERCENT is not 50</source>
      <translation>die Verfügbarkeit behandelt die Dämpfung als Median, aber TIME_PERCENT ist nicht 50</translation>
    </message>
    <message>
      <source>the azimuth</source>
      <translation>den Azimut</translation>
    </message>
    <message>
      <source>the basic transmission loss in dB</source>
      <translation>die Grundübertragungsdämpfung in dB</translation>
    </message>
    <message>
      <source>the beam of the pattern {name} is on the other side of the horizon than its electrical tilt says. Check the sense of its vertical angles</source>
      <translation>die Hauptkeule des Diagramms {name} liegt auf der anderen Seite des Horizonts, als seine elektrische Absenkung angibt. Prüfen Sie die Zählrichtung der Vertikalwinkel</translation>
    </message>
    <message>
      <source>the calibration is for another band, at {span} MHz, and may not hold</source>
      <translation>die Kalibrierung ist für ein anderes Band bestimmt, bei {span} MHz, und gilt womöglich nicht</translation>
    </message>
    <message>
      <source>the calibration is for another region, around {lon:.3f}, {lat:.3f}, and may not hold</source>
      <translation>die Kalibrierung ist für eine andere Region bestimmt, um {lon:.3f}, {lat:.3f}, und gilt womöglich nicht</translation>
    </message>
    <message>
      <source>the calibration is for receivers at another height, {span} m, and may not hold</source>
      <translation>die Kalibrierung ist für Empfänger in anderer Höhe bestimmt, {span} m, und gilt womöglich nicht</translation>
    </message>
    <message>
      <source>the calibration was fitted with another {keys}, and may not hold</source>
      <translation>die Kalibrierung wurde mit anderen Werten für {keys} angepasst und gilt womöglich nicht</translation>
    </message>
    <message>
      <source>the clutter of the land cover beside the antennas</source>
      <translation>den Clutter der Landbedeckung neben den Antennen</translation>
    </message>
    <message>
      <source>the connection was cut</source>
      <translation>die Verbindung wurde getrennt</translation>
    </message>
    <message>
      <source>the connection was lost</source>
      <translation>die Verbindung ist abgebrochen</translation>
    </message>
    <message>
      <source>the cross-polar discrimination off an antenna's axis</source>
      <translation>die Kreuzpolarisationsentkopplung abseits der Antennenachse</translation>
    </message>
    <message>
      <source>the default air is that of sea level, and adds over 1 dB of gases at about {altitude_m:,} m; set {values}</source>
      <translation>die vorgegebene Luft ist die auf Meereshöhe und fügt in etwa {altitude_m:,} m Höhe über 1 dB Gasdämpfung hinzu; setzen Sie {values}</translation>
    </message>
    <message>
      <source>the definition of the model p530-p526</source>
      <translation>die Definition des Modells p530-p526</translation>
    </message>
    <message>
      <source>the dish or aperture size</source>
      <translation>die Spiegel- oder Aperturgröße</translation>
    </message>
    <message>
      <source>the disk is full ({error})</source>
      <translation>der Datenträger ist voll ({error})</translation>
    </message>
    <message>
      <source>the disk is full ({size:,.0f} MB must be free)</source>
      <translation>der Datenträger ist voll ({size:,.0f} MB müssen frei sein)</translation>
    </message>
    <message>
      <source>the disk may be full ({error})</source>
      <translation>der Datenträger ist womöglich voll ({error})</translation>
    </message>
    <message>
      <source>the distance from one end in metres</source>
      <translation>die Entfernung von einem Ende in Metern</translation>
    </message>
    <message>
      <source>the distance from the other end in metres</source>
      <translation>die Entfernung vom anderen Ende in Metern</translation>
    </message>
    <message>
      <source>the distance in metres</source>
      <translation>die Entfernung in Metern</translation>
    </message>
    <message>
      <source>the e.i.r.p. in dBW</source>
      <translation>die EIRP in dBW</translation>
    </message>
    <message>
      <source>the e.r.p. in dBW</source>
      <translation>die ERP in dBW</translation>
    </message>
    <message>
      <source>the effective Earth radius over 6371 km</source>
      <translation>der effektive Erdradius geteilt durch 6371 km</translation>
    </message>
    <message>
      <source>the effective height is over P.1546's 3,000 m, and is taken as that</source>
      <translation>die effektive Höhe liegt über den 3000 m von P.1546 und wird darauf begrenzt</translation>
    </message>
    <message>
      <source>the electrical downtilt</source>
      <translation>die elektrische Absenkung</translation>
    </message>
    <message>
      <source>the field strength in V/m</source>
      <translation>die Feldstärke in V/m</translation>
    </message>
    <message>
      <source>the field strength in dB(µV/m)</source>
      <translation>die Feldstärke in dB(µV/m)</translation>
    </message>
    <message>
      <source>the file has {size:,} of its {needed:,} bytes</source>
      <translation>die Datei hat {size:,} ihrer {needed:,} Bytes</translation>
    </message>
    <message>
      <source>the frequency in MHz</source>
      <translation>die Frequenz in MHz</translation>
    </message>
    <message>
      <source>the frequency is outside {least:,} to {most:,} MHz, so the building entry loss is that at the limit</source>
      <translation>die Frequenz liegt außerhalb von {least:,} bis {most:,} MHz, daher gilt die Gebäudeeindringdämpfung an der Grenze</translation>
    </message>
    <message>
      <source>the frequency is outside {least:,} to {most:,} MHz, so the clutter loss is that at the limit</source>
      <translation>die Frequenz liegt außerhalb von {least:,} bis {most:,} MHz, daher gilt die Clutterdämpfung an der Grenze</translation>
    </message>
    <message>
      <source>the front-to-back ratio</source>
      <translation>das Vor-Rück-Verhältnis</translation>
    </message>
    <message>
      <source>the gain</source>
      <translation>den Gewinn</translation>
    </message>
    <message>
      <source>the gain of a dish off its axis</source>
      <translation>den Gewinn eines Parabolspiegels abseits seiner Achse</translation>
    </message>
    <message>
      <source>the gain of the dish that faces the first leg, in dBi</source>
      <translation>der Gewinn des Parabolspiegels zur ersten Teilstrecke, in dBi</translation>
    </message>
    <message>
      <source>the gain of the dish that faces the second leg, in dBi</source>
      <translation>der Gewinn des Parabolspiegels zur zweiten Teilstrecke, in dBi</translation>
    </message>
    <message>
      <source>the gain of the first stage in dB</source>
      <translation>die Verstärkung der ersten Stufe in dB</translation>
    </message>
    <message>
      <source>the ground conducts too well for Longley-Rice's diffraction over so sharp a horizon</source>
      <translation>der Boden leitet zu gut für die Beugung nach Longley-Rice über einen so scharfen Horizont</translation>
    </message>
    <message>
      <source>the ground is above the receivers, so they have no result</source>
      <translation>das Gelände liegt über den Empfängern, daher haben sie kein Ergebnis</translation>
    </message>
    <message>
      <source>the ground is so high that its refractivity is below Longley-Rice's 250</source>
      <translation>das Gelände ist so hoch, dass sein Brechwert unter den 250 von Longley-Rice liegt</translation>
    </message>
    <message>
      <source>the horizontal beamwidth</source>
      <translation>die horizontale Halbwertsbreite</translation>
    </message>
    <message>
      <source>the largest dimension of the antenna or reflector in metres</source>
      <translation>die größte Abmessung der Antenne oder des Umlenkspiegels in Metern</translation>
    </message>
    <message>
      <source>the layer {name}</source>
      <translation>Layer {name}</translation>
    </message>
    <message>
      <source>the loss is overstated by over {far_off_db:g} dB, as P.526 leaves out troposcatter; the model p530-p526 has it</source>
      <translation>die Dämpfung ist um mehr als {far_off_db:g} dB überschätzt, da P.526 Troposcatter auslässt; das Modell p530-p526 enthält ihn</translation>
    </message>
    <message>
      <source>the loss is under 20 dB, where P.2001 is not reliable</source>
      <translation>die Dämpfung liegt unter 20 dB, wo P.2001 nicht zuverlässig ist</translation>
    </message>
    <message>
      <source>the loss of the feeder between the dishes in dB</source>
      <translation>die Dämpfung der Leitung zwischen den Parabolspiegeln in dB</translation>
    </message>
    <message>
      <source>the magnetic field in dB(µA/m)</source>
      <translation>die magnetische Feldstärke in dB(µA/m)</translation>
    </message>
    <message>
      <source>the mechanical downtilt</source>
      <translation>die mechanische Absenkung</translation>
    </message>
    <message>
      <source>the noise bandwidth in Hz</source>
      <translation>die Rauschbandbreite in Hz</translation>
    </message>
    <message>
      <source>the noise figure in dB</source>
      <translation>das Rauschmaß in dB</translation>
    </message>
    <message>
      <source>the noise figure of all later stages in dB</source>
      <translation>das Rauschmaß aller folgenden Stufen in dB</translation>
    </message>
    <message>
      <source>the noise figure of the first stage in dB</source>
      <translation>das Rauschmaß der ersten Stufe in dB</translation>
    </message>
    <message>
      <source>the number of the Fresnel zone</source>
      <translation>die Nummer der Fresnelzone</translation>
    </message>
    <message>
      <source>the one-way loss beyond free space in dB</source>
      <translation>die Zusatzdämpfung gegenüber dem Freiraum auf einfachem Weg in dB</translation>
    </message>
    <message>
      <source>the other antenna's height in metres</source>
      <translation>die Höhe der anderen Antenne in Metern</translation>
    </message>
    <message>
      <source>the path is far longer than those of the calibration, which end at {km:.3g} km</source>
      <translation>der Pfad ist weit länger als die der Kalibrierung, die bei {km:.3g} km enden</translation>
    </message>
    <message>
      <source>the path is outside the range of {name}, {span} km, and its loss is extrapolated</source>
      <translation>der Pfad liegt außerhalb des Bereichs von {name}, {span} km, und seine Dämpfung ist extrapoliert</translation>
    </message>
    <message>
      <source>the path is shorter than the far-field distance of the receiver's antenna, whose gain does not yet hold</source>
      <translation>der Pfad ist kürzer als der Fernfeldabstand der Empfangsantenne, deren Gewinn dort noch nicht gilt</translation>
    </message>
    <message>
      <source>the path is shorter than the far-field distance of the transmitter's antenna, whose gain does not yet hold</source>
      <translation>der Pfad ist kürzer als der Fernfeldabstand der Sendeantenne, deren Gewinn dort noch nicht gilt</translation>
    </message>
    <message>
      <source>the path is shorter than the {km:g} km that {name} is made for, and its loss is extrapolated</source>
      <translation>der Pfad ist kürzer als die {km:g} km, für die {name} gedacht ist, und seine Dämpfung ist extrapoliert</translation>
    </message>
    <message>
      <source>the path is under {least_m:,} m, so P.2108's clutter loss is extrapolated</source>
      <translation>der Pfad ist kürzer als {least_m:,} m, daher ist die Clutterdämpfung nach P.2108 extrapoliert</translation>
    </message>
    <message>
      <source>the path lies beyond 80° latitude, where P.1812 ends</source>
      <translation>der Pfad liegt jenseits von 80° Breite, wo P.1812 endet</translation>
    </message>
    <message>
      <source>the pattern {name} declares levels relative to its peak (DBR), but they reach its MDGAIN, so they are read as gains</source>
      <translation>das Diagramm {name} gibt Pegel relativ zum Maximum an (DBR), doch sie erreichen sein MDGAIN und werden daher als Gewinne gelesen</translation>
    </message>
    <message>
      <source>the pattern {name} has its peak {angle_deg:.0f}° off the horizon, and is {loss_db:.0f} dB weaker at the horizon. Check where its vertical angles start</source>
      <translation>das Diagramm {name} hat sein Maximum {angle_deg:.0f}° vom Horizont entfernt und ist am Horizont {loss_db:.0f} dB schwächer. Prüfen, wo seine Vertikalwinkel beginnen</translation>
    </message>
    <message>
      <source>the pattern {name} has no use for {items}</source>
      <translation>das Diagramm {name} verwendet {items} nicht</translation>
    </message>
    <message>
      <source>the pattern {name} is used at an electrical tilt of {tilts}. Set {what} to one of the tilts that it holds</source>
      <translation>das Diagramm {name} wird mit einer elektrischen Absenkung von {tilts} verwendet. Setzen Sie {what} auf eine der Absenkungen, die es enthält</translation>
    </message>
    <message>
      <source>the pattern {name} states no gain, which is taken as 0 dBi</source>
      <translation>das Diagramm {name} nennt keinen Gewinn, weshalb 0 dBi gilt</translation>
    </message>
    <message>
      <source>the pattern's own gain replaces the preset's</source>
      <translation>der eigene Gewinn des Diagramms ersetzt den der Voreinstellung</translation>
    </message>
    <message>
      <source>the point {key}</source>
      <translation>Punkt {key}</translation>
    </message>
    <message>
      <source>the power density in dB(W/m²)</source>
      <translation>die Leistungsflussdichte in dB(W/m²)</translation>
    </message>
    <message>
      <source>the power in dBm</source>
      <translation>die Leistung in dBm</translation>
    </message>
    <message>
      <source>the power in watts</source>
      <translation>die Leistung in Watt</translation>
    </message>
    <message>
      <source>the profile crosses a void of the DEM, which is bridged</source>
      <translation>das Profil kreuzt eine Lücke des DHM, die überbrückt wird</translation>
    </message>
    <message>
      <source>the profile crosses a void of the DEM, which is taken as sea</source>
      <translation>das Profil kreuzt eine Lücke des DHM, die als Meer gilt</translation>
    </message>
    <message>
      <source>the rain outage is past 1 % or the path past 60 km, where P.530's method ends</source>
      <translation>der Regenausfall liegt über 1 % oder der Pfad über 60 km, wo das Verfahren von P.530 endet</translation>
    </message>
    <message>
      <source>the ray just touches the smooth Earth, where P.2001's diffraction is not defined and may be too high; change a mast by 1 cm</source>
      <translation>der Strahl berührt gerade die glatte Erde, wo die Beugung nach P.2001 nicht definiert ist und zu hoch ausfallen kann; eine Masthöhe um 1 cm ändern</translation>
    </message>
    <message>
      <source>the receiver is within a wavelength, and P.368 leaves out the near field</source>
      <translation>der Empfänger ist weniger als eine Wellenlänge entfernt, und P.368 lässt das Nahfeld aus</translation>
    </message>
    <message>
      <source>the receiver's feeder loss in dB</source>
      <translation>die Zuleitungsdämpfung des Empfängers in dB</translation>
    </message>
    <message>
      <source>the receiver's height is outside the model's {span} m</source>
      <translation>die Empfängerhöhe liegt außerhalb des Modellbereichs, {span} m</translation>
    </message>
    <message>
      <source>the receiving antenna's gain in dBi</source>
      <translation>der Gewinn der Empfangsantenne in dBi</translation>
    </message>
    <message>
      <source>the reference temperature in kelvin</source>
      <translation>die Bezugstemperatur in Kelvin</translation>
    </message>
    <message>
      <source>the signal-to-noise ratio needed in dB</source>
      <translation>der nötige Signal-Rausch-Abstand in dB</translation>
    </message>
    <message>
      <source>the spread among locations, in clutter and indoors</source>
      <translation>die Streuung zwischen Orten, im Clutter und in Gebäuden</translation>
    </message>
    <message>
      <source>the surface of the sea, which was its bed</source>
      <translation>die Oberfläche des Meeres, die zuvor sein Boden war</translation>
    </message>
    <message>
      <source>the target's radar cross-section in m²</source>
      <translation>der Radarquerschnitt des Ziels in m²</translation>
    </message>
    <message>
      <source>the transmitter's feeder loss in dB</source>
      <translation>die Zuleitungsdämpfung des Senders in dB</translation>
    </message>
    <message>
      <source>the transmitting antenna's gain in dBi</source>
      <translation>der Gewinn der Sendeantenne in dBi</translation>
    </message>
    <message>
      <source>the two cuts of the pattern {name} disagree by {difference_db:.0f} dB where they cross, so its gains are in doubt. Check its angles and levels against the data sheet</source>
      <translation>die beiden Schnitte des Diagramms {name} weichen an ihrem Kreuzungspunkt um {difference_db:.0f} dB voneinander ab, weshalb seine Gewinne zweifelhaft sind. Winkel und Pegel mit dem Datenblatt vergleichen</translation>
    </message>
    <message>
      <source>the vertical beamwidth</source>
      <translation>die vertikale Halbwertsbreite</translation>
    </message>
    <message>
      <source>the voltage in dBµV</source>
      <translation>die Spannung in dBµV</translation>
    </message>
    <message>
      <source>the voltage standing wave ratio</source>
      <translation>das Stehwellenverhältnis</translation>
    </message>
    <message>
      <source>too old, so it is not used</source>
      <translation>zu alt, wird daher nicht verwendet</translation>
    </message>
    <message>
      <source>transmitters</source>
      <translation>Sender</translation>
    </message>
    <message>
      <source>troposcatter</source>
      <translation>Troposcatter</translation>
    </message>
    <message>
      <source>up to {high}</source>
      <translation>bis {high}</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>vertikal</translation>
    </message>
    <message>
      <source>what counts as sea</source>
      <translation>die Abgrenzung des Meeres</translation>
    </message>
    <message>
      <source>while BUILDING is none</source>
      <translation>solange BUILDING none ist</translation>
    </message>
    <message>
      <source>while ITU_MAPS is off</source>
      <translation>solange ITU_MAPS aus ist</translation>
    </message>
    <message>
      <source>while LOCATION_PERCENT is 50</source>
      <translation>solange LOCATION_PERCENT 50 ist</translation>
    </message>
    <message>
      <source>while TERMINAL_CLUTTER is {area}</source>
      <translation>solange TERMINAL_CLUTTER {area} ist</translation>
    </message>
    <message>
      <source>while TIME_PERCENT is 50</source>
      <translation>solange TIME_PERCENT 50 ist</translation>
    </message>
    <message>
      <source>with MDVAR {mdvar}; set MDVAR to 3 to use it</source>
      <translation>bei MDVAR {mdvar}; MDVAR auf 3 setzen, um es zu verwenden</translation>
    </message>
    <message>
      <source>without a result</source>
      <translation>ohne Ergebnis</translation>
    </message>
    <message>
      <source>without a verdict</source>
      <translation>ohne Bewertung</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>zones needs one of {items} for each point.</source>
      <translation>zones braucht für jeden Punkt einen der Werte {items}.</translation>
    </message>
    <message>
      <source>{cause} Put one of {items} in the heading, or set {key} to {column}={name} with the right unit; {meaning}= alone ignores the column.</source>
      <translation>{cause} Eine der Einheiten {items} in die Überschrift schreiben oder {key} auf {column}={name} mit der richtigen Einheit setzen; {meaning}= allein ignoriert die Spalte.</translation>
    </message>
    <message>
      <source>{cause}, through the proxy {host}</source>
      <translation>{cause}, über den Proxy {host}</translation>
    </message>
    <message>
      <source>{column} is from {items}.</source>
      <translation>{column} stammt aus {items}.</translation>
    </message>
    <message>
      <source>{complaint} It has no result.</source>
      <translation>{complaint} Er hat kein Ergebnis.</translation>
    </message>
    <message>
      <source>{complaint} Its row has no point.</source>
      <translation>{complaint} Seine Zeile hat keinen Punkt.</translation>
    </message>
    <message>
      <source>{count:,} links, the worst first.</source>
      <translation>{count:,} Funkstrecken, die schlechteste zuerst.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {sites} {count:stands|stand} on a roof, up to {most_m:.1f} m high.</source>
      <translation>{count:,} von {total:,} {sites}{total:|n} {count:steht|stehen} auf einem Dach von bis zu {most_m:.1f} m Höhe.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {sites}: {text}.</source>
      <translation>{sites} ({count:,} von {total:,}): {text}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:address|addresses} {count:lies|lie} where INPUT has no value, and {count:is|are} not counted.</source>
      <translation>{count:,} von {total:,} {total:Adresse|Adressen} {count:liegt|liegen} dort, wo INPUT keinen Wert hat, und {count:wird|werden} nicht gezählt.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:row|rows} {count:has|have} a point.</source>
      <translation>{count:,} von {total:,} {total:Zeile|Zeilen} {count:hat|haben} einen Punkt.</translation>
    </message>
    <message>
      <source>{count:,} stored {count:piece is|pieces are} computed again, because this release has corrected {causes}.</source>
      <translation>{count:,} {count:gespeichertes Teilstück wird|gespeicherte Teilstücke werden} neu berechnet, weil diese Version Folgendes korrigiert hat: {causes}.</translation>
    </message>
    <message>
      <source>{count:,} {count:footprint has its|footprints have their} height from {column!r}.</source>
      <translation>{count:,} {count:Grundriss hat seine|Grundrisse haben ihre} Höhe aus {column!r}.</translation>
    </message>
    <message>
      <source>{count:,} {count:measurement is|measurements are} at the noise floor, and {count:counts as a bound|count as bounds}.</source>
      <translation>{count:,} {count:Messung liegt|Messungen liegen} an der Rauschgrenze und {count:zählt als Schranke|zählen als Schranken}.</translation>
    </message>
    <message>
      <source>{count:,} {count:measurement lies|measurements lie} far from all others, and may spoil the fit. The farthest is "{name}", by {db:.0f} dB. Delete any that are faults. If they stand for no signal, enter them at NOISE_FLOOR.</source>
      <translation>{count:,} {count:Messung liegt|Messungen liegen} weit von allen anderen entfernt, was die Anpassung verfälschen kann. Am weitesten weicht "{name}" ab, um {db:.0f} dB. Fehlerhafte Messungen löschen. Stehen sie für fehlenden Empfang, sie mit dem Wert von NOISE_FLOOR eintragen.</translation>
    </message>
    <message>
      <source>{count:,} {count:piece|pieces} of an earlier release {count:is|are} still right. {count:It brings|They bring} only the warnings of that release.</source>
      <translation>{count:,} {count:Teilstück|Teilstücke} einer früheren Version {count:ist|sind} weiterhin richtig. {count:Es bringt|Sie bringen} nur die Warnungen jener Version mit.</translation>
    </message>
    <message>
      <source>{count:,} {count:polygon is|polygons are} not tagged as {count:a building|buildings}.</source>
      <translation>{count:,} {count:Polygon ist|Polygone sind} nicht als Gebäude gekennzeichnet.</translation>
    </message>
    <message>
      <source>{count:,} {count:receiver has|receivers have} no result. {names}</source>
      <translation>{count:,} Empfänger {count:hat|haben} kein Ergebnis. {names}</translation>
    </message>
    <message>
      <source>{count:point|points}</source>
      <translation>{count:Punkt|Punkte}</translation>
    </message>
    <message>
      <source>{count:receiver|receivers}</source>
      <translation>{count:Empfänger|Empfänger}</translation>
    </message>
    <message>
      <source>{count:transmitter|transmitters}</source>
      <translation>{count:Sender|Sender}</translation>
    </message>
    <message>
      <source>{cross_section_m2:g} m² at {targets}</source>
      <translation>{cross_section_m2:g} m² in {targets}</translation>
    </message>
    <message>
      <source>{date}. Predicted with RadioPath {version}.</source>
      <translation>{date}. Vorhergesagt mit RadioPath {version}.</translation>
    </message>
    <message>
      <source>{default:.4g} unless given</source>
      <translation>ohne Angabe {default:.4g}</translation>
    </message>
    <message>
      <source>{distance}: ground {ground}, clearance {clearance}</source>
      <translation>{distance}: Gelände {ground}, Hindernisfreiheit {clearance}</translation>
    </message>
    <message>
      <source>{done:,.1f} of {total:,.1f} MB have arrived.</source>
      <translation>{done:,.1f} von {total:,.1f} MB sind heruntergeladen.</translation>
    </message>
    <message>
      <source>{done:,} of {count:,} {count:piece|pieces} {done:is|are} taken from {folder}.</source>
      <translation>{done:,} von {count:,} {count:Teilstück|Teilstücken} {done:wird|werden} aus {folder} übernommen.</translation>
    </message>
    <message>
      <source>{doubtful} has a CRS in feet and no unit of height. Its heights are read as metres; if they are feet, set {key}.</source>
      <translation>{doubtful} hat ein KBS in Fuß und keine Höheneinheit. Die Höhen werden als Meter gelesen; sind es Fuß, {key} setzen.</translation>
    </message>
    <message>
      <source>{doubtful} {count:has|have} a CRS in feet and no unit of height. {count:Its|Their} heights are read as metres; if they are feet, set {key}.</source>
      <translation>{doubtful} {count:hat|haben} ein KBS in Fuß und keine Höheneinheit. Die Höhen werden als Meter gelesen; sind es Fuß, {key} setzen.</translation>
    </message>
    <message>
      <source>{file} belongs to another user</source>
      <translation>{file} gehört einem anderen Benutzer</translation>
    </message>
    <message>
      <source>{file} has heights in {text!r}, but its vertical CRS has another unit. Set {key}.</source>
      <translation>{file} hat Höhen in {text!r}, aber sein Höhen-KBS hat eine andere Einheit. {key} setzen.</translation>
    </message>
    <message>
      <source>{file} has negative values. SPLAT! patterns are field ratios from 0 to 1, not dB.</source>
      <translation>{file} hat negative Werte. SPLAT!-Diagramme sind Feldstärkeverhältnisse von 0 bis 1, nicht dB.</translation>
    </message>
    <message>
      <source>{file} has under two points. The file is cut short.</source>
      <translation>{file} hat weniger als zwei Punkte. Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
      <source>{file} has values in {unit!r}, which is no known length. If they are heights, set {key}.</source>
      <translation>{file} hat Werte in {unit!r}, was keine bekannte Längeneinheit ist. Sind es Höhen, {key} setzen.</translation>
    </message>
    <message>
      <source>{file} is a colour image or a map of classes, not of heights. Choose another raster.</source>
      <translation>{file} ist ein Farbbild oder eine Karte von Klassen, nicht von Höhen. Ein anderes Raster wählen.</translation>
    </message>
    <message>
      <source>{first} and {count:,} more</source>
      <translation>{first} und {count:,} weitere</translation>
    </message>
    <message>
      <source>{folder} has no file {name}.</source>
      <translation>{folder} enthält keine Datei {name}.</translation>
    </message>
    <message>
      <source>{folder} has no {name}.</source>
      <translation>{folder} enthält kein {name}.</translation>
    </message>
    <message>
      <source>{format} files</source>
      <translation>{format}-Dateien</translation>
    </message>
    <message>
      <source>{freq_mhz:g} MHz at {hour:02}:00 UTC from {tx}</source>
      <translation>{freq_mhz:g} MHz um {hour:02}:00 UTC von {tx}</translation>
    </message>
    <message>
      <source>{gained_km2:,.2f} km² are gained, {lost_km2:,.2f} km² lost and {kept_km2:,.2f} km² kept.</source>
      <translation>{gained_km2:,.2f} km² werden gewonnen, {lost_km2:,.2f} km² gehen verloren und {kept_km2:,.2f} km² bleiben erhalten.</translation>
    </message>
    <message>
      <source>{gases}, not counted</source>
      <translation>{gases}, nicht eingerechnet</translation>
    </message>
    <message>
      <source>{grade}, by clearance alone.</source>
      <translation>{grade}, allein nach der Hindernisfreiheit.</translation>
    </message>
    <message>
      <source>{height_m:g} m above ground</source>
      <translation>{height_m:g} m über Grund</translation>
    </message>
    <message>
      <source>{height_m:g} m above sea level</source>
      <translation>{height_m:g} m über dem Meer</translation>
    </message>
    <message>
      <source>{height_m:g} m above the surface</source>
      <translation>{height_m:g} m über der Oberfläche</translation>
    </message>
    <message>
      <source>{key} cannot be opened. Choose a layer that QGIS can read.</source>
      <translation>{key} lässt sich nicht öffnen. Einen Layer wählen, den QGIS lesen kann.</translation>
    </message>
    <message>
      <source>{key} cannot be opened: {value} is missing, truncated or not a raster. Check the path, or download the file again.</source>
      <translation>{key} lässt sich nicht öffnen: {value} fehlt, ist abgeschnitten oder kein Raster. Den Pfad prüfen oder die Datei erneut herunterladen.</translation>
    </message>
    <message>
      <source>{key} gives {dbw:.1f} dBW</source>
      <translation>{key} ergibt {dbw:.1f} dBW</translation>
    </message>
    <message>
      <source>{key} has no CRS. Set attrs['crs'] of the DataArray, such as EPSG:4326.</source>
      <translation>{key} hat kein KBS. attrs['crs'] des DataArray setzen, etwa auf EPSG:4326.</translation>
    </message>
    <message>
      <source>{key} has the column {name!r} twice. Rename or drop one.</source>
      <translation>{key} hat die Spalte {name!r} zweimal. Eine umbenennen oder entfernen.</translation>
    </message>
    <message>
      <source>{key} has {count:,} points. Give one.</source>
      <translation>{key} hat {count:,} Punkte. Genau einen angeben.</translation>
    </message>
    <message>
      <source>{key} has {left!r}. Write pairs such as height_ft=HAGL; erp_kw=Power, with these names or other units of them: {items}.</source>
      <translation>{key} enthält {left!r}. Paare wie height_ft=HAGL; erp_kw=Power schreiben, mit diesen Namen oder anderen Einheiten davon: {items}.</translation>
    </message>
    <message>
      <source>{key} has {number}, {how}, but the values are in {unit}. Give it as a number followed by {unit}, or map another QUANTITY.</source>
      <translation>{key} enthält {number}, {how}, aber die Werte sind in {unit}. Als Zahl gefolgt von {unit} angeben oder eine andere QUANTITY kartieren.</translation>
    </message>
    <message>
      <source>{key} holds “{title}”, which is not in decibels. Give a map of levels, as from coverage.</source>
      <translation>{key} enthält „{title}“, was nicht in Dezibel vorliegt. Eine Karte mit Pegeln angeben, etwa aus coverage.</translation>
    </message>
    <message>
      <source>{key} is a dataset that is not open for reading. Open it again.</source>
      <translation>{key} ist ein Datensatz, der nicht zum Lesen geöffnet ist. Erneut öffnen.</translation>
    </message>
    <message>
      <source>{key} is a table without shapes, which {path} cannot hold. End its name in .csv, .xlsx or .gpkg.</source>
      <translation>{key} ist eine Tabelle ohne Geometrien, die {path} nicht aufnehmen kann. Den Namen auf .csv, .xlsx oder .gpkg enden lassen.</translation>
    </message>
    <message>
      <source>{key} is empty. Give one or more values.</source>
      <translation>{key} ist leer. Einen oder mehrere Werte angeben.</translation>
    </message>
    <message>
      <source>{key} is ignored beside DISTANCES_KM.</source>
      <translation>{key} wird neben DISTANCES_KM ignoriert.</translation>
    </message>
    <message>
      <source>{key} is ignored while SURFACE is sea.</source>
      <translation>{key} wird ignoriert, solange SURFACE sea ist.</translation>
    </message>
    <message>
      <source>{key} is missing.</source>
      <translation>{key} fehlt.</translation>
    </message>
    <message>
      <source>{key} is missing. {help}</source>
      <translation>{key} fehlt. {help}</translation>
    </message>
    <message>
      <source>{key} is read at the middle of each path: {source}.</source>
      <translation>{key} wird in der Mitte jedes Pfads abgelesen: {source}.</translation>
    </message>
    <message>
      <source>{key} is set, but not {option}.</source>
      <translation>{key} ist gesetzt, aber nicht {option}.</translation>
    </message>
    <message>
      <source>{key} is {cause}</source>
      <translation>{key} ist {cause}</translation>
    </message>
    <message>
      <source>{key} is {given!r}. Give one number.</source>
      <translation>{key} ist {given!r}. Genau eine Zahl angeben.</translation>
    </message>
    <message>
      <source>{key} is {path}. End its name in {extensions}.</source>
      <translation>{key} ist {path}. Den Namen auf {extensions} enden lassen.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Give numbers in the unit of the raster.</source>
      <translation>{key} ist {text!r}. Zahlen in der Einheit des Rasters angeben.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Give numbers in {unit}.</source>
      <translation>{key} ist {text!r}. Zahlen in {unit} angeben.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Write decimals with a point, and put a space between thresholds.</source>
      <translation>{key} ist {text!r}. Dezimalzahlen mit Punkt schreiben und Schwellenwerte durch Leerzeichen trennen.</translation>
    </message>
    <message>
      <source>{key} is {value!r}, where a backslash was read as an escape. Write paths with forward slashes.</source>
      <translation>{key} ist {value!r}, wobei ein Backslash als Escape-Zeichen gelesen wurde. Pfade mit Schrägstrichen (/) schreiben.</translation>
    </message>
    <message>
      <source>{key} is {value!r}, where a comma may part two numbers or belong to one. Put a space between numbers, and write decimals with a point.</source>
      <translation>{key} ist {value!r}, wobei ein Komma zwei Zahlen trennen oder zu einer gehören kann. Zahlen durch Leerzeichen trennen und Dezimalzahlen mit Punkt schreiben.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Choose one of {items}.</source>
      <translation>{key} ist {value!r}. Einen der Werte {items} wählen.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a longitude and a latitude, as in -84.23,36.49.</source>
      <translation>{key} ist {value!r}. Länge und Breite angeben, etwa -84.23,36.49.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a number {span}.</source>
      <translation>{key} ist {value!r}. Eine Zahl {span} angeben.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a whole number {span}.</source>
      <translation>{key} ist {value!r}. Eine ganze Zahl {span} angeben.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give its west, south, east and north in degrees, as in -84.4,36.4,-84.0,36.7, or in QGIS draw it on the map.</source>
      <translation>{key} ist {value!r}. Westen, Süden, Osten und Norden in Grad angeben, etwa -84.4,36.4,-84.0,36.7, oder die Ausdehnung in QGIS in der Karte aufziehen.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give the path of a file.</source>
      <translation>{key} ist {value!r}. Den Pfad einer Datei angeben.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give true or false.</source>
      <translation>{key} ist {value!r}. true oder false angeben.</translation>
    </message>
    <message>
      <source>{key} is {value}, which cannot be used.</source>
      <translation>{key} ist {value}, was sich nicht verwenden lässt.</translation>
    </message>
    <message>
      <source>{key} lies wholly outside the DEM. Check the CRS of both.</source>
      <translation>{key} liegt ganz außerhalb des DHM. Das KBS beider prüfen.</translation>
    </message>
    <message>
      <source>{key} must be one raster of at most {max_cells:,} cells. Merge or cut it first.</source>
      <translation>{key} muss ein einzelnes Raster mit höchstens {max_cells:,} Zellen sein. Zuerst zusammenführen oder zuschneiden.</translation>
    </message>
    <message>
      <source>{key} must hold numbers over x and y, but holds {dtype} over {names}. Select one layer of it.</source>
      <translation>{key} muss Zahlen über x und y enthalten, enthält aber {dtype} über {names}. Eine Ebene davon auswählen.</translation>
    </message>
    <message>
      <source>{key} needs rows of {items}.</source>
      <translation>{key} braucht Zeilen aus {items}.</translation>
    </message>
    <message>
      <source>{key} needs the dimensions x and y, or lon and lat, with the coordinates of its cells' centres.</source>
      <translation>{key} braucht die Dimensionen x und y oder lon und lat, mit den Koordinaten der Zellenmitten.</translation>
    </message>
    <message>
      <source>{key} states no unit, so it is taken to be like the other map.</source>
      <translation>{key} nennt keine Einheit, daher gilt die der anderen Karte.</translation>
    </message>
    <message>
      <source>{key} takes one file, but {pattern} matches {paths}. Name one of them.</source>
      <translation>{key} nimmt genau eine Datei, aber {pattern} passt auf {paths}. Eine davon angeben.</translation>
    </message>
    <message>
      <source>{key} takes the path of a file, a list of dictionaries, a DataFrame, or geometries with __geo_interface__.</source>
      <translation>{key} nimmt den Pfad einer Datei, eine Liste von Dictionaries, einen DataFrame oder Geometrien mit __geo_interface__.</translation>
    </message>
    <message>
      <source>{key} takes the path of a file, or a list of dictionaries.</source>
      <translation>{key} nimmt den Pfad einer Datei oder eine Liste von Dictionaries.</translation>
    </message>
    <message>
      <source>{key} takes the path of a raster, an open rasterio dataset, an xarray DataArray with a CRS, or a list of them.</source>
      <translation>{key} nimmt den Pfad eines Rasters, einen geöffneten rasterio-Datensatz, ein DataArray von xarray mit KBS oder eine Liste davon.</translation>
    </message>
    <message>
      <source>{key} takes the path of a raster, or a list of them.</source>
      <translation>{key} nimmt den Pfad eines Rasters oder eine Liste davon.</translation>
    </message>
    <message>
      <source>{key}, row {n}</source>
      <translation>{key}, Zeile {n}</translation>
    </message>
    <message>
      <source>{km2:,.2f} km² are served, at {criterion}.</source>
      <translation>{km2:,.2f} km² sind versorgt, bei {criterion}.</translation>
    </message>
    <message>
      <source>{km2:,.2f} km² count as gained or lost only because the other map has no value there. To judge them, compute both maps over the same area.</source>
      <translation>{km2:,.2f} km² zählen nur deshalb als gewonnen oder verloren, weil die andere Karte dort keinen Wert hat. Um sie zu beurteilen, beide Karten für dasselbe Gebiet berechnen.</translation>
    </message>
    <message>
      <source>{label} if a site has none</source>
      <translation>{label}, falls am Standort nicht angegeben</translation>
    </message>
    <message>
      <source>{label}; empty: preset</source>
      <translation>{label}; leer: Voreinstellung</translation>
    </message>
    <message>
      <source>{label}; empty: preset or {default}</source>
      <translation>{label}; leer: Voreinstellung oder {default}</translation>
    </message>
    <message>
      <source>{label}; empty: {default}</source>
      <translation>{label}; leer: {default}</translation>
    </message>
    <message>
      <source>{label}; receivers {receivers}</source>
      <translation>{label}; Empfänger {receivers}</translation>
    </message>
    <message>
      <source>{least:,g} or more</source>
      <translation>{least:,g} oder mehr</translation>
    </message>
    <message>
      <source>{least:,g} to {most:,g}</source>
      <translation>{least:,g} bis {most:,g}</translation>
    </message>
    <message>
      <source>{level} from {site}</source>
      <translation>{level} von {site}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <source>{method}() needs {library}, which cannot be imported ({error}). Run pip install {library}.</source>
      <translation>{method}() braucht {library}, was sich nicht importieren lässt ({error}). pip install {library} ausführen.</translation>
    </message>
    <message>
      <source>{model}: mean {mean_db:.1f} dB, RMS {rms_db:.1f} dB</source>
      <translation>{model}: Mittel {mean_db:.1f} dB, RMS {rms_db:.1f} dB</translation>
    </message>
    <message>
      <source>{n:,} {name}</source>
      <translation>{n:,} {name}</translation>
    </message>
    <message>
      <source>{name!r} is neither a file ({path}) nor a built-in pattern. Check the path, or choose one of {items}.</source>
      <translation>{name!r} ist weder eine Datei ({path}) noch ein eingebautes Diagramm. Den Pfad prüfen oder eines von {items} wählen.</translation>
    </message>
    <message>
      <source>{name} and {count:,} more</source>
      <translation>{name} und {count:,} weitere</translation>
    </message>
    <message>
      <source>{name} cannot be opened; it is truncated, damaged or not a raster. Download or export it again. GDAL says: {error}</source>
      <translation>{name} lässt sich nicht öffnen; es ist abgeschnitten, beschädigt oder kein Raster. Erneut herunterladen oder exportieren. GDAL meldet: {error}</translation>
    </message>
    <message>
      <source>{name} does not exist. Check the path.</source>
      <translation>{name} existiert nicht. Den Pfad prüfen.</translation>
    </message>
    <message>
      <source>{name} has no CRS and no position on the Earth. Put its world file beside it, or export it again.</source>
      <translation>{name} hat kein KBS und keine Lage auf der Erde. Legen Sie die World-Datei daneben, oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>{name} has no CRS.</source>
      <translation>{name} hat kein KBS.</translation>
    </message>
    <message>
      <source>{name} holds several rasters or none. Name one of its subdatasets.</source>
      <translation>{name} enthält mehrere Raster oder keines. Einen seiner Unterdatensätze angeben.</translation>
    </message>
    <message>
      <source>{name} is a colour image or a web map, whose cells are not data. Download the data as a raster.</source>
      <translation>{name} ist ein Farbbild oder eine Webkarte, deren Zellen keine Daten sind. Die Daten als Raster herunterladen.</translation>
    </message>
    <message>
      <source>{name} is not GeoJSON with features ({error}). Export it again.</source>
      <translation>{name} ist kein GeoJSON mit Objekten ({error}). Erneut exportieren.</translation>
    </message>
    <message>
      <source>{name} is not Unicode, and is read as Windows-1252. If names look wrong, set ENCODING.</source>
      <translation>{name} ist nicht Unicode und wird als Windows-1252 gelesen. Sehen Namen falsch aus, ENCODING setzen.</translation>
    </message>
    <message>
      <source>{name} is of no use: {error}. Assign its true CRS.</source>
      <translation>{name} ist unbrauchbar: {error}. Sein richtiges KBS zuweisen.</translation>
    </message>
    <message>
      <source>{name} is {distance_m:g} m, but the repeater's far field starts at {far_field_m:,.0f} m. Nearer than that its gain does not hold, and the loss would come out too low.</source>
      <translation>{name} ist {distance_m:g} m, aber das Fernfeld der Umlenkung beginnt bei {far_field_m:,.0f} m. In geringerer Entfernung gilt ihr Gewinn nicht, und die Dämpfung fiele zu niedrig aus.</translation>
    </message>
    <message>
      <source>{name} is {value}. {remedy}: {meaning}.</source>
      <translation>{name} ist {value}. {remedy}: {meaning}.</translation>
    </message>
    <message>
      <source>{name} needs a finite number for each point, and there must be 3 or more points.</source>
      <translation>{name} braucht eine endliche Zahl je Punkt, und es müssen mindestens 3 Punkte sein.</translation>
    </message>
    <message>
      <source>{name} was not made, and the inputs have changed or gone since. Run the study again with {name}=True.</source>
      <translation>{name} wurde nicht erstellt, und die Eingaben wurden seitdem geändert oder entfernt. Die Studie mit {name}=True erneut ausführen.</translation>
    </message>
    <message>
      <source>{name}, {freq_mhz:g} MHz, {tx_height_m:g} m to {rx_height_m:g} m</source>
      <translation>{name}, {freq_mhz:g} MHz, {tx_height_m:g} m zu {rx_height_m:g} m</translation>
    </message>
    <message>
      <source>{name}, {label} has a quotation mark that is never closed. Remove it.</source>
      <translation>{name}, {label} hat ein Anführungszeichen, das nie geschlossen wird. Bitte entfernen.</translation>
    </message>
    <message>
      <source>{name}: e.i.r.p. {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) at {freq_mhz:g} MHz, {height_m:g} m above ground, antenna {antenna}.</source>
      <translation>{name}: EIRP {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) bei {freq_mhz:g} MHz, {height_m:g} m über Grund, Antenne {antenna}.</translation>
    </message>
    <message>
      <source>{name}: mean error {mean_db:.1f} dB, RMS {rms_db:.1f} dB. To apply the fit, set OFFSET_DB to {offset_db:.2f} and SLOPE_DB to {slope_db:.2f}.</source>
      <translation>{name}: mittlerer Fehler {mean_db:.1f} dB, RMS {rms_db:.1f} dB. Um die Anpassung anzuwenden, OFFSET_DB auf {offset_db:.2f} und SLOPE_DB auf {slope_db:.2f} setzen.</translation>
    </message>
    <message>
      <source>{name}: peak gain {gain_dbi:.2f} dBi</source>
      <translation>{name}: Spitzengewinn {gain_dbi:.2f} dBi</translation>
    </message>
    <message>
      <source>{name}: {alone_db:.1f} dB, and with kriging {kriged_db:.1f} dB</source>
      <translation>{name}: {alone_db:.1f} dB, mit Kriging {kriged_db:.1f} dB</translation>
    </message>
    <message>
      <source>{origin} is {code!r}, {height_m!r}, {water!r}. Give a whole class number, a height in metres {span}, and yes or no for water.</source>
      <translation>{origin} ist {code!r}, {height_m!r}, {water!r}. Eine ganze Klassennummer, eine Höhe in Metern {span} und yes oder no für Wasser angeben.</translation>
    </message>
    <message>
      <source>{outage_min_year:,.1f} minutes</source>
      <translation>{outage_min_year:,.1f} Minuten</translation>
    </message>
    <message>
      <source>{output} needs {option}. Set it.</source>
      <translation>{output} braucht {option}. Bitte setzen.</translation>
    </message>
    <message>
      <source>{path} can be read only with pyogrio. Run pip install pyogrio, or export CSV or GeoJSON.</source>
      <translation>{path} lässt sich nur mit pyogrio lesen. pip install pyogrio ausführen oder als CSV oder GeoJSON exportieren.</translation>
    </message>
    <message>
      <source>{path} can be written only with pyogrio. Run pip install pyogrio, or write GeoJSON.</source>
      <translation>{path} lässt sich nur mit pyogrio schreiben. pip install pyogrio ausführen oder GeoJSON schreiben.</translation>
    </message>
    <message>
      <source>{path} cannot be read as {language}: {error}. Put texts in quotes, write decimals with a point, and paths with forward slashes.</source>
      <translation>{path} lässt sich nicht als {language} lesen: {error}. Texte in Anführungszeichen setzen, Dezimalzahlen mit Punkt und Pfade mit Schrägstrichen (/) schreiben.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}. Download it again.</source>
      <translation>{path} lässt sich nicht lesen: {cause}. Erneut herunterladen.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}. Install itur again, or set RAIN_RATE_MM_H.</source>
      <translation>{path} lässt sich nicht lesen: {cause}. itur erneut installieren oder RAIN_RATE_MM_H setzen.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {error}. Check the path, or export it again.</source>
      <translation>{path} lässt sich nicht lesen: {error}. Den Pfad prüfen oder erneut exportieren.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {strerror}.</source>
      <translation>{path} lässt sich nicht lesen: {strerror}.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {strerror}. Check the path.</source>
      <translation>{path} lässt sich nicht lesen: {strerror}. Den Pfad prüfen.</translation>
    </message>
    <message>
      <source>{path} cannot hold the names of some fields, so they are changed: {items}.</source>
      <translation>{path} kann die Namen einiger Felder nicht aufnehmen, daher werden sie geändert: {items}.</translation>
    </message>
    <message>
      <source>{path} cannot hold {n:,} of the texts in {items}. Texts that are too long are cut, and control characters are replaced. GeoJSON keeps them whole.</source>
      <translation>{path} kann {n:,} der Texte in {items} nicht aufnehmen. Zu lange Texte werden gekürzt und Steuerzeichen ersetzt. GeoJSON behält sie vollständig.</translation>
    </message>
    <message>
      <source>{path} does not hold the fields of figures 1 to 24, in that order.</source>
      <translation>{path} enthält nicht die Feldstärken der Abbildungen 1 bis 24 in dieser Reihenfolge.</translation>
    </message>
    <message>
      <source>{path} gets the {count:layer|layers} {items}.</source>
      <translation>{path} erhält {count:den|die} Layer {items}.</translation>
    </message>
    <message>
      <source>{path} has a BoresightGainUnit other than dBi or dBd.</source>
      <translation>{path} hat eine andere BoresightGainUnit als dBi oder dBd.</translation>
    </message>
    <message>
      <source>{path} has a cut with under two points, or angles past 360°. Export it again.</source>
      <translation>{path} hat einen Schnitt mit weniger als zwei Punkten oder Winkel über 360°. Erneut exportieren.</translation>
    </message>
    <message>
      <source>{path} has a line that is no number ({error}). It needs {what}.</source>
      <translation>{path} hat eine Zeile, die keine Zahl ist ({error}). Nötig sind: {what}.</translation>
    </message>
    <message>
      <source>{path} has changed or gone since the study wrote it.</source>
      <translation>{path} wurde geändert oder entfernt, seit die Studie die Datei geschrieben hat.</translation>
    </message>
    <message>
      <source>{path} has gains up to {max:g} dB above its own peak, so their sign or unit is unclear. Correct the file, or use the maker's original.</source>
      <translation>{path} hat Gewinne bis {max:g} dB über dem eigenen Maximum, daher sind Vorzeichen oder Einheit unklar. Die Datei berichtigen oder das Original des Herstellers verwenden.</translation>
    </message>
    <message>
      <source>{path} has more rows than the {figures} figures.</source>
      <translation>{path} hat mehr Zeilen als die {figures} Abbildungen.</translation>
    </message>
    <message>
      <source>{path} has no gains. Fill them in.</source>
      <translation>{path} hat keine Gewinne. Bitte eintragen.</translation>
    </message>
    <message>
      <source>{path} has no whole co-polar cut of NUPOIN points. The file is cut short or damaged.</source>
      <translation>{path} hat keinen vollständigen kopolaren Schnitt mit NUPOIN Punkten. Die Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
      <source>{path} has the format {version!r}, and this release reads settings up to format {newest}. Update RadioPath.</source>
      <translation>{path} hat das Format {version!r}, und diese Version liest Einstellungen bis zum Format {newest}. RadioPath aktualisieren.</translation>
    </message>
    <message>
      <source>{path} has the layers {items}. Add |layername={layers} to its path.</source>
      <translation>{path} hat die Layer {items}. |layername={layers} an den Pfad anhängen.</translation>
    </message>
    <message>
      <source>{path} has values outside {least} to {most}, so it is not the ITU's {name}. Download it again.</source>
      <translation>{path} hat Werte außerhalb von {least} bis {most}, ist also nicht {name} der ITU. Erneut herunterladen.</translation>
    </message>
    <message>
      <source>{path} has {count} {count:value|values}. A Radio Mobile pattern has 360, 361, 540, 541, 542, 720 or 722.</source>
      <translation>{path} hat {count} {count:Wert|Werte}. Ein Radio-Mobile-Diagramm hat 360, 361, 540, 541, 542, 720 oder 722.</translation>
    </message>
    <message>
      <source>{path} holds the settings of {meant}, not of {study}. Run {meant}.</source>
      <translation>{path} enthält die Einstellungen von {meant}, nicht von {study}. Die Studie ausführen, zu der sie gehören.</translation>
    </message>
    <message>
      <source>{path} is a calibration from a newer RadioPath. Upgrade to use it.</source>
      <translation>{path} ist eine Kalibrierung aus einem neueren RadioPath. Aktualisieren Sie RadioPath, um sie zu verwenden.</translation>
    </message>
    <message>
      <source>{path} is a style of your own, and stays as it is.</source>
      <translation>{path} ist ein eigener Stil von Ihnen und bleibt unverändert.</translation>
    </message>
    <message>
      <source>{path} is damaged, and is computed again.</source>
      <translation>{path} ist beschädigt und wird neu berechnet.</translation>
    </message>
    <message>
      <source>{path} is damaged, or from a newer RadioPath. Upgrade, or choose another RESUME_FOLDER.</source>
      <translation>{path} ist beschädigt oder stammt von einem neueren RadioPath. Aktualisieren oder einen anderen RESUME_FOLDER wählen.</translation>
    </message>
    <message>
      <source>{path} is damaged, or is not a ZIP.</source>
      <translation>{path} ist beschädigt oder kein ZIP.</translation>
    </message>
    <message>
      <source>{path} is incomplete: {gap}. Add them, also if the pattern is symmetrical, or export it again.</source>
      <translation>{path} ist unvollständig: {gap}. Ergänzen Sie diese, auch bei einem symmetrischen Diagramm, oder exportieren Sie es erneut.</translation>
    </message>
    <message>
      <source>{path} is not Unicode. Save it again as UTF-8.</source>
      <translation>{path} ist nicht Unicode. Erneut als UTF-8 speichern.</translation>
    </message>
    <message>
      <source>{path} is not a calibration, or it is damaged. Give a file that calibrate wrote as OUTPUT_CALIBRATION.</source>
      <translation>{path} ist keine Kalibrierung oder ist beschädigt. Eine Datei angeben, die calibrate als OUTPUT_CALIBRATION geschrieben hat.</translation>
    </message>
    <message>
      <source>{path} is not a pattern in MSI, NSMA, Radio Mobile or SPLAT! form. As a CSV, it needs the columns angle_deg, horizontal_db and vertical_db, or both in dbi.</source>
      <translation>{path} ist kein Diagramm im Format MSI, NSMA, Radio Mobile oder SPLAT!. Als CSV braucht es die Spalten angle_deg, horizontal_db und vertical_db, oder beide in dbi.</translation>
    </message>
    <message>
      <source>{path} is not a text file. Save it as CSV, or choose another file.</source>
      <translation>{path} ist keine Textdatei. Als CSV speichern oder eine andere Datei wählen.</translation>
    </message>
    <message>
      <source>{path} is not a whole .pafx archive with a co-polar pattern. Export it again.</source>
      <translation>{path} ist kein vollständiges .pafx-Archiv mit einem kopolaren Diagramm. Exportieren Sie es erneut.</translation>
    </message>
    <message>
      <source>{path} is not a whole SPLAT! file. It needs {count} lines: {what}.</source>
      <translation>{path} ist keine vollständige SPLAT!-Datei. Sie braucht {count} Zeilen: {what}.</translation>
    </message>
    <message>
      <source>{path} is not a whole grid of the Earth: the ITU's has {rows} rows of {columns} numbers. Download it again, and leave it as it is.</source>
      <translation>{path} ist kein vollständiges Gitter der Erde: Das der ITU hat {rows} Zeilen mit {columns} Zahlen. Erneut herunterladen und unverändert lassen.</translation>
    </message>
    <message>
      <source>{path} is not the ITU's file of that name, or is damaged. Download it again, as a raw file and not as a web page.</source>
      <translation>{path} ist nicht die gleichnamige Datei der ITU oder ist beschädigt. Erneut herunterladen, als Rohdatei und nicht als Webseite.</translation>
    </message>
    <message>
      <source>{path} is not valid {encoding} text. Save it again as UTF-8.</source>
      <translation>{path} ist kein gültiger Text in {encoding}. Erneut als UTF-8 speichern.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {max_bytes:,} bytes.</source>
      <translation>{path} überschreitet die Grenze von {max_bytes:,} Bytes.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {max_bytes:,} bytes. Split it.</source>
      <translation>{path} überschreitet die Grenze von {max_bytes:,} Bytes. Bitte aufteilen.</translation>
    </message>
    <message>
      <source>{path} lacks its HORIZONTAL or VERTICAL cut. The file is cut short.</source>
      <translation>In {path} fehlt der Schnitt HORIZONTAL oder VERTICAL. Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
      <source>{path} lacks the NSMA field {key}. Export it again.</source>
      <translation>In {path} fehlt das NSMA-Feld {key}. Erneut exportieren.</translation>
    </message>
    <message>
      <source>{path} lacks the row for {distances_km:g} km of figure {figure}: plain numbers for the distance, the fields at eight heights and the maximum, in that order.</source>
      <translation>In {path} fehlt die Zeile für {distances_km:g} km der Abbildung {figure}: reine Zahlen für die Entfernung, die Feldstärken in acht Höhen und das Maximum, in dieser Reihenfolge.</translation>
    </message>
    <message>
      <source>{path} lacks {n:,} of the shapes, which {n:is|are} too long for a cell. A GeoPackage keeps {n:it|them}.</source>
      <translation>In {path} {n:fehlt|fehlen} {n:,} der Geometrien, da sie für eine Zelle zu lang {n:ist|sind}. Ein GeoPackage behält sie.</translation>
    </message>
    <message>
      <source>{path} lies in over {most} archives. Unpack it.</source>
      <translation>{path} liegt in mehr als {most} Archiven. Entpacken Sie es.</translation>
    </message>
    <message>
      <source>{path} links to other files, which are not read. Give those instead.</source>
      <translation>{path} verweist auf andere Dateien, die nicht gelesen werden. Geben Sie stattdessen diese an.</translation>
    </message>
    <message>
      <source>{path}, line {n}</source>
      <translation>{path}, Zeile {n}</translation>
    </message>
    <message>
      <source>{percent:.0f} % around {name}</source>
      <translation>{percent:.0f} % um {name}</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the measurements lie within the calibration's 90 % interval.</source>
      <translation>{percent:.0f} % der Messungen liegen im 90-%-Intervall der Kalibrierung.</translation>
    </message>
    <message>
      <source>{percent:g} % of it</source>
      <translation>{percent:g} % davon</translation>
    </message>
    <message>
      <source>{place} has no .xls or .csv file.</source>
      <translation>{place} enthält keine .xls- oder .csv-Datei.</translation>
    </message>
    <message>
      <source>{rank}. {name} adds {adds:,.6g} {unit}.</source>
      <translation>{rank}. {name} bringt {adds:,.6g} {unit} hinzu.</translation>
    </message>
    <message>
      <source>{readings:,} measurements make {places:,} places. The held-out RMS of each form is:</source>
      <translation>{readings:,} Messungen ergeben {places:,} Orte. Der RMS jeder Form an zurückgehaltenen Punkten beträgt:</translation>
    </message>
    <message>
      <source>{role} {path} holds no raster tiles ({tile_formats}). Check the path.</source>
      <translation>{role} {path} enthält keine Rasterkacheln ({tile_formats}). Den Pfad prüfen.</translation>
    </message>
    <message>
      <source>{role} {path} is read from {names}.</source>
      <translation>{role} {path} wird aus {names} gelesen.</translation>
    </message>
    <message>
      <source>{role} {path} is truncated or damaged. Download it again.</source>
      <translation>{role} {path} ist abgeschnitten oder beschädigt. Erneut herunterladen.</translation>
    </message>
    <message>
      <source>{rx} has an antenna that cannot be used at {freq_mhz:g} MHz. {error}</source>
      <translation>{rx} hat eine Antenne, die bei {freq_mhz:g} MHz unbrauchbar ist. {error}</translation>
    </message>
    <message>
      <source>{rx} is on top of {tx}. Move them at least {shortest_path_m:g} m apart.</source>
      <translation>{rx} liegt auf {tx}. Beide mindestens {shortest_path_m:g} m auseinanderrücken.</translation>
    </message>
    <message>
      <source>{site} at longitude {lon:.6f}, latitude {lat:.6f} has no terrain in the DEM, and is put at sea level.</source>
      <translation>{site} bei Länge {lon:.6f}, Breite {lat:.6f} hat kein Gelände im DHM und wird auf Meereshöhe gesetzt.</translation>
    </message>
    <message>
      <source>{site} has a path within RADIUS_KM that crosses a void of the DEM, and VOIDS is refuse.</source>
      <translation>{site} hat innerhalb von RADIUS_KM einen Pfad, der eine Lücke des DHM kreuzt, und VOIDS ist refuse.</translation>
    </message>
    <message>
      <source>{site} has {dem_cells:,} DEM and clutter cells around it; the limit is {max_dem_cells:,}. Lower RADIUS_KM, or use coarser rasters.</source>
      <translation>{site} hat {dem_cells:,} DHM- und Clutterzellen um sich; die Grenze ist {max_dem_cells:,}. RADIUS_KM verkleinern oder gröbere Raster verwenden.</translation>
    </message>
    <message>
      <source>{site} lies beyond the CRS of the first DEM, which the output takes. List the widest DEM first.</source>
      <translation>{site} liegt außerhalb des KBS des ersten DHM, das die Ausgabe übernimmt. Das ausgedehnteste DHM zuerst nennen.</translation>
    </message>
    <message>
      <source>{study} has no option {name!r}. The nearest is {nearest}.</source>
      <translation>{study} hat keine Option {name!r}. Am ähnlichsten ist {nearest}.</translation>
    </message>
    <message>
      <source>{study} has no table or raster {output!r}. Choose one of {items}.</source>
      <translation>{study} hat keine Tabelle und kein Raster {output!r}. Einen der Namen {items} wählen.</translation>
    </message>
    <message>
      <source>{subject} cannot be read to its end; it is truncated or damaged. Download or export it again. GDAL says: {error}</source>
      <translation>{subject} lässt sich nicht bis zum Ende lesen; es ist abgeschnitten oder beschädigt. Erneut herunterladen oder exportieren. GDAL meldet: {error}</translation>
    </message>
    <message>
      <source>{table} has no column {name!r} to map. Choose one of {items}.</source>
      <translation>{table} hat keine Spalte {name!r} zum Zuordnen. Eine von {items} wählen.</translation>
    </message>
    <message>
      <source>{table} has no column {zone_name_field!r}. Choose one of {items}.</source>
      <translation>{table} hat keine Spalte {zone_name_field!r}. Eine von {items} wählen.</translation>
    </message>
    <message>
      <source>{table} has no columns lon and lat, nor x and y. Its columns are {names}. Rename them, or map them in {key}.</source>
      <translation>{table} hat weder die Spalten lon und lat noch x und y. Die Spalten sind {names}. Umbenennen oder in {key} zuordnen.</translation>
    </message>
    <message>
      <source>{table} has no lines. Add one, or choose a line layer.</source>
      <translation>{table} hat keine Linien. Eine hinzufügen oder einen Linienlayer wählen.</translation>
    </message>
    <message>
      <source>{table} has no polygons. Add one, or choose another layer.</source>
      <translation>{table} hat keine Polygone. Eines hinzufügen oder einen anderen Layer wählen.</translation>
    </message>
    <message>
      <source>{table} has no {what}. Add a point, or choose another layer.</source>
      <translation>{table} hat keine {what}. Einen Punkt hinzufügen oder einen anderen Layer wählen.</translation>
    </message>
    <message>
      <source>{table} has {count:,} footprints; the limit is {most:,}. Clip it to the area of the study.</source>
      <translation>{table} hat {count:,} Grundrisse; die Grenze ist {most:,}. Auf das Gebiet der Studie zuschneiden.</translation>
    </message>
    <message>
      <source>{table} needs the columns class and height_m, and may have water.</source>
      <translation>{table} braucht die Spalten class und height_m und darf water haben.</translation>
    </message>
    <message>
      <source>{table} needs the columns tx_name and rx_name. Rename them.</source>
      <translation>{table} braucht die Spalten tx_name und rx_name. Bitte umbenennen.</translation>
    </message>
    <message>
      <source>{table} states no CRS, and is not in degrees. Set SITES_CRS.</source>
      <translation>{table} gibt kein KBS an und ist nicht in Grad. SITES_CRS setzen.</translation>
    </message>
    <message>
      <source>{table}, {label} is not a polygon. Remove it, or choose a polygon layer.</source>
      <translation>{table}, {label} ist kein Polygon. Entfernen oder einen Polygonlayer wählen.</translation>
    </message>
    <message>
      <source>{title} {label}: {area_km2:,.2f} km².</source>
      <translation>{title} {label}: {area_km2:,.2f} km².</translation>
    </message>
    <message>
      <source>{title}, the long way round</source>
      <translation>{title}, auf dem langen Weg</translation>
    </message>
    <message>
      <source>{title}, {peak_azimuth_deg:g}° clockwise of its azimuth and {level_deg:g}° above the horizon.</source>
      <translation>{title}, {peak_azimuth_deg:g}° im Uhrzeigersinn vom Azimut und {level_deg:g}° über dem Horizont.</translation>
    </message>
    <message>
      <source>{tx} to {rx}</source>
      <translation>{tx} → {rx}</translation>
    </message>
    <message>
      <source>{unplaced:,} {unplaced:row|rows} of {table} {unplaced:has|have} no position, and {unplaced:is|are} not counted.</source>
      <translation>{unplaced:,} {unplaced:Zeile|Zeilen} von {table} {unplaced:hat|haben} keine Position und {unplaced:wird|werden} nicht gezählt.</translation>
    </message>
    <message>
      <source>{url} cannot be downloaded: {cause}. Check the connection and the proxy, and run again; what has arrived is kept.</source>
      <translation>{url} lässt sich nicht herunterladen: {cause}. Die Verbindung und den Proxy prüfen und erneut ausführen; bereits Heruntergeladenes bleibt erhalten.</translation>
    </message>
    <message>
      <source>{url} has changed since a part of it was downloaded. Run again.</source>
      <translation>{url} hat sich geändert, seit ein Teil davon heruntergeladen wurde. Erneut ausführen.</translation>
    </message>
    <message>
      <source>{url} is not an address that starts with http or https.</source>
      <translation>{url} ist keine Adresse, die mit http oder https beginnt.</translation>
    </message>
    <message>
      <source>{value:g}, but the model {model} takes {quantity} of {span}. {remedy}</source>
      <translation>{value:g}, aber das Modell {model} verlangt {quantity} von {span}. {remedy}</translation>
    </message>
    <message>
      <source>{what} from the KML altitude</source>
      <translation>{what} aus der KML-Höhe</translation>
    </message>
    <message>
      <source>{what} from the column {column!r}</source>
      <translation>{what} aus der Spalte {column!r}</translation>
    </message>
    <message>
      <source>{what} is {value}, from the option {key}</source>
      <translation>{what} ist {value}, aus der Option {key}</translation>
    </message>
    <message>
      <source>{what} needs {count:,.0f} profile points; the limit is {most:,}. Shorten it, or raise STEP_M.</source>
      <translation>{what} braucht {count:,.0f} Profilpunkte; die Grenze ist {most:,}. Die Länge verringern oder STEP_M erhöhen.</translation>
    </message>
    <message>
      <source>{where} has unknown units. Give some such as DBI/DBR.</source>
      <translation>{where} hat unbekannte Einheiten. Solche wie DBI/DBR angeben.</translation>
    </message>
    <message>
      <source>{where} is {text!r}. It should hold a number.</source>
      <translation>{where} ist {text!r}. Dort sollte eine Zahl stehen.</translation>
    </message>
    <message>
      <source>{where} is {text!r}. It should hold two numbers.</source>
      <translation>{where} ist {text!r}. Dort sollten zwei Zahlen stehen.</translation>
    </message>
    <message>
      <source>{where} promises {count} {count:point|points}, but {end} {end:follows|follow}. The file is cut short.</source>
      <translation>{where} kündigt {count} {count:Punkt|Punkte} an, aber es {end:folgt|folgen} {end}. Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
      <source>ΔN and N0</source>
      <translation>ΔN und N0</translation>
    </message>
    <message>
      <source>ΔN and N0 come from the maps in {source}.</source>
      <translation>ΔN und N0 stammen aus den Karten in {source}.</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>„{label}“</translation>
    </message>
    <message>
      <source>⇄ Swap</source>
      <translation>⇄ Tauschen</translation>
    </message>
  </context>
</TS>
