<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>RadioPath</name>
    <message>
      <source>(not installed)</source>
      <translation>(non installé)</translation>
    </message>
    <message>
      <source>, while a CSV holds any number</source>
      <translation>, alors qu'un CSV n'a pas de limite</translation>
    </message>
    <message>
      <source>0 served by neither, 1 gained, 2 lost, 3 kept. It needs THRESHOLD.</source>
      <translation>0 non desservi dans les deux cas, 1 gagné, 2 perdu, 3 conservé. Exige THRESHOLD.</translation>
    </message>
    <message>
      <source>0 single message, 1 accidental, 2 mobile, 3 broadcast. Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3 and 23 use LOCATION_PERCENT.</source>
      <translation>0 message unique, 1 accidentel, 2 mobile, 3 radiodiffusion. Ajoutez 10 pour omettre la variabilité spatiale, et 20 pour omettre la variabilité directe de situation. Seuls 3 et 23 utilisent LOCATION_PERCENT.</translation>
    </message>
    <message>
      <source>A GeoTIFF of QUANTITY. It needs HOUR_UTC.</source>
      <translation>Un GeoTIFF de QUANTITY. Exige HOUR_UTC.</translation>
    </message>
    <message>
      <source>A GeoTIFF of heights in metres above sea level.</source>
      <translation>Un GeoTIFF des altitudes, en mètres au-dessus du niveau de la mer.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the classes of ESA WorldCover.</source>
      <translation>Un GeoTIFF des classes d'ESA WorldCover.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the classes.</source>
      <translation>Un GeoTIFF des classes.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the error in dB to expect of one reading in each cell. It needs CALIBRATION.</source>
      <translation>Un GeoTIFF de l'erreur en dB à attendre pour une mesure dans chaque cellule. Exige CALIBRATION.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the probability in % that a reading in each cell reaches THRESHOLD. It needs CALIBRATION.</source>
      <translation>Un GeoTIFF de la probabilité en % qu'une mesure atteigne THRESHOLD dans chaque cellule. Exige CALIBRATION.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the quantity.</source>
      <translation>Un GeoTIFF de la grandeur.</translation>
    </message>
    <message>
      <source>A TOML or JSON file of this run's options, from which the radiopath program or Python runs it again.</source>
      <translation>Un fichier TOML ou JSON des options de cette exécution, qui permet de la relancer avec le programme radiopath ou Python.</translation>
    </message>
    <message>
      <source>A calibration needs a signal from at least {least} places, {apart_m:g} m apart, and these measurements have {count}. Measure at more places.</source>
      <translation>Une calibration exige un signal en au moins {least} emplacements, distants de {apart_m:g} m, et ces mesures en comptent {count}. Mesurez en davantage d'emplacements.</translation>
    </message>
    <message>
      <source>A cluster cannot read the layer {name}. Export it as a GeoTIFF, and use that.</source>
      <translation>Une grappe de calcul ne peut pas lire la couche {name}. Exportez-la en GeoTIFF et utilisez ce fichier.</translation>
    </message>
    <message>
      <source>A curve is left out. {objection}</source>
      <translation>Une courbe est omise. {objection}</translation>
    </message>
    <message>
      <source>A field strength as a power density in dB(W/m²).</source>
      <translation>Un champ exprimé en puissance surfacique, en dB(W/m²).</translation>
    </message>
    <message>
      <source>A field strength in V/m as dB(µV/m).</source>
      <translation>Un champ en V/m converti en dB(µV/m).</translation>
    </message>
    <message>
      <source>A field strength in dB(µV/m) as V/m.</source>
      <translation>Un champ en dB(µV/m) converti en V/m.</translation>
    </message>
    <message>
      <source>A fifth of the DSM lies {depth_m:.0f} m or more under the DEM, which then obstructs in its place.</source>
      <translation>Un cinquième du MNS est à {depth_m:.0f} m ou plus sous le MNT, qui fait alors obstacle à sa place.</translation>
    </message>
    <message>
      <source>A file of sites, or a folder of SPLAT! files.</source>
      <translation>Un fichier de sites ou un dossier de fichiers SPLAT!.</translation>
    </message>
    <message>
      <source>A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the model's loss.</source>
      <translation>Un fichier que calibrate a écrit comme OUTPUT_CALIBRATION. Il corrige l'affaiblissement du modèle.</translation>
    </message>
    <message>
      <source>A folder of GeoTIFFs, named by number and site.</source>
      <translation>Un dossier de GeoTIFF, nommés par numéro et par site.</translation>
    </message>
    <message>
      <source>A gain over a half-wave dipole as dBi.</source>
      <translation>Un gain par rapport au dipôle demi-onde converti en dBi.</translation>
    </message>
    <message>
      <source>A layer of “{label}” is no longer in the project, or cannot be opened. Choose the terrain again.</source>
      <translation>Une couche de « {label} » n'est plus dans le projet ou ne peut pas être ouverte. Choisissez de nouveau le terrain.</translation>
    </message>
    <message>
      <source>A level of a building counts as {level_m:g} m.</source>
      <translation>Un niveau de bâtiment compte pour {level_m:g} m.</translation>
    </message>
    <message>
      <source>A line along the geodesic of each link.</source>
      <translation>Une ligne suivant la géodésique de chaque liaison.</translation>
    </message>
    <message>
      <source>A link passes if</source>
      <translation>Une liaison est conforme si</translation>
    </message>
    <message>
      <source>A magnetic far field as the electric one, in dB(µV/m).</source>
      <translation>Un champ lointain magnétique converti en champ électrique, en dB(µV/m).</translation>
    </message>
    <message>
      <source>A map by CRITERION loss cannot share radials. Set METHOD to exact.</source>
      <translation>Une carte avec CRITERION loss ne peut pas partager de radiales. Réglez METHOD sur exact.</translation>
    </message>
    <message>
      <source>A mast of {tx_height_m:g} m</source>
      <translation>Un mât de {tx_height_m:g} m</translation>
    </message>
    <message>
      <source>A negative tilt raises the beam to that elevation.</source>
      <translation>Un tilt négatif relève le faisceau jusqu'à cette élévation.</translation>
    </message>
    <message>
      <source>A page on all links, the worst first.</source>
      <translation>Une page sur toutes les liaisons, la pire en premier.</translation>
    </message>
    <message>
      <source>A page to send: the map, the area served, the sites, equipment and assumptions.</source>
      <translation>Une page à envoyer : la carte, la surface desservie, les sites, les équipements et les hypothèses.</translation>
    </message>
    <message>
      <source>A path as long as RADIUS_KM</source>
      <translation>Un trajet de longueur RADIUS_KM</translation>
    </message>
    <message>
      <source>A path is clear if at least this share of the first Fresnel radius is free everywhere.</source>
      <translation>Un trajet est dégagé si au moins cette part du premier rayon de Fresnel est libre en tout point.</translation>
    </message>
    <message>
      <source>A pattern file, or a built-in pattern such as dipole or sector. It counts at each ray's elevation, and must hold the effect of the ground. Unless set, the antenna is isotropic.</source>
      <translation>Un fichier de diagramme, ou un diagramme intégré tel que dipole ou sector. Il est pris à l'élévation de chaque rayon et doit inclure l'effet du sol. Par défaut, l'antenne est isotrope.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.</source>
      <translation>Un fichier de diagramme, ou l'un de isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. For every receiver that has no value of its own in the column antenna.</source>
      <translation>Un fichier de diagramme, ou l'un de isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. Pour tout récepteur sans valeur propre dans la colonne antenna.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. For sites with no value in the column antenna.</source>
      <translation>Un fichier de diagramme, ou l'un de isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. Pour les sites sans valeur dans la colonne antenna.</translation>
    </message>
    <message>
      <source>A point for each receiver.</source>
      <translation>Un point par récepteur.</translation>
    </message>
    <message>
      <source>A point for each site.</source>
      <translation>Un point par site.</translation>
    </message>
    <message>
      <source>A point is served if</source>
      <translation>Un point est desservi si</translation>
    </message>
    <message>
      <source>A power as the voltage across 50 Ω, in dBµV.</source>
      <translation>Une puissance exprimée en tension sur 50 Ω, en dBµV.</translation>
    </message>
    <message>
      <source>A power density as a field strength in dB(µV/m).</source>
      <translation>Une puissance surfacique exprimée en champ, en dB(µV/m).</translation>
    </message>
    <message>
      <source>A power in dBm as watts.</source>
      <translation>Une puissance en dBm convertie en watts.</translation>
    </message>
    <message>
      <source>A power in watts as dBm.</source>
      <translation>Une puissance en watts convertie en dBm.</translation>
    </message>
    <message>
      <source>A raster of levels, as from coverage.</source>
      <translation>Un raster de niveaux, issu par exemple de coverage.</translation>
    </message>
    <message>
      <source>A raster of people in each cell, not of their density.</source>
      <translation>Un raster du nombre d'habitants par cellule, et non de leur densité.</translation>
    </message>
    <message>
      <source>A raster of the same quantity. It may have another CRS, extent and cell size.</source>
      <translation>Un raster de la même grandeur. Son SCR, son emprise et sa taille de cellule peuvent différer.</translation>
    </message>
    <message>
      <source>A row for each hour and frequency. It needs RX_POINT.</source>
      <translation>Une ligne par heure et par fréquence. Exige RX_POINT.</translation>
    </message>
    <message>
      <source>A row for each model.</source>
      <translation>Une ligne par modèle.</translation>
    </message>
    <message>
      <source>A row for each point of each curve.</source>
      <translation>Une ligne par point de chaque courbe.</translation>
    </message>
    <message>
      <source>A self-contained page that prints well.</source>
      <translation>Une page autonome, prête à imprimer.</translation>
    </message>
    <message>
      <source>A sensitivity of {sensitivity_dbm:g} dBm needs {criterion}.</source>
      <translation>Une sensibilité de {sensitivity_dbm:g} dBm exige {criterion}.</translation>
    </message>
    <message>
      <source>A table with the columns tx_name and rx_name. Without RECEIVERS, both name transmitters.</source>
      <translation>Une table avec les colonnes tx_name et rx_name. Sans RECEIVERS, les deux désignent des émetteurs.</translation>
    </message>
    <message>
      <source>A temporary file cannot be written: {cause}. Make room, or set TMPDIR to another folder.</source>
      <translation>Un fichier temporaire ne peut pas être écrit : {cause}. Libérez de la place, ou indiquez un autre dossier dans TMPDIR.</translation>
    </message>
    <message>
      <source>A voltage across 50 Ω as a power in dBm.</source>
      <translation>Une tension sur 50 Ω exprimée en puissance, en dBm.</translation>
    </message>
    <message>
      <source>A worker cannot see the inputs as this machine does. Put them on a path that all machines share. {cause}</source>
      <translation>Un worker ne voit pas les entrées comme cette machine. Placez-les sur un chemin commun à toutes les machines. {cause}</translation>
    </message>
    <message>
      <source>AFTER minus BEFORE, in dB, where both have a value.</source>
      <translation>AFTER moins BEFORE, en dB, là où les deux ont une valeur.</translation>
    </message>
    <message>
      <source>About RadioPath</source>
      <translation>À propos de RadioPath</translation>
    </message>
    <message>
      <source>Above 10 GHz the air absorbs, which this loss leaves out. Set GASES to add it.</source>
      <translation>Au-dessus de 10 GHz, l'air absorbe, ce que cet affaiblissement omet. Activez GASES pour l'ajouter.</translation>
    </message>
    <message>
      <source>Above the basic MUF (skip zone)</source>
      <translation>Au-dessus de la MUF de référence (zone de silence)</translation>
    </message>
    <message>
      <source>Add a site</source>
      <translation>Ajouter un site</translation>
    </message>
    <message>
      <source>Add absorption by gases</source>
      <translation>Ajouter l'absorption par les gaz</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>Ajouter des fichiers…</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>Ajouter à la couche</translation>
    </message>
    <message>
      <source>Added to the loss, as calibrate fits it.</source>
      <translation>S'ajoute à l'affaiblissement, selon l'ajustement de calibrate.</translation>
    </message>
    <message>
      <source>Addresses</source>
      <translation>Adresses</translation>
    </message>
    <message>
      <source>Adds oxygen and water vapour by ITU-R P.676 to the loss, unless the model has them already.</source>
      <translation>Ajoute à l'affaiblissement l'oxygène et la vapeur d'eau selon l'UIT-R P.676, sauf si le modèle les inclut déjà.</translation>
    </message>
    <message>
      <source>Adds the entry loss of ITU-R P.2109, for reception indoors.</source>
      <translation>Ajoute l'affaiblissement de pénétration de l'UIT-R P.2109, pour la réception en intérieur.</translation>
    </message>
    <message>
      <source>Adds the link to the layer Planned links.</source>
      <translation>Ajoute la liaison à la couche « Liaisons planifiées ».</translation>
    </message>
    <message>
      <source>Adds the loss of ITU-R P.2108, unless the model's loss already holds clutter.</source>
      <translation>Ajoute l'affaiblissement de l'UIT-R P.2108, sauf si celui du modèle inclut déjà le sursol.</translation>
    </message>
    <message>
      <source>After minus before is {mean_db:+.1f} dB on average, over {km2:,.2f} km².</source>
      <translation>La différence après moins avant est de {mean_db:+.1f} dB en moyenne, sur {km2:,.2f} km².</translation>
    </message>
    <message>
      <source>Aimed</source>
      <translation>Aligné</translation>
    </message>
    <message>
      <source>Aimed at</source>
      <translation>Orientation</translation>
    </message>
    <message>
      <source>Air temperature (°C)</source>
      <translation>Température de l'air (°C)</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <source>All of this area is open sea. If that is wrong, check the signs and the order of longitude and latitude.</source>
      <translation>Toute cette zone est en pleine mer. Si c'est une erreur, vérifiez les signes et l'ordre de la longitude et de la latitude.</translation>
    </message>
    <message>
      <source>All transmitters to all receivers</source>
      <translation>Tous les émetteurs vers tous les récepteurs</translation>
    </message>
    <message>
      <source>Almost all of the DSM lies {height_m:.0f} m or more above the DEM, and buries antennas that are lower.</source>
      <translation>Presque tout le MNS est à {height_m:.0f} m ou plus au-dessus du MNT, et recouvre les antennes plus basses.</translation>
    </message>
    <message>
      <source>Altitude + bulge ({near})</source>
      <translation>Altitude + courbure ({near})</translation>
    </message>
    <message>
      <source>Amateur repeater, 2 m</source>
      <translation>Relais radioamateur, 2 m</translation>
    </message>
    <message>
      <source>Amateur repeater, 70 cm</source>
      <translation>Relais radioamateur, 70 cm</translation>
    </message>
    <message>
      <source>Among the candidates.</source>
      <translation>Parmi les candidats.</translation>
    </message>
    <message>
      <source>An antenna without a pattern is taken to have its full gain along the link.</source>
      <translation>Une antenne sans diagramme est supposée avoir tout son gain dans l'axe de la liaison.</translation>
    </message>
    <message>
      <source>An antenna without a pattern is taken to have its gain in every direction.</source>
      <translation>Une antenne sans diagramme est supposée avoir son gain dans toutes les directions.</translation>
    </message>
    <message>
      <source>An antenna's effective aperture in m².</source>
      <translation>La surface équivalente d'une antenne, en m².</translation>
    </message>
    <message>
      <source>An area for each threshold.</source>
      <translation>Une zone par seuil.</translation>
    </message>
    <message>
      <source>An e.r.p. as an e.i.r.p., both in dBW.</source>
      <translation>Une p.a.r. convertie en p.i.r.e., toutes deux en dBW.</translation>
    </message>
    <message>
      <source>An electric far field as the magnetic one, in dB(µA/m).</source>
      <translation>Un champ lointain électrique converti en champ magnétique, en dB(µA/m).</translation>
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
      <translation>Antenne au-dessus du sol</translation>
    </message>
    <message>
      <source>Antenna gain (dBi)</source>
      <translation>Gain d'antenne (dBi)</translation>
    </message>
    <message>
      <source>Antenna gains for troposcatter (dBi)</source>
      <translation>Gains d'antenne pour la diffusion troposphérique (dBi)</translation>
    </message>
    <message>
      <source>Antenna pattern</source>
      <translation>Diagramme d'antenne</translation>
    </message>
    <message>
      <source>Antennas</source>
      <translation>Antennes</translation>
    </message>
    <message>
      <source>Area by level</source>
      <translation>Surface par niveau</translation>
    </message>
    <message>
      <source>Area covered</source>
      <translation>Surface couverte</translation>
    </message>
    <message>
      <source>Area gained (km²)</source>
      <translation>Surface gagnée (km²)</translation>
    </message>
    <message>
      <source>Area kept (km²)</source>
      <translation>Surface conservée (km²)</translation>
    </message>
    <message>
      <source>Area lost (km²)</source>
      <translation>Surface perdue (km²)</translation>
    </message>
    <message>
      <source>Area served (km²)</source>
      <translation>Surface desservie (km²)</translation>
    </message>
    <message>
      <source>Arguments</source>
      <translation>Arguments</translation>
    </message>
    <message>
      <source>As in the site column of this name.</source>
      <translation>Comme dans la colonne de sites du même nom.</translation>
    </message>
    <message>
      <source>As in the site column of this name. Unless set, it is the pattern's own, or 0.</source>
      <translation>Comme dans la colonne de sites du même nom. Par défaut, celui du diagramme, ou 0.</translation>
    </message>
    <message>
      <source>Assign its CRS in the layer's properties in QGIS, or copy it with gdal_translate -a_srs.</source>
      <translation>Attribuez son SCR dans les propriétés de la couche dans QGIS, ou copiez le fichier avec gdal_translate -a_srs.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>At the peak of the pattern. Unless set, it is the pattern's own, or 0.</source>
      <translation>Au maximum du diagramme. Par défaut, celui du diagramme, ou 0.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <source>Availability</source>
      <translation>Disponibilité</translation>
    </message>
    <message>
      <source>Availability without multipath</source>
      <translation>Disponibilité hors trajets multiples</translation>
    </message>
    <message>
      <source>Availability without rain</source>
      <translation>Disponibilité hors pluie</translation>
    </message>
    <message>
      <source>Availability, extrapolated</source>
      <translation>Disponibilité, extrapolée</translation>
    </message>
    <message>
      <source>Average land: ε 15, σ 0.005 S/m</source>
      <translation>Sol moyen : ε 15, σ 0.005 S/m</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>BAND is {band}, but {source} has only {count} {count:band|bands}. Choose a lower number.</source>
      <translation>BAND vaut {band}, mais {source} n'a que {count} {count:bande|bandes}. Choisissez un numéro plus petit.</translation>
    </message>
    <message>
      <source>BEFORE and AFTER have no place where both have a value. Check the CRS of each.</source>
      <translation>BEFORE et AFTER n'ont nulle part une valeur au même endroit. Vérifiez le SCR de chacun.</translation>
    </message>
    <message>
      <source>BEFORE holds “{first}”, but AFTER holds “{second}”. Map the same quantity twice.</source>
      <translation>BEFORE contient « {first} », mais AFTER contient « {second} ». Cartographiez deux fois la même grandeur.</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Bande</translation>
    </message>
    <message>
      <source>Bandwidth (Hz)</source>
      <translation>Largeur de bande (Hz)</translation>
    </message>
    <message>
      <source>Bandwidth (MHz)</source>
      <translation>Largeur de bande (MHz)</translation>
    </message>
    <message>
      <source>Bare ground</source>
      <translation>Sol nu</translation>
    </message>
    <message>
      <source>Basic MUF</source>
      <translation>MUF de référence</translation>
    </message>
    <message>
      <source>Basic transmission loss (dB)</source>
      <translation>Affaiblissement de transmission de référence (dB)</translation>
    </message>
    <message>
      <source>Beside the sea</source>
      <translation>En bord de mer</translation>
    </message>
    <message>
      <source>Best server</source>
      <translation>Meilleur serveur</translation>
    </message>
    <message>
      <source>Beyond free space</source>
      <translation>Affaiblissement supplémentaire</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Masqué</translation>
    </message>
    <message>
      <source>Blocked: the worst obstacle is {height} above the ray.</source>
      <translation>Masqué : le pire obstacle dépasse le rayon de {height}.</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Les deux</translation>
    </message>
    <message>
      <source>Bridge them with a straight line</source>
      <translation>Les combler par une droite</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Bilan de liaison</translation>
    </message>
    <message>
      <source>Building around the receiver</source>
      <translation>Bâtiment autour du récepteur</translation>
    </message>
    <message>
      <source>Building footprints</source>
      <translation>Emprises des bâtiments</translation>
    </message>
    <message>
      <source>Built-up</source>
      <translation>Bâti</translation>
    </message>
    <message>
      <source>By row: first to first, second to second</source>
      <translation>Par ligne : 1er avec 1er, 2e avec 2e</translation>
    </message>
    <message>
      <source>CLUTTER_HEIGHTS is empty.</source>
      <translation>CLUTTER_HEIGHTS est vide.</translation>
    </message>
    <message>
      <source>CORINE</source>
      <translation>CORINE</translation>
    </message>
    <message>
      <source>CRITERION asks for no clearance.</source>
      <translation>CRITERION ne demande aucun dégagement.</translation>
    </message>
    <message>
      <source>CRS of a DEM that states none</source>
      <translation>SCR d'un MNT qui n'en indique aucun</translation>
    </message>
    <message>
      <source>CRS of sites that state none</source>
      <translation>SCR des sites qui n'en indiquent pas</translation>
    </message>
    <message>
      <source>Calibrate</source>
      <translation>Calibrer</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Calibration</translation>
    </message>
    <message>
      <source>Candidate links</source>
      <translation>Liaisons candidates</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Sites candidats</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Taille de cellule</translation>
    </message>
    <message>
      <source>Cell size of the map (degrees)</source>
      <translation>Taille des cellules de la carte (degrés)</translation>
    </message>
    <message>
      <source>Cells farther than this from every transmitter are nodata.</source>
      <translation>Les cellules plus éloignées de tous les émetteurs restent sans données.</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Centimètres</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Évolution</translation>
    </message>
    <message>
      <source>Change it, or set MODEL to {models}.</source>
      <translation>Changez la valeur, ou réglez MODEL sur {models}.</translation>
    </message>
    <message>
      <source>Change it.</source>
      <translation>Changez la valeur.</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Modifier…</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Graphique</translation>
    </message>
    <message>
      <source>Check that both are above sea level, in one vertical datum, and check DSM_UNIT and DEM_UNIT. Heights above the ground belong in CLUTTER_HEIGHTS.</source>
      <translation>Vérifiez que les deux donnent des altitudes au-dessus de la mer, dans le même système altimétrique, et vérifiez DSM_UNIT et DEM_UNIT. Les hauteurs au-dessus du sol vont dans CLUTTER_HEIGHTS.</translation>
    </message>
    <message>
      <source>Check the order of the coordinates: longitude and latitude may be swapped.</source>
      <translation>Vérifiez l'ordre des coordonnées : la longitude et la latitude sont peut-être inversées.</translation>
    </message>
    <message>
      <source>Check the positions.</source>
      <translation>Vérifiez les positions.</translation>
    </message>
    <message>
      <source>Checks all candidate links, keeps those that pass a test, and writes a report on them. If none passes, there is no report.</source>
      <translation>Vérifie toutes les liaisons candidates, garde celles qui satisfont un critère et rédige un rapport à leur sujet. Si aucune n'y satisfait, il n'y a pas de rapport.</translation>
    </message>
    <message>
      <source>Checks the path between transmitters and receivers: Fresnel clearance, loss, received level and the mast heights that would clear it. A link that cannot be computed keeps its row, with the cause in the field warnings.</source>
      <translation>Vérifie le trajet entre émetteurs et récepteurs : dégagement de Fresnel, affaiblissement, niveau reçu et hauteurs de mât qui le dégageraient. Une liaison impossible à calculer garde sa ligne, avec la cause dans le champ warnings.</translation>
    </message>
    <message>
      <source>Choose the unit.</source>
      <translation>Choisissez l'unité.</translation>
    </message>
    <message>
      <source>Choose which of the project's rasters are the terrain.</source>
      <translation>Choisissez les rasters du projet qui forment le terrain.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <source>Chosen sites</source>
      <translation>Sites retenus</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Ville</translation>
    </message>
    <message>
      <source>Classes of the land cover</source>
      <translation>Classes de l'occupation du sol</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Dégagé</translation>
    </message>
    <message>
      <source>Clear: the least clearance is {radii:.2f} Fresnel radii.</source>
      <translation>Dégagé : le dégagement minimal est de {radii:.2f} rayon(s) de Fresnel.</translation>
    </message>
    <message>
      <source>Clearance (F1)</source>
      <translation>Dégagement (F1)</translation>
    </message>
    <message>
      <source>Clearance at k = {k:.2f}</source>
      <translation>Dégagement, k = {k:.2f}</translation>
    </message>
    <message>
      <source>Clearance needed (F1)</source>
      <translation>Dégagement requis (F1)</translation>
    </message>
    <message>
      <source>Clearance needed (share of the first Fresnel radius)</source>
      <translation>Dégagement requis (part du rayon F1)</translation>
    </message>
    <message>
      <source>Clearance needed at the low k (share of the first Fresnel radius)</source>
      <translation>Dégagement requis pour k faible (part de F1)</translation>
    </message>
    <message>
      <source>Click the map to place a site, or type its position.</source>
      <translation>Cliquez sur la carte pour placer un site, ou saisissez sa position.</translation>
    </message>
    <message>
      <source>Click the map to place the new site.</source>
      <translation>Cliquez sur la carte pour placer le nouveau site.</translation>
    </message>
    <message>
      <source>Click the map, or type the latitude and longitude, or a locator.</source>
      <translation>Cliquez sur la carte, ou saisissez la latitude et la longitude, ou un locator.</translation>
    </message>
    <message>
      <source>Click the receiver on the map, or type its position.</source>
      <translation>Cliquez sur le récepteur dans la carte, ou saisissez sa position.</translation>
    </message>
    <message>
      <source>Click the transmitter on the map, type its position, or select a line that Links wrote.</source>
      <translation>Cliquez sur l'émetteur dans la carte, saisissez sa position, ou sélectionnez une ligne créée par « Liaisons ».</translation>
    </message>
    <message>
      <source>Click two points or sites on the map, or drag an end.</source>
      <translation>Cliquez sur deux points ou sites de la carte, ou faites glisser une extrémité.</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Climat</translation>
    </message>
    <message>
      <source>Clutter</source>
      <translation>Sursol</translation>
    </message>
    <message>
      <source>Clutter heights</source>
      <translation>Hauteurs du sursol</translation>
    </message>
    <message>
      <source>Clutter loss at the terminals</source>
      <translation>Affaiblissement dû au sursol aux terminaux</translation>
    </message>
    <message>
      <source>Code page of text files</source>
      <translation>Encodage des fichiers texte</translation>
    </message>
    <message>
      <source>Coefficients are read from {path}.</source>
      <translation>Les coefficients sont lus dans {path}.</translation>
    </message>
    <message>
      <source>Coefficients are taken from {url}.</source>
      <translation>Les coefficients proviennent de {url}.</translation>
    </message>
    <message>
      <source>Columns and units</source>
      <translation>Colonnes et unités</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Virgule</translation>
    </message>
    <message>
      <source>Compare two maps</source>
      <translation>Comparer deux cartes</translation>
    </message>
    <message>
      <source>Compares models with measured field strengths, received powers or losses. It fits a calibration that other studies can apply, and also a plain offset and distance slope. It tests both on points held out of the fit.</source>
      <translation>Compare des modèles à des mesures de champ, de puissance reçue ou d'affaiblissement. Ajuste une calibration que d'autres études peuvent appliquer, ainsi qu'un simple décalage et une pente en distance. Valide les deux sur des points exclus de l'ajustement.</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <source>Continental subtropical (2)</source>
      <translation>Subtropical continental (2)</translation>
    </message>
    <message>
      <source>Continental temperate (5)</source>
      <translation>Tempéré continental (5)</translation>
    </message>
    <message>
      <source>Copernicus terrain already holds most of the forest, so trees from {keys} count twice on it. Leave the trees out, or give a DEM of bare ground.</source>
      <translation>Le terrain Copernicus inclut déjà l'essentiel de la forêt ; les arbres de {keys} y comptent donc deux fois. Omettez les arbres, ou indiquez un MNT du sol nu.</translation>
    </message>
    <message>
      <source>Copernicus terrain already holds the forest, so land cover adds no trees to it.</source>
      <translation>Le terrain Copernicus inclut déjà la forêt ; l'occupation du sol n'y ajoute donc pas d'arbres.</translation>
    </message>
    <message>
      <source>Correction at 1 km (dB)</source>
      <translation>Correction à 1 km (dB)</translation>
    </message>
    <message>
      <source>Correction for each tenfold distance (dB)</source>
      <translation>Correction par décade de distance (dB)</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Couverture</translation>
    </message>
    <message>
      <source>Coverage maps</source>
      <translation>Cartes de couverture</translation>
    </message>
    <message>
      <source>Coverage of zones</source>
      <translation>Couverture de zones</translation>
    </message>
    <message>
      <source>Coverage of {sites}</source>
      <translation>Couverture de {sites}</translation>
    </message>
    <message>
      <source>Crops</source>
      <translation>Cultures</translation>
    </message>
    <message>
      <source>Cross-polar discrimination (dB)</source>
      <translation>Discrimination de polarisation croisée (dB)</translation>
    </message>
    <message>
      <source>Cuts</source>
      <translation>Coupes</translation>
    </message>
    <message>
      <source>DEM is missing. Give elevation rasters, or set DOWNLOAD to terrain.</source>
      <translation>DEM manque. Indiquez des rasters d'altitude, ou réglez DOWNLOAD sur terrain.</translation>
    </message>
    <message>
      <source>DEM_CRS is not used, because the DEM states a CRS of its own.</source>
      <translation>DEM_CRS n'est pas utilisé, car le MNT indique son propre SCR.</translation>
    </message>
    <message>
      <source>DEM_CRS is of no use: {error}. Give one such as EPSG:27700.</source>
      <translation>DEM_CRS est inutilisable : {error}. Indiquez-en un tel que EPSG:27700.</translation>
    </message>
    <message>
      <source>DEM_UNIT and DEM_CRS are not used without a DEM.</source>
      <translation>DEM_UNIT et DEM_CRS ne sont pas utilisés sans MNT.</translation>
    </message>
    <message>
      <source>DISTANCES_KM is over the limit of {max_points:,}. Give fewer.</source>
      <translation>DISTANCES_KM dépasse la limite de {max_points:,}. Indiquez-en moins.</translation>
    </message>
    <message>
      <source>DVB-T television</source>
      <translation>Télévision DVB-T</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Ordonnanceur Dask</translation>
    </message>
    <message>
      <source>Data and tools</source>
      <translation>Données et outils</translation>
    </message>
    <message>
      <source>Decimal mark of numbers in text</source>
      <translation>Séparateur décimal des nombres en texte</translation>
    </message>
    <message>
      <source>Delete this preset</source>
      <translation>Supprimer ce préréglage</translation>
    </message>
    <message>
      <source>Delete {name}?</source>
      <translation>Supprimer {name} ?</translation>
    </message>
    <message>
      <source>Dense urban</source>
      <translation>Urbain dense</translation>
    </message>
    <message>
      <source>Desert (4)</source>
      <translation>Désertique (4)</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Dimensionnement</translation>
    </message>
    <message>
      <source>Detection margin</source>
      <translation>Marge de détection</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Parabole</translation>
    </message>
    <message>
      <source>Dish (ITU-R F.699)</source>
      <translation>Parabole (UIT-R F.699)</translation>
    </message>
    <message>
      <source>Dish or aperture size (m)</source>
      <translation>Taille de la parabole ou de l'ouverture (m)</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>Distance (km)</translation>
    </message>
    <message>
      <source>Distance ({far})</source>
      <translation>Distance ({far})</translation>
    </message>
    <message>
      <source>Distances (km)</source>
      <translation>Distances (km)</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Téléchargement</translation>
    </message>
    <message>
      <source>Download terrain</source>
      <translation>Télécharger le terrain</translation>
    </message>
    <message>
      <source>Download terrain, and add a base map</source>
      <translation>Télécharger le terrain et ajouter un fond de carte</translation>
    </message>
    <message>
      <source>Downloading {size_mb:,.1f} MB into the cache {folder}.</source>
      <translation>Téléchargement de {size_mb:,.1f} Mo dans le cache {folder}.</translation>
    </message>
    <message>
      <source>Downloads cannot be kept in {folder}: {cause}. Make room there, or set RADIOPATH_CACHE to another folder.</source>
      <translation>Les téléchargements ne peuvent pas être conservés dans {folder} : {cause}. Libérez-y de la place, ou indiquez un autre dossier dans RADIOPATH_CACHE.</translation>
    </message>
    <message>
      <source>Downtilt</source>
      <translation>Tilt vers le bas</translation>
    </message>
    <message>
      <source>Draws the horizontal and vertical cuts of an antenna pattern, as the other studies will use it.</source>
      <translation>Trace les coupes horizontale et verticale d'un diagramme d'antenne, tel que les autres études l'utiliseront.</translation>
    </message>
    <message>
      <source>Draws the terrain and the Fresnel zone between two points, and works out the link's budget, mast heights and availability.</source>
      <translation>Trace le terrain et la zone de Fresnel entre deux points, et calcule le bilan, les hauteurs de mât et la disponibilité de la liaison.</translation>
    </message>
    <message>
      <source>Dry air pressure (hPa)</source>
      <translation>Pression de l'air sec (hPa)</translation>
    </message>
    <message>
      <source>E.i.r.p.</source>
      <translation>P.i.r.e.</translation>
    </message>
    <message>
      <source>E.i.r.p. (W)</source>
      <translation>P.i.r.e. (W)</translation>
    </message>
    <message>
      <source>E.i.r.p. (dBW)</source>
      <translation>P.i.r.e. (dBW)</translation>
    </message>
    <message>
      <source>E.i.r.p. (dBm)</source>
      <translation>P.i.r.e. (dBm)</translation>
    </message>
    <message>
      <source>E.r.p. (W)</source>
      <translation>P.a.r. (W)</translation>
    </message>
    <message>
      <source>E.r.p. (kW)</source>
      <translation>P.a.r. (kW)</translation>
    </message>
    <message>
      <source>ENCODING is {code_page!r}. Give one such as cp1250.</source>
      <translation>ENCODING vaut {code_page!r}. Indiquez un encodage tel que cp1250.</translation>
    </message>
    <message>
      <source>ESA WorldCover</source>
      <translation>ESA WorldCover</translation>
    </message>
    <message>
      <source>EXTENT is used in place of {keys}.</source>
      <translation>EXTENT est utilisé à la place de {keys}.</translation>
    </message>
    <message>
      <source>Each gets rows of its own.</source>
      <translation>Chacun a ses propres lignes.</translation>
    </message>
    <message>
      <source>Each line's ends are a link. Columns such as tx_height_m and rx_height_m describe the ends.</source>
      <translation>Les extrémités de chaque ligne forment une liaison. Des colonnes telles que tx_height_m et rx_height_m les décrivent.</translation>
    </message>
    <message>
      <source>Each link cut into clear, partial and blocked stretches.</source>
      <translation>Chaque liaison découpée en tronçons dégagés, partiels et masqués.</translation>
    </message>
    <message>
      <source>Each measurement under each model.</source>
      <translation>Chaque mesure pour chaque modèle.</translation>
    </message>
    <message>
      <source>Each model gets its own curves.</source>
      <translation>Chaque modèle a ses propres courbes.</translation>
    </message>
    <message>
      <source>Each place takes the best of the transmitters.</source>
      <translation>Chaque emplacement retient le meilleur des émetteurs.</translation>
    </message>
    <message>
      <source>Each receiver to its nearest transmitter</source>
      <translation>Chaque récepteur vers l'émetteur le plus proche</translation>
    </message>
    <message>
      <source>Each zone at each threshold.</source>
      <translation>Chaque zone pour chaque seuil.</translation>
    </message>
    <message>
      <source>Earth bulge</source>
      <translation>Courbure terrestre</translation>
    </message>
    <message>
      <source>Effective Earth radius factor k</source>
      <translation>Facteur k du rayon terrestre équivalent</translation>
    </message>
    <message>
      <source>Effective height</source>
      <translation>Hauteur équivalente</translation>
    </message>
    <message>
      <source>Electrical downtilt (degrees)</source>
      <translation>Tilt électrique vers le bas (degrés)</translation>
    </message>
    <message>
      <source>Elevation angle</source>
      <translation>Angle d'élévation</translation>
    </message>
    <message>
      <source>Elevation rasters</source>
      <translation>Rasters d'altitude</translation>
    </message>
    <message>
      <source>Elevation rasters (DEM)</source>
      <translation>Rasters d'altitude (MNT)</translation>
    </message>
    <message>
      <source>Equatorial (1)</source>
      <translation>Équatorial (1)</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <source>Error against distance.</source>
      <translation>Erreur en fonction de la distance.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Erreurs</translation>
    </message>
    <message>
      <source>Exact: a profile for every cell</source>
      <translation>Exacte : un profil par cellule</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Exemples de modèles</translation>
    </message>
    <message>
      <source>Exceeded for 0.01 % of the year. Unless set, it comes from the map of ITU-R P.837, in ITU_DATA or in the package itur. Links below 5 GHz need none.</source>
      <translation>Dépassée pendant 0.01 % de l'année. Par défaut, elle provient de la carte de l'UIT-R P.837, dans ITU_DATA ou dans le paquet itur. Inutile pour les liaisons en dessous de 5 GHz.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Emprise</translation>
    </message>
    <message>
      <source>FM broadcast</source>
      <translation>Radiodiffusion FM</translation>
    </message>
    <message>
      <source>FOOTPRINT_COLUMNS has {left!r}. Write pairs such as height_ft=HGT, with height_m, height_ft, levels or name on the left.</source>
      <translation>FOOTPRINT_COLUMNS contient {left!r}. Écrivez des paires telles que height_ft=HGT, avec height_m, height_ft, levels ou name à gauche.</translation>
    </message>
    <message>
      <source>FOOTPRINT_HEIGHT_M is used instead.</source>
      <translation>FOOTPRINT_HEIGHT_M est utilisé à la place.</translation>
    </message>
    <message>
      <source>FREQ_MHZ is over the limit of {most} values. Give fewer.</source>
      <translation>FREQ_MHZ dépasse la limite de {most} valeurs. Indiquez-en moins.</translation>
    </message>
    <message>
      <source>FROM_KM is {from_km:g}. Give less than TO_KM, {to_km:g}.</source>
      <translation>FROM_KM vaut {from_km:g}. Indiquez moins que TO_KM, {to_km:g}.</translation>
    </message>
    <message>
      <source>Fade margin</source>
      <translation>Marge d'évanouissement</translation>
    </message>
    <message>
      <source>Fail</source>
      <translation>Non conforme</translation>
    </message>
    <message>
      <source>Farther transmitters do not interfere. It is never less than the radius served.</source>
      <translation>Les émetteurs plus éloignés ne brouillent pas. Jamais inférieure au rayon desservi.</translation>
    </message>
    <message>
      <source>Feeder loss</source>
      <translation>Pertes de ligne</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pieds</translation>
    </message>
    <message>
      <source>Feet, miles</source>
      <translation>Pieds, miles</translation>
    </message>
    <message>
      <source>Field of the receiver's antenna gain (dBi)</source>
      <translation>Champ du gain d'antenne du récepteur (dBi)</translation>
    </message>
    <message>
      <source>Field of the receiver's feeder loss (dB)</source>
      <translation>Champ des pertes de ligne du récepteur (dB)</translation>
    </message>
    <message>
      <source>Field of the receiver's height above ground (m)</source>
      <translation>Champ de la hauteur du récepteur au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Field of the receiver's name</source>
      <translation>Champ du nom du récepteur</translation>
    </message>
    <message>
      <source>Field of the transmitter's antenna gain (dBi)</source>
      <translation>Champ du gain d'antenne de l'émetteur (dBi)</translation>
    </message>
    <message>
      <source>Field of the transmitter's feeder loss (dB)</source>
      <translation>Champ des pertes de ligne de l'émetteur (dB)</translation>
    </message>
    <message>
      <source>Field of the transmitter's frequency (MHz)</source>
      <translation>Champ de la fréquence de l'émetteur (MHz)</translation>
    </message>
    <message>
      <source>Field of the transmitter's height above ground (m)</source>
      <translation>Champ de la hauteur de l'émetteur au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Field of the transmitter's name</source>
      <translation>Champ du nom de l'émetteur</translation>
    </message>
    <message>
      <source>Field of the transmitter's polarization</source>
      <translation>Champ de la polarisation de l'émetteur</translation>
    </message>
    <message>
      <source>Field of the transmitter's power</source>
      <translation>Champ de la puissance de l'émetteur</translation>
    </message>
    <message>
      <source>Field of the zone's name</source>
      <translation>Champ du nom de la zone</translation>
    </message>
    <message>
      <source>Field strength</source>
      <translation>Intensité de champ</translation>
    </message>
    <message>
      <source>Field strength for {erp_kw:g} kW e.r.p., dB(µV/m)</source>
      <translation>Champ pour {erp_kw:g} kW de p.a.r., dB(µV/m)</translation>
    </message>
    <message>
      <source>Field strength, dB(µV/m)</source>
      <translation>Intensité de champ, dB(µV/m)</translation>
    </message>
    <message>
      <source>Fields and tables stay in metres.</source>
      <translation>Les champs et les tables restent en mètres.</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Chiffres</translation>
    </message>
    <message>
      <source>Fill the void, add a second DEM that covers it, or set VOIDS to bridge or sea.</source>
      <translation>Comblez la lacune, ajoutez un second MNT qui la couvre, ou réglez VOIDS sur bridge ou sea.</translation>
    </message>
    <message>
      <source>Fills in typical values.</source>
      <translation>Remplit les champs avec des valeurs typiques.</translation>
    </message>
    <message>
      <source>Finds where to put masts. Given points to serve, it maps how many of them a mast in each cell would reach. Given candidates, it chooses the few that cover the most points or area.</source>
      <translation>Cherche où placer des mâts. À partir de points à desservir, cartographie combien un mât en atteindrait depuis chaque cellule. À partir de candidats, retient ceux qui couvrent le plus de points ou de surface.</translation>
    </message>
    <message>
      <source>Finished pieces are kept here. A later run with this folder computes only those that are missing, or whose inputs have changed.</source>
      <translation>Les morceaux terminés sont conservés ici. Une exécution ultérieure avec ce dossier ne calcule que ceux qui manquent ou dont les entrées ont changé.</translation>
    </message>
    <message>
      <source>Fitted correction</source>
      <translation>Correction ajustée</translation>
    </message>
    <message>
      <source>Fitted correction at 1 km (dB)</source>
      <translation>Correction ajustée à 1 km (dB)</translation>
    </message>
    <message>
      <source>Fitted correction for each tenfold distance (dB)</source>
      <translation>Correction ajustée par décade de distance (dB)</translation>
    </message>
    <message>
      <source>Fitting a calibration needs SciPy. Install the package scipy (on Debian, python3-scipy).</source>
      <translation>L'ajustement d'une calibration exige SciPy. Installez le paquet scipy (sous Debian, python3-scipy).</translation>
    </message>
    <message>
      <source>Folder for resuming</source>
      <translation>Dossier de reprise</translation>
    </message>
    <message>
      <source>Folder of ITU data</source>
      <translation>Dossier des données de l'UIT</translation>
    </message>
    <message>
      <source>Folder of ITU data (P.1546 curves, maps of ΔN and N0)</source>
      <translation>Dossier des données de l'UIT (courbes de P.1546, cartes de ΔN et N0)</translation>
    </message>
    <message>
      <source>Follows the longer arc of the great circle.</source>
      <translation>Suit l'arc le plus long du grand cercle.</translation>
    </message>
    <message>
      <source>Foot of the mast above ground</source>
      <translation>Pied du mât au-dessus du sol</translation>
    </message>
    <message>
      <source>Footprint columns and units</source>
      <translation>Colonnes et unités des emprises</translation>
    </message>
    <message>
      <source>For CRITERION loss.</source>
      <translation>Pour CRITERION loss.</translation>
    </message>
    <message>
      <source>For OUTPUT_UPLINK, at sites with no value in the column sensitivity_dbm.</source>
      <translation>Pour OUTPUT_UPLINK, aux sites sans valeur dans la colonne sensitivity_dbm.</translation>
    </message>
    <message>
      <source>For OUTPUT_UPLINK. The mobile has the receiver's antenna.</source>
      <translation>Pour OUTPUT_UPLINK. Le mobile a l'antenne du récepteur.</translation>
    </message>
    <message>
      <source>For a dipole, and for files with a pattern for each.</source>
      <translation>Pour un dipôle, et pour les fichiers ayant un diagramme par polarisation.</translation>
    </message>
    <message>
      <source>For a first map, choose Plugins &gt; RadioPath &gt; Plan coverage, and click the map.</source>
      <translation>Pour une première carte, choisissez Extensions &gt; RadioPath &gt; Planifier une couverture, puis cliquez pour placer un émetteur.</translation>
    </message>
    <message>
      <source>For a mast on a roof, set {key} to surface.</source>
      <translation>Pour un mât sur un toit, réglez {key} sur surface.</translation>
    </message>
    <message>
      <source>For a table with x and y columns. Without it, coordinates are WGS 84 degrees.</source>
      <translation>Pour une table avec des colonnes x et y. Sans lui, les coordonnées sont en degrés WGS 84.</translation>
    </message>
    <message>
      <source>For absorption by gases.</source>
      <translation>Pour l'absorption par les gaz.</translation>
    </message>
    <message>
      <source>For an upper bound on the signal. It ignores obstacles.</source>
      <translation>Pour une borne supérieure du signal. Ignore les obstacles.</translation>
    </message>
    <message>
      <source>For broadcast and mobile coverage, from 30 MHz to 6 GHz.</source>
      <translation>Pour la couverture en radiodiffusion et en service mobile, de 30 MHz à 6 GHz.</translation>
    </message>
    <message>
      <source>For broadcast coordination. It needs the ITU's curves.</source>
      <translation>Pour la coordination en radiodiffusion. Exige les courbes de l'UIT.</translation>
    </message>
    <message>
      <source>For comparing with SPLAT!, Radio Mobile or FCC studies.</source>
      <translation>Pour comparer avec SPLAT!, Radio Mobile ou des études de la FCC.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column azimuth_deg.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne azimuth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column diameter_m.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne diameter_m.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column downtilt_deg.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne downtilt_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column electrical_tilt_deg.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne electrical_tilt_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column front_to_back_db.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne front_to_back_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column gain_dbi. Unless set, it is the pattern's own, or 0.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne gain_dbi. Par défaut, celui du diagramme, ou 0.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column h_beamwidth_deg.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne h_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column height_m.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne height_m.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column loss_db.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne loss_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column noise_figure_db.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne noise_figure_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column sensitivity_dbm.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne sensitivity_dbm.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column v_beamwidth_deg.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne v_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column vswr.</source>
      <translation>Pour tout récepteur sans valeur propre dans la colonne vswr.</translation>
    </message>
    <message>
      <source>For fades and enhancements at any share of the year, from 30 MHz to 50 GHz. It needs the ITU's maps.</source>
      <translation>Pour les évanouissements et les renforcements pendant toute part de l'année, de 30 MHz à 50 GHz. Exige les cartes de l'UIT.</translation>
    </message>
    <message>
      <source>For files that are not Unicode, such as cp1250. Unless set, it is Windows-1252.</source>
      <translation>Pour les fichiers non Unicode, par exemple cp1250. Par défaut, Windows-1252.</translation>
    </message>
    <message>
      <source>For first estimates, and for paths to aircraft.</source>
      <translation>Pour les premières estimations et les trajets vers des aéronefs.</translation>
    </message>
    <message>
      <source>For grids such as .asc files without a .prj. A file's own CRS is kept.</source>
      <translation>Pour les grilles telles que les fichiers .asc sans .prj. Le SCR propre à un fichier est conservé.</translation>
    </message>
    <message>
      <source>For interference between stations, from 100 MHz to 50 GHz.</source>
      <translation>Pour le brouillage entre stations, de 100 MHz à 50 GHz.</translation>
    </message>
    <message>
      <source>For links and a first map, at any frequency from 10 MHz.</source>
      <translation>Pour les liaisons et une première carte, à toute fréquence à partir de 10 MHz.</translation>
    </message>
    <message>
      <source>For microwave links that are clear or nearly clear.</source>
      <translation>Pour les faisceaux hertziens dégagés ou presque dégagés.</translation>
    </message>
    <message>
      <source>For mobile cells in flat towns, from 150 MHz to 2 GHz.</source>
      <translation>Pour les cellules de réseau mobile dans les villes sans relief, de 150 MHz à 2 GHz.</translation>
    </message>
    <message>
      <source>For multipath fading. Unless set, it comes from the map LogK of ITU-R P.530-19, if that is in ITU_DATA.</source>
      <translation>Pour les évanouissements par trajets multiples. Par défaut, la valeur provient de la carte LogK de l'UIT-R P.530-19, si celle-ci est dans ITU_DATA.</translation>
    </message>
    <message>
      <source>For multipath fading. Unless set, it comes from the map dN75 of ITU-R P.530-19, if that is in ITU_DATA.</source>
      <translation>Pour les évanouissements par trajets multiples. Par défaut, la valeur provient de la carte dN75 de l'UIT-R P.530-19, si celle-ci est dans ITU_DATA.</translation>
    </message>
    <message>
      <source>For patterns that depend on it.</source>
      <translation>Pour les diagrammes qui en dépendent.</translation>
    </message>
    <message>
      <source>For receivers that state none. Unless set, it matches the transmitter's.</source>
      <translation>Pour les récepteurs qui n'en indiquent pas. Par défaut, celle de l'émetteur.</translation>
    </message>
    <message>
      <source>For sites with no power in any column.</source>
      <translation>Pour les sites sans puissance dans aucune colonne.</translation>
    </message>
    <message>
      <source>For sites with no value in the column azimuth_deg.</source>
      <translation>Pour les sites sans valeur dans la colonne azimuth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column bandwidth_mhz.</source>
      <translation>Pour les sites sans valeur dans la colonne bandwidth_mhz.</translation>
    </message>
    <message>
      <source>For sites with no value in the column diameter_m.</source>
      <translation>Pour les sites sans valeur dans la colonne diameter_m.</translation>
    </message>
    <message>
      <source>For sites with no value in the column downtilt_deg.</source>
      <translation>Pour les sites sans valeur dans la colonne downtilt_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column electrical_tilt_deg.</source>
      <translation>Pour les sites sans valeur dans la colonne electrical_tilt_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column freq_mhz.</source>
      <translation>Pour les sites sans valeur dans la colonne freq_mhz.</translation>
    </message>
    <message>
      <source>For sites with no value in the column front_to_back_db.</source>
      <translation>Pour les sites sans valeur dans la colonne front_to_back_db.</translation>
    </message>
    <message>
      <source>For sites with no value in the column gain_dbi. Unless set, it is the pattern's own, or 0.</source>
      <translation>Pour les sites sans valeur dans la colonne gain_dbi. Par défaut, celui du diagramme, ou 0.</translation>
    </message>
    <message>
      <source>For sites with no value in the column h_beamwidth_deg.</source>
      <translation>Pour les sites sans valeur dans la colonne h_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column height_m.</source>
      <translation>Pour les sites sans valeur dans la colonne height_m.</translation>
    </message>
    <message>
      <source>For sites with no value in the column loss_db.</source>
      <translation>Pour les sites sans valeur dans la colonne loss_db.</translation>
    </message>
    <message>
      <source>For sites with no value in the column polarization.</source>
      <translation>Pour les sites sans valeur dans la colonne polarization.</translation>
    </message>
    <message>
      <source>For sites with no value in the column v_beamwidth_deg.</source>
      <translation>Pour les sites sans valeur dans la colonne v_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column vswr.</source>
      <translation>Pour les sites sans valeur dans la colonne vswr.</translation>
    </message>
    <message>
      <source>For the built-in patterns that it shapes, such as sector.</source>
      <translation>Pour les diagrammes intégrés dont la forme en dépend, tels que sector.</translation>
    </message>
    <message>
      <source>For the chart and the report.</source>
      <translation>Pour le graphique et le rapport.</translation>
    </message>
    <message>
      <source>For the diffraction loss alone, without troposcatter.</source>
      <translation>Pour le seul affaiblissement par diffraction, sans diffusion troposphérique.</translation>
    </message>
    <message>
      <source>For the field strength.</source>
      <translation>Pour l'intensité de champ.</translation>
    </message>
    <message>
      <source>For the ground wave, from 10 kHz to 30 MHz.</source>
      <translation>Pour l'onde de sol, de 10 kHz à 30 MHz.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {sites}, {text}.</source>
      <translation>Pour {count:,} {sites} sur {total:,}, {text}.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {sites}, {text}: {names}.</source>
      <translation>Pour {count:,} sur {total:,} {sites}, {text} : {names}.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {total:link|links}, {warning}.</source>
      <translation>Pour {count:,} {count:liaison|liaisons} sur {total:,}, {warning}.</translation>
    </message>
    <message>
      <source>For {count:,} {count:cell|cells}, {warning}.</source>
      <translation>Pour {count:,} {count:cellule|cellules}, {warning}.</translation>
    </message>
    <message>
      <source>For {sum:,} {sum:point|points} of {curve}, {warning}.</source>
      <translation>Pour {sum:,} {sum:point|points} de {curve}, {warning}.</translation>
    </message>
    <message>
      <source>For {table}, {error}. Give one such as EPSG:32633.</source>
      <translation>Pour {table}, {error}. Indiquez-en un tel que EPSG:32633.</translation>
    </message>
    <message>
      <source>Forms</source>
      <translation>Formes</translation>
    </message>
    <message>
      <source>Free space</source>
      <translation>Espace libre</translation>
    </message>
    <message>
      <source>Free space (free-space)</source>
      <translation>Espace libre (free-space)</translation>
    </message>
    <message>
      <source>Frequencies (MHz)</source>
      <translation>Fréquences (MHz)</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Fréquence</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Fréquence (MHz)</translation>
    </message>
    <message>
      <source>Fresh water: ε 81, σ 0.01 S/m</source>
      <translation>Eau douce : ε 81, σ 0.01 S/m</translation>
    </message>
    <message>
      <source>Fresnel footprints</source>
      <translation>Emprises de Fresnel</translation>
    </message>
    <message>
      <source>Fresnel zone</source>
      <translation>Zone de Fresnel</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Depuis un fichier…</translation>
    </message>
    <message>
      <source>From coverage, network or another study.</source>
      <translation>Issu de coverage, de network ou d'une autre étude.</translation>
    </message>
    <message>
      <source>From the .lrp file: {items}.</source>
      <translation>D'après le fichier .lrp : {items}.</translation>
    </message>
    <message>
      <source>From the mobile to its best server, in dB.</source>
      <translation>Du mobile vers son meilleur serveur, en dB.</translation>
    </message>
    <message>
      <source>From {tx} to {rx}: {km:,.0f} km, setting out at {azimuth_deg:.0f}°</source>
      <translation>De {tx} à {rx} : {km:,.0f} km, azimut de départ {azimuth_deg:.0f}°</translation>
    </message>
    <message>
      <source>Front-to-back ratio (dB)</source>
      <translation>Rapport avant-arrière (dB)</translation>
    </message>
    <message>
      <source>GDAL gave no reason</source>
      <translation>GDAL n'a donné aucune raison</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Gain</translation>
    </message>
    <message>
      <source>Gained</source>
      <translation>Gagné</translation>
    </message>
    <message>
      <source>Gained and lost</source>
      <translation>Gains et pertes</translation>
    </message>
    <message>
      <source>Gaps in the DEM</source>
      <translation>Lacunes du MNT</translation>
    </message>
    <message>
      <source>Gases</source>
      <translation>Gaz</translation>
    </message>
    <message>
      <source>Geoclimatic factor</source>
      <translation>Facteur géoclimatique</translation>
    </message>
    <message>
      <source>Geoclimatic factor (log10 K)</source>
      <translation>Facteur géoclimatique (log10 K)</translation>
    </message>
    <message>
      <source>German, Spanish and French texts are machine-translated.</source>
      <translation>Les textes allemands, espagnols et français sont traduits automatiquement.</translation>
    </message>
    <message>
      <source>Give RECEIVERS to serve, TRANSMITTERS to choose from, or both.</source>
      <translation>Indiquez RECEIVERS à desservir, TRANSMITTERS parmi lesquels choisir, ou les deux.</translation>
    </message>
    <message>
      <source>Give a Maidenhead locator, such as JN58td.</source>
      <translation>Indiquez un locator Maidenhead, tel que JN58td.</translation>
    </message>
    <message>
      <source>Give a channel from 2 to 69.</source>
      <translation>Indiquez un canal de 2 à 69.</translation>
    </message>
    <message>
      <source>Give a number</source>
      <translation>Indiquez un nombre</translation>
    </message>
    <message>
      <source>Give a number above {least:g}</source>
      <translation>Indiquez un nombre supérieur à {least:g}</translation>
    </message>
    <message>
      <source>Give a number alone.</source>
      <translation>Indiquez seulement un nombre.</translation>
    </message>
    <message>
      <source>Give a number from {least:g} to under {most:g}</source>
      <translation>Indiquez un nombre supérieur ou égal à {least:g} et inférieur à {most:g}</translation>
    </message>
    <message>
      <source>Give a number of {least:g} or more</source>
      <translation>Indiquez un nombre supérieur ou égal à {least:g}</translation>
    </message>
    <message>
      <source>Give a number.</source>
      <translation>Indiquez un nombre.</translation>
    </message>
    <message>
      <source>Give a power above 0.</source>
      <translation>Indiquez une puissance supérieure à 0.</translation>
    </message>
    <message>
      <source>Give a sensitivity or a threshold to see the area that is served.</source>
      <translation>Indiquez une sensibilité ou un seuil pour voir la surface desservie.</translation>
    </message>
    <message>
      <source>Give both coordinates, such as 44.27, -71.31 or 44°16'N 71°18'W.</source>
      <translation>Indiquez les deux coordonnées, telles que 44.27, -71.31 ou 44°16'N 71°18'W.</translation>
    </message>
    <message>
      <source>Give degrees, such as -71.5033 or 71°30'12"W.</source>
      <translation>Indiquez des degrés, tels que -71.5033 ou 71°30'12"W.</translation>
    </message>
    <message>
      <source>Give single numbers, not arrays.</source>
      <translation>Indiquez des nombres simples, pas des tableaux.</translation>
    </message>
    <message>
      <source>Give the frequency in MHz.</source>
      <translation>Indiquez la fréquence en MHz.</translation>
    </message>
    <message>
      <source>Give the power in one of its forms.</source>
      <translation>Indiquez la puissance sous l'une de ses formes.</translation>
    </message>
    <message>
      <source>Give {least:,g} to {most:,g}, or check its unit.</source>
      <translation>Indiquez de {least:,g} à {most:,g}, ou vérifiez son unité.</translation>
    </message>
    <message>
      <source>Good land: ε 25, σ 0.02 S/m</source>
      <translation>Sol bon conducteur : ε 25, σ 0.02 S/m</translation>
    </message>
    <message>
      <source>Google Earth overlay</source>
      <translation>Superposition pour Google Earth</translation>
    </message>
    <message>
      <source>Grass</source>
      <translation>Prairie</translation>
    </message>
    <message>
      <source>Greatest path loss (dB)</source>
      <translation>Affaiblissement de trajet maximal (dB)</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Sol</translation>
    </message>
    <message>
      <source>Ground above sea level</source>
      <translation>Altitude du sol</translation>
    </message>
    <message>
      <source>Ground conductivity (S/m)</source>
      <translation>Conductivité du sol (S/m)</translation>
    </message>
    <message>
      <source>Ground permittivity (relative)</source>
      <translation>Permittivité du sol (relative)</translation>
    </message>
    <message>
      <source>Ground reflection</source>
      <translation>Réflexion sur le sol</translation>
    </message>
    <message>
      <source>HF coefficients</source>
      <translation>Coefficients HF</translation>
    </message>
    <message>
      <source>HF sky wave</source>
      <translation>Onde ionosphérique HF</translation>
    </message>
    <message>
      <source>HOUR_UTC is missing. A map is for one hour, from 0 to 23.</source>
      <translation>HOUR_UTC manque. Une carte vaut pour une seule heure, de 0 à 23.</translation>
    </message>
    <message>
      <source>Half-wave dipole</source>
      <translation>Dipôle demi-onde</translation>
    </message>
    <message>
      <source>Hata's formula gives less than free space, which is taken instead</source>
      <translation>la formule de Hata donne moins que l'espace libre, qui est retenu à sa place</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <source>Height above</source>
      <translation>Hauteur depuis</translation>
    </message>
    <message>
      <source>Height gain: dense urban, 20 m</source>
      <translation>Gain de hauteur : urbain dense, 20 m</translation>
    </message>
    <message>
      <source>Height gain: open, 10 m</source>
      <translation>Gain de hauteur : dégagé, 10 m</translation>
    </message>
    <message>
      <source>Height gain: suburban, 10 m</source>
      <translation>Gain de hauteur : suburbain, 10 m</translation>
    </message>
    <message>
      <source>Height gain: urban, 15 m</source>
      <translation>Gain de hauteur : urbain, 15 m</translation>
    </message>
    <message>
      <source>Height needed, the other end unchanged</source>
      <translation>Hauteur requise, l'autre extrémité inchangée</translation>
    </message>
    <message>
      <source>Height of footprints that state none (m)</source>
      <translation>Hauteur des emprises qui n'en indiquent pas (m)</translation>
    </message>
    <message>
      <source>Height of trees (m)</source>
      <translation>Hauteur des arbres (m)</translation>
    </message>
    <message>
      <source>Heights come from Copernicus and land cover from ESA WorldCover, as they are needed. The base map is OpenStreetMap.</source>
      <translation>Les altitudes proviennent de Copernicus et l'occupation du sol d'ESA WorldCover, au fil des besoins. Le fond de carte est OpenStreetMap.</translation>
    </message>
    <message>
      <source>Heights of footprints that state no unit are metres.</source>
      <translation>Les hauteurs des emprises qui n'indiquent pas d'unité sont en mètres.</translation>
    </message>
    <message>
      <source>Holds your download of the ITU's HF coefficients. Unless set, it is the provider's setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.</source>
      <translation>Contient les coefficients HF de l'UIT que vous avez téléchargés. Par défaut, le réglage du fournisseur dans QGIS, sinon la variable d'environnement RADIOPATH_ITU_DATA.</translation>
    </message>
    <message>
      <source>Holds your downloads of the ITU's curves and maps, as ZIPs or unpacked. It may also name one such file. Unless set, it is the provider's setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.</source>
      <translation>Contient les courbes et les cartes de l'UIT que vous avez téléchargées, en ZIP ou décompressées. Peut aussi désigner l'un de ces fichiers. Par défaut, le réglage du fournisseur dans QGIS, sinon la variable d'environnement RADIOPATH_ITU_DATA.</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Horizontale</translation>
    </message>
    <message>
      <source>Horizontal beamwidth (degrees)</source>
      <translation>Ouverture horizontale (degrés)</translation>
    </message>
    <message>
      <source>Horizontal, from above, at {level_deg:g}° elevation</source>
      <translation>Horizontale, vue de dessus, à {level_deg:g}° d'élévation</translation>
    </message>
    <message>
      <source>Hour (UTC)</source>
      <translation>Heure (UTC)</translation>
    </message>
    <message>
      <source>Hour of the map (UTC)</source>
      <translation>Heure de la carte (UTC)</translation>
    </message>
    <message>
      <source>How far an end may move.</source>
      <translation>De combien une extrémité peut se déplacer.</translation>
    </message>
    <message>
      <source>How far the terrain reaches from each site.</source>
      <translation>Jusqu'où le terrain s'étend autour de chaque site.</translation>
    </message>
    <message>
      <source>How far two antennas see each other over a smooth Earth, in metres.</source>
      <translation>La distance à laquelle deux antennes se voient sur une Terre lisse, en mètres.</translation>
    </message>
    <message>
      <source>How large the target looks to the radar.</source>
      <translation>La taille apparente de la cible pour le radar.</translation>
    </message>
    <message>
      <source>How many points a mast in each cell would serve.</source>
      <translation>Combien de points un mât desservirait depuis chaque cellule.</translation>
    </message>
    <message>
      <source>How many processor cores to use; all unless set. The result is the same.</source>
      <translation>Le nombre de cœurs de processeur à utiliser ; tous par défaut. Le résultat est le même.</translation>
    </message>
    <message>
      <source>How many reach THRESHOLD.</source>
      <translation>Combien atteignent THRESHOLD.</translation>
    </message>
    <message>
      <source>How the loss of a path is worked out from its profile.</source>
      <translation>Comment l'affaiblissement d'un trajet est calculé d'après son profil.</translation>
    </message>
    <message>
      <source>How the profiles of the cells are taken. The log and the output's metadata name it.</source>
      <translation>Comment les profils des cellules sont obtenus. Le journal et les métadonnées de la sortie l'indiquent.</translation>
    </message>
    <message>
      <source>How to install {libraries}</source>
      <translation>Comment installer {libraries}</translation>
    </message>
    <message>
      <source>I/N</source>
      <translation>I/N</translation>
    </message>
    <message>
      <source>INPUT has no cell with a value. Choose another raster or band.</source>
      <translation>INPUT n'a aucune cellule avec une valeur. Choisissez un autre raster ou une autre bande.</translation>
    </message>
    <message>
      <source>INPUT has no value for part of the area, people or addresses of these zones: {zones}. That part counts as not covered. To judge it, compute a larger raster.</source>
      <translation>INPUT n'a pas de valeur pour une partie de la surface, des habitants ou des adresses de ces zones : {zones}. Cette partie compte comme non couverte. Pour l'évaluer, calculez un raster plus grand.</translation>
    </message>
    <message>
      <source>INPUT states no unit, so that of THRESHOLDS cannot be checked.</source>
      <translation>INPUT n'indique pas d'unité ; celle de THRESHOLDS ne peut donc pas être vérifiée.</translation>
    </message>
    <message>
      <source>ITU data</source>
      <translation>Données de l'UIT</translation>
    </message>
    <message>
      <source>ITU-R P.1546</source>
      <translation>UIT-R P.1546</translation>
    </message>
    <message>
      <source>ITU-R P.1546 (p1546)</source>
      <translation>UIT-R P.1546 (p1546)</translation>
    </message>
    <message>
      <source>ITU-R P.1812</source>
      <translation>UIT-R P.1812</translation>
    </message>
    <message>
      <source>ITU-R P.1812 (p1812)</source>
      <translation>UIT-R P.1812 (p1812)</translation>
    </message>
    <message>
      <source>ITU-R P.2001 wide range</source>
      <translation>UIT-R P.2001, large portée</translation>
    </message>
    <message>
      <source>ITU-R P.2001 wide range (p2001)</source>
      <translation>UIT-R P.2001, large portée (p2001)</translation>
    </message>
    <message>
      <source>ITU-R P.368 ground wave</source>
      <translation>UIT-R P.368, onde de sol</translation>
    </message>
    <message>
      <source>ITU-R P.368 ground wave (p368)</source>
      <translation>UIT-R P.368, onde de sol (p368)</translation>
    </message>
    <message>
      <source>ITU-R P.452 interference</source>
      <translation>UIT-R P.452, brouillage</translation>
    </message>
    <message>
      <source>ITU-R P.452 interference (p452)</source>
      <translation>UIT-R P.452, brouillage (p452)</translation>
    </message>
    <message>
      <source>ITU-R P.526 delta-Bullington diffraction</source>
      <translation>UIT-R P.526, diffraction delta-Bullington</translation>
    </message>
    <message>
      <source>ITU-R P.526 delta-Bullington diffraction (p526)</source>
      <translation>UIT-R P.526, diffraction delta-Bullington (p526)</translation>
    </message>
    <message>
      <source>ITU-R P.530 and P.526, with troposcatter</source>
      <translation>UIT-R P.530 et P.526, avec diffusion troposphérique</translation>
    </message>
    <message>
      <source>ITU-R P.530 and P.526, with troposcatter (p530-p526)</source>
      <translation>UIT-R P.530 et P.526, avec diffusion troposphérique (p530-p526)</translation>
    </message>
    <message>
      <source>ITU-R P.530 asks 0 over a single obstacle, 0.3 over an extended one, and 0.6 on tropical paths over about 30 km.</source>
      <translation>L'UIT-R P.530 demande 0 sur un obstacle isolé, 0.3 sur un obstacle étendu et 0.6 sur les trajets tropicaux de plus de 30 km environ.</translation>
    </message>
    <message>
      <source>ITU-R P.530 diffraction</source>
      <translation>UIT-R P.530, diffraction</translation>
    </message>
    <message>
      <source>ITU-R P.530 diffraction (p530)</source>
      <translation>UIT-R P.530, diffraction (p530)</translation>
    </message>
    <message>
      <source>ITU-R P.530, from {file}</source>
      <translation>UIT-R P.530, d'après {file}</translation>
    </message>
    <message>
      <source>ITU-R P.837, from {file}</source>
      <translation>UIT-R P.837, d'après {file}</translation>
    </message>
    <message>
      <source>ITU-R P.837-7, from the package itur</source>
      <translation>UIT-R P.837-7, d'après le paquet itur</translation>
    </message>
    <message>
      <source>ITU_MAPS needs DN50.txt and N050.txt. Download the ZIP that comes with Recommendation ITU-R P.1812 or P.452 from https://www.itu.int/rec/R-REC-P.1812, and put it in a folder.</source>
      <translation>ITU_MAPS exige DN50.txt et N050.txt. Téléchargez le ZIP joint à la Recommandation UIT-R P.1812 ou P.452 sur https://www.itu.int/rec/R-REC-P.1812 et placez-le dans un dossier.</translation>
    </message>
    <message>
      <source>ITU_MAPS needs the path's middle. Set latitude_deg and longitude_deg.</source>
      <translation>ITU_MAPS exige le milieu du trajet. Renseignez latitude_deg et longitude_deg.</translation>
    </message>
    <message>
      <source>If it is empty, a preset gives it: {values}.</source>
      <translation>Si le champ est vide, un préréglage le remplit : {values}.</translation>
    </message>
    <message>
      <source>If they are a map's coordinates, set SITES_CRS. If they are packed as DDMMSS, map them as lon_dms and lat_dms in {key}.</source>
      <translation>Si ce sont des coordonnées projetées, renseignez SITES_CRS. Si elles sont au format DDMMSS, associez-les à lon_dms et lat_dms dans {key}.</translation>
    </message>
    <message>
      <source>Import sites</source>
      <translation>Importer des sites</translation>
    </message>
    <message>
      <source>In all, {count:,} {role} have no result.</source>
      <translation>Au total, {count:,} {role} sont sans résultat.</translation>
    </message>
    <message>
      <source>In dB, the best over all radars.</source>
      <translation>En dB, la meilleure de tous les radars.</translation>
    </message>
    <message>
      <source>In order, with what each adds.</source>
      <translation>Dans l'ordre, avec l'apport de chacun.</translation>
    </message>
    <message>
      <source>In place of RX_HEIGHT_M, for a choice by area. Higher ground does not count.</source>
      <translation>À la place de RX_HEIGHT_M, pour un choix par surface. Le terrain plus élevé ne compte pas.</translation>
    </message>
    <message>
      <source>In place of RX_HEIGHT_M. Cells whose ground is higher have no result.</source>
      <translation>À la place de RX_HEIGHT_M. Les cellules dont le sol est plus haut sont sans résultat.</translation>
    </message>
    <message>
      <source>In place of SITES. In QGIS, draw it on the map. Elsewhere, give its west, south, east and north in degrees, as in -84.4,36.4,-84.0,36.7.</source>
      <translation>À la place de SITES. Dans QGIS, dessinez-la sur la carte. Ailleurs, indiquez ses limites ouest, sud, est et nord en degrés, par exemple -84.4,36.4,-84.0,36.7.</translation>
    </message>
    <message>
      <source>In place of TRANSMITTERS. Click it on the map, or give its longitude and latitude, as in -84.23,36.49.</source>
      <translation>À la place de TRANSMITTERS. Cliquez sur la carte, ou indiquez sa longitude et sa latitude, par exemple -84.23,36.49.</translation>
    </message>
    <message>
      <source>In the .lrp file of {table}, {error}</source>
      <translation>Dans le fichier .lrp de {table}, {error}</translation>
    </message>
    <message>
      <source>In the cells of the map, and for candidates with no value in the column height_m.</source>
      <translation>Dans les cellules de la carte, et pour les candidats sans valeur dans la colonne height_m.</translation>
    </message>
    <message>
      <source>In the raster's unit, as in 54 66, or -95 dBm. Path losses and heights count below theirs.</source>
      <translation>Dans l'unité du raster, par exemple 54 66 ou -95 dBm. Les affaiblissements et les hauteurs comptent sous le seuil.</translation>
    </message>
    <message>
      <source>In the unit of QUANTITY.</source>
      <translation>Dans l'unité de QUANTITY.</translation>
    </message>
    <message>
      <source>In the worst month</source>
      <translation>Pendant le mois le plus défavorable</translation>
    </message>
    <message>
      <source>In {key}, {lower} is wholly hidden by what comes before it, such as {upper}. Where rasters overlap, the first with data wins. For both to count, merge them by their maximum.</source>
      <translation>Dans {key}, {lower} est entièrement masqué par ce qui le précède, tel que {upper}. Là où des rasters se recouvrent, le premier qui a des données l'emporte. Pour que les deux comptent, fusionnez-les en gardant leur maximum.</translation>
    </message>
    <message>
      <source>In {name}, every row has {count} cells under {count2} {count2:heading|headings}, and the last is empty. Check that no decimal comma has split a number.</source>
      <translation>Dans {name}, chaque ligne a {count} cellules sous {count2} {count2:en-tête|en-têtes}, et la dernière est vide. Vérifiez qu'aucune virgule décimale n'a scindé un nombre.</translation>
    </message>
    <message>
      <source>In {name}, {rows} {short:has|have} too few cells for the {count} headings. The last columns are taken as blank; check that no cell before them is missing.</source>
      <translation>Dans {name}, {rows} {short:a|ont} trop peu de cellules pour les {count} en-têtes. Les dernières colonnes sont considérées comme vides ; vérifiez qu'aucune cellule ne manque avant elles.</translation>
    </message>
    <message>
      <source>In {path}: {error}</source>
      <translation>Dans {path} : {error}</translation>
    </message>
    <message>
      <source>In {table}, the column {name!r} is read with the latitude first. To say which comes first, map it as lat_lon or lon_lat in {key}.</source>
      <translation>Dans {table}, la colonne {name!r} est lue avec la latitude en premier. Pour préciser l'ordre, associez-la à lat_lon ou lon_lat dans {key}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} of {total:,} {total:footprint|footprints} {count:has|have} no height: {names}.</source>
      <translation>Dans {table}, {count:,} {count:emprise|emprises} sur {total:,} {count:n'a|n'ont} pas de hauteur : {names}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} {count:footprint has|footprints have} a height or levels that cannot be read: {names}.</source>
      <translation>Dans {table}, {count:,} {count:emprise a|emprises ont} une hauteur ou un nombre de niveaux illisible : {names}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} {count:row is not a readable polygon|rows are not readable polygons}, and {count:is|are} left out: {names}.</source>
      <translation>Dans {table}, {count:,} {count:ligne n'est pas un polygone lisible|lignes ne sont pas des polygones lisibles}, et {count:est omise|sont omises} : {names}.</translation>
    </message>
    <message>
      <source>In {table}, {names} {count:is|are} not understood and not used, but could hold the missing {values}. Map {count:it|them} in {key}, or put {pairs} there if no column holds that.</source>
      <translation>Dans {table}, {names} {count:n'est ni reconnue ni utilisée|ne sont ni reconnues ni utilisées}, mais {count:pourrait|pourraient} contenir la valeur manquante de {values}. {count:Associez-la|Associez-les} dans {key}, ou mettez-y {pairs} si aucune colonne ne contient cette valeur.</translation>
    </message>
    <message>
      <source>In {table}, {names} {count:is|are} not understood and not used. Map {count:it|them} in {key}.</source>
      <translation>Dans {table}, {names} {count:n'est ni reconnue ni utilisée|ne sont ni reconnues ni utilisées}. {count:Associez-la|Associez-les} dans {key}.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:has|have} no minutes or seconds in {names}. A blank is read as 0, which may put the site kilometres off. Fill it in, even if it is 0.</source>
      <translation>Dans {table}, {rows} {count:n'a|n'ont} pas de minutes ou de secondes dans {names}. Une cellule vide est lue comme 0, ce qui peut décaler le site de plusieurs kilomètres. Remplissez-la, même si la valeur est 0.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is a disabled unit|are disabled units}, and {count:is|are} skipped. Set Enabled to 1 to use {count:it|them}.</source>
      <translation>Dans {table}, {rows} {count:est une station désactivée|sont des stations désactivées}, qui {count:est ignorée|sont ignorées}. Mettez Enabled à 1 pour {count:l'utiliser|les utiliser}.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is|are} commented out, and {count:is|are} skipped.</source>
      <translation>Dans {table}, {rows} {count:est|sont} en commentaire et {count:est ignorée|sont ignorées}.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is|are} put in the middle of the locator's square, which may be kilometres from the site. Give coordinates, or a locator of 10 characters.</source>
      <translation>Dans {table}, {rows} {count:est placée|sont placées} au centre du carré du locator, qui peut être à des kilomètres du site. Indiquez des coordonnées ou un locator de 10 caractères.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:starts|start} with # and a number, and {count:is read as a site|are read as sites}. To comment a row out, start it with ##.</source>
      <translation>Dans {table}, {rows} {count:commence|commencent} par # et un nombre, et {count:est lue comme un site|sont lues comme des sites}. Pour mettre une ligne en commentaire, commencez-la par ##.</translation>
    </message>
    <message>
      <source>Inside QGIS, give {path} to the Processing algorithm as a layer.</source>
      <translation>Dans QGIS, donnez {path} à l'algorithme de traitement sous forme de couche.</translation>
    </message>
    <message>
      <source>Inside QGIS, write {path} with the Processing algorithm.</source>
      <translation>Dans QGIS, écrivez {path} avec l'algorithme de traitement.</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Brouillage</translation>
    </message>
    <message>
      <source>Interference from other transmitters is left out.</source>
      <translation>Le brouillage par d'autres émetteurs est omis.</translation>
    </message>
    <message>
      <source>It counts beside a transmitter power, and not beside a radiated one.</source>
      <translation>Cette valeur compte avec une puissance d'émetteur, mais pas avec une puissance rayonnée.</translation>
    </message>
    <message>
      <source>It counts where TERMINAL_CLUTTER is suburban, urban or dense-urban.</source>
      <translation>Cette valeur compte si TERMINAL_CLUTTER vaut suburban, urban ou dense-urban.</translation>
    </message>
    <message>
      <source>It finds other raster tiles under the same names.</source>
      <translation>Il trouve d'autres tuiles raster sous les mêmes noms.</translation>
    </message>
    <message>
      <source>It gives the threshold, in any quantity, unless THRESHOLD is set.</source>
      <translation>Elle donne le seuil, quelle que soit la grandeur, sauf si THRESHOLD est renseigné.</translation>
    </message>
    <message>
      <source>It has both a minus sign and a letter. Keep one.</source>
      <translation>La valeur a à la fois un signe moins et une lettre. N'en gardez qu'un.</translation>
    </message>
    <message>
      <source>It has no unit.</source>
      <translation>L'unité manque.</translation>
    </message>
    <message>
      <source>It is visible</source>
      <translation>il est visible</translation>
    </message>
    <message>
      <source>It keeps {items}.</source>
      <translation>Il conserve {items}.</translation>
    </message>
    <message>
      <source>It sets a dipole upright or level, and chooses among a file's patterns.</source>
      <translation>Elle place un dipôle à la verticale ou à l'horizontale, et choisit parmi les diagrammes d'un fichier.</translation>
    </message>
    <message>
      <source>It sets how the loss varies over the year. The program and Python also take Longley-Rice's numbers, 1 to 7.</source>
      <translation>Il détermine comment l'affaiblissement varie au cours de l'année. Le programme et Python acceptent aussi les numéros de Longley-Rice, de 1 à 7.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with its longitude and latitude swapped.</source>
      <translation>Il serait sur le MNT si sa longitude et sa latitude étaient inversées.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with the sign of its latitude changed.</source>
      <translation>Il serait sur le MNT si le signe de sa latitude était changé.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with the sign of its longitude changed; if west is positive, map the column as lon_west.</source>
      <translation>Il serait sur le MNT si le signe de sa longitude était changé ; si l'ouest est positif, associez la colonne à lon_west.</translation>
    </message>
    <message>
      <source>Its letter belongs to the other coordinate. Swap the two columns.</source>
      <translation>Sa lettre appartient à l'autre coordonnée. Inversez les deux colonnes.</translation>
    </message>
    <message>
      <source>Its loss is corrected by a calibration, which was fitted to measurements.</source>
      <translation>Son affaiblissement est corrigé par une calibration ajustée sur des mesures.</translation>
    </message>
    <message>
      <source>Its loss leaves out the hills along the path.</source>
      <translation>Son affaiblissement omet le relief le long du trajet.</translation>
    </message>
    <message>
      <source>Its minutes or seconds are out of range. {remedy}</source>
      <translation>Ses minutes ou ses secondes sont hors limites. {remedy}</translation>
    </message>
    <message>
      <source>Its minutes or seconds have a sign. Put it on the degrees.</source>
      <translation>Ses minutes ou secondes ont un signe. Mettez-le sur les degrés.</translation>
    </message>
    <message>
      <source>Its name, for receivers with none in the column wanted. Unless set, it is the strongest.</source>
      <translation>Son nom, pour les récepteurs qui n'en ont pas dans la colonne wanted. Par défaut, le plus fort.</translation>
    </message>
    <message>
      <source>Its path is clear</source>
      <translation>son trajet est dégagé</translation>
    </message>
    <message>
      <source>Its path loss is low enough</source>
      <translation>son affaiblissement de trajet est assez faible</translation>
    </message>
    <message>
      <source>Its separator may mark decimals or thousands. Set DECIMAL_MARK.</source>
      <translation>Son séparateur peut marquer les décimales ou les milliers. Renseignez DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>Its unit {unit!r} is unclear.</source>
      <translation>Son unité {unit!r} est ambiguë.</translation>
    </message>
    <message>
      <source>Its unit {unit!r} is unknown. Map the column in {key}.</source>
      <translation>Son unité {unit!r} est inconnue. Associez la colonne dans {key}.</translation>
    </message>
    <message>
      <source>January is 1.</source>
      <translation>Janvier correspond à 1.</translation>
    </message>
    <message>
      <source>Just these, with spaces between them, in place of FROM_KM to TO_KM.</source>
      <translation>Seulement celles-ci, séparées par des espaces, au lieu de FROM_KM à TO_KM.</translation>
    </message>
    <message>
      <source>Keep the map</source>
      <translation>Garder la carte</translation>
    </message>
    <message>
      <source>Keep…</source>
      <translation>Garder…</translation>
    </message>
    <message>
      <source>Kept</source>
      <translation>Conservé</translation>
    </message>
    <message>
      <source>LINES and PAIRS say themselves what is linked. Leave PAIRING as it is.</source>
      <translation>LINES et PAIRS indiquent déjà ce qui est relié. Laissez PAIRING tel quel.</translation>
    </message>
    <message>
      <source>LINES stands in place of {given}. Give one or the other.</source>
      <translation>LINES remplace {given}. Indiquez l'un ou l'autre.</translation>
    </message>
    <message>
      <source>LOCATION_PERCENT has no effect, as the receiver is at sea</source>
      <translation>LOCATION_PERCENT est sans effet, car le récepteur est en mer</translation>
    </message>
    <message>
      <source>LOCATION_PERCENT has no effect, as the receiver is at sea or 10 m above the clutter</source>
      <translation>LOCATION_PERCENT est sans effet, car le récepteur est en mer ou à 10 m au-dessus du sursol</translation>
    </message>
    <message>
      <source>LTE, 800 MHz</source>
      <translation>LTE, 800 MHz</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Occupation du sol</translation>
    </message>
    <message>
      <source>Land mobile radio</source>
      <translation>Radio mobile terrestre</translation>
    </message>
    <message>
      <source>Land-cover classes are given, but no raster of them. Set LAND_COVER.</source>
      <translation>Des classes d'occupation du sol sont données, mais pas leur raster. Renseignez LAND_COVER.</translation>
    </message>
    <message>
      <source>Latitude (degrees)</source>
      <translation>Latitude (degrés)</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>Latitude, longitude</translation>
    </message>
    <message>
      <source>Least clear height</source>
      <translation>Hauteur minimale dégagée</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Hauteur minimale visible</translation>
    </message>
    <message>
      <source>Left circular</source>
      <translation>Circulaire gauche</translation>
    </message>
    <message>
      <source>Left out as hillshades, previews, masks or results: {names}. To use one of them, name the file itself.</source>
      <translation>Écartés comme ombrages, aperçus, masques ou résultats : {names}. Pour utiliser l'un d'eux, indiquez le fichier lui-même.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Légende</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <source>Level land</source>
      <translation>Terrain plat</translation>
    </message>
    <message>
      <source>Level of the best server</source>
      <translation>Niveau du meilleur serveur</translation>
    </message>
    <message>
      <source>Likewise, for the ITU's maps.</source>
      <translation>De même, pour les cartes de l'UIT.</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Visibilité directe</translation>
    </message>
    <message>
      <source>Line-of-sight areas</source>
      <translation>Zones de visibilité directe</translation>
    </message>
    <message>
      <source>Lines, in place of sites</source>
      <translation>Lignes, à la place des sites</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Liaison</translation>
    </message>
    <message>
      <source>Link stretches</source>
      <translation>Tronçons des liaisons</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Liaisons</translation>
    </message>
    <message>
      <source>Links that pass</source>
      <translation>Liaisons conformes</translation>
    </message>
    <message>
      <source>Links without a result</source>
      <translation>Liaisons sans résultat</translation>
    </message>
    <message>
      <source>Links: {verdicts}.</source>
      <translation>Liaisons : {verdicts}.</translation>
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
      <translation>Variabilité spatiale (dB)</translation>
    </message>
    <message>
      <source>Locations</source>
      <translation>Emplacements</translation>
    </message>
    <message>
      <source>Locations (%)</source>
      <translation>Emplacements (%)</translation>
    </message>
    <message>
      <source>Locations for the clutter loss (%)</source>
      <translation>Emplacements pour l'affaiblissement dû au sursol (%)</translation>
    </message>
    <message>
      <source>Locations for the entry loss (%)</source>
      <translation>Emplacements pour l'affaiblissement de pénétration (%)</translation>
    </message>
    <message>
      <source>Longer pairs are left out.</source>
      <translation>Les paires plus éloignées sont omises.</translation>
    </message>
    <message>
      <source>Longest distance (km)</source>
      <translation>Distance maximale (km)</translation>
    </message>
    <message>
      <source>Longest link (km)</source>
      <translation>Liaison la plus longue (km)</translation>
    </message>
    <message>
      <source>Longitude (degrees)</source>
      <translation>Longitude (degrés)</translation>
    </message>
    <message>
      <source>Longitude and latitude, as in -84.14,36.56.</source>
      <translation>Longitude et latitude, par exemple -84.14,36.56.</translation>
    </message>
    <message>
      <source>Longitude and latitude, as in -84.23,36.49.</source>
      <translation>Longitude et latitude, par exemple -84.23,36.49.</translation>
    </message>
    <message>
      <source>Longitude and latitude. The table and the chart need it.</source>
      <translation>Longitude et latitude. La table et le graphique en ont besoin.</translation>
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
      <translation>Longley-Rice et P.368 en déduisent leur courbure terrestre.</translation>
    </message>
    <message>
      <source>Longley-Rice is little tested outside 40 MHz to 10 GHz and masts of 1 to 1000 m</source>
      <translation>Longley-Rice est peu éprouvé hors de 40 MHz à 10 GHz et des mâts de 1 à 1000 m</translation>
    </message>
    <message>
      <source>Loss (dB)</source>
      <translation>Affaiblissement (dB)</translation>
    </message>
    <message>
      <source>Loss against distance</source>
      <translation>Affaiblissement selon la distance</translation>
    </message>
    <message>
      <source>Loss decided by</source>
      <translation>Affaiblissement déterminé par</translation>
    </message>
    <message>
      <source>Lost</source>
      <translation>Perdu</translation>
    </message>
    <message>
      <source>Low k for the clearance rules</source>
      <translation>k faible pour les règles de dégagement</translation>
    </message>
    <message>
      <source>MAX_LOSS_DB goes with CRITERION loss. Set both, or neither.</source>
      <translation>MAX_LOSS_DB va avec CRITERION loss. Renseignez les deux, ou aucun.</translation>
    </message>
    <message>
      <source>MODEL is ignored unless CRITERION is loss.</source>
      <translation>MODEL est ignoré sauf si CRITERION vaut loss.</translation>
    </message>
    <message>
      <source>Man-made noise</source>
      <translation>Bruit artificiel</translation>
    </message>
    <message>
      <source>Mangroves</source>
      <translation>Mangroves</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <source>Map after</source>
      <translation>Carte après</translation>
    </message>
    <message>
      <source>Map before</source>
      <translation>Carte avant</translation>
    </message>
    <message>
      <source>Maps any column, with its unit, as in height_ft=HAGL; erp_kw=Power.</source>
      <translation>Associe n'importe quelle colonne, avec son unité, par exemple height_ft=HAGL; erp_kw=Power.</translation>
    </message>
    <message>
      <source>Maps coverage, turns it into service areas, and gives the share of each zone that they cover.</source>
      <translation>Cartographie la couverture, la convertit en zones de service et donne la part de chaque zone qu'elles couvrent.</translation>
    </message>
    <message>
      <source>Maps field strength, received power, path loss or power density around transmitters. Each cell holds the strongest over all transmitters, for a receiver at its centre.</source>
      <translation>Cartographie le champ, la puissance reçue, l'affaiblissement de trajet ou la puissance surfacique autour des émetteurs. Chaque cellule contient le signal le plus fort de tous les émetteurs, pour un récepteur en son centre.</translation>
    </message>
    <message>
      <source>Maps the best server of many transmitters, its level, how many serve each cell, the SINR and the uplink margin.</source>
      <translation>Cartographie le meilleur serveur parmi de nombreux émetteurs, son niveau, le nombre de serveurs par cellule, le SINR et la marge en liaison montante.</translation>
    </message>
    <message>
      <source>Maps the difference between two maps of levels, and the area that is gained, lost and kept at a threshold. The maps may lie on different grids.</source>
      <translation>Cartographie la différence entre deux cartes de niveaux, et la surface gagnée, perdue et conservée pour un seuil. Les cartes peuvent être sur des grilles différentes.</translation>
    </message>
    <message>
      <source>Maps the margin by which the echo of a target exceeds a radar's threshold, by the two-way radar equation. Each target height is a band of the output.</source>
      <translation>Cartographie la marge dont l'écho d'une cible dépasse le seuil d'un radar, selon l'équation du radar. Chaque hauteur de cible est une bande de la sortie.</translation>
    </message>
    <message>
      <source>Maps where a receiver is blocked (0), sees a transmitter through an obstructed Fresnel zone (1), or has a clear path (2). Each cell holds the best over all transmitters.</source>
      <translation>Cartographie où un récepteur est masqué (0), voit un émetteur avec une zone de Fresnel obstruée (1) ou a un trajet dégagé (2). Chaque cellule contient la meilleure valeur de tous les émetteurs.</translation>
    </message>
    <message>
      <source>Margin (dB)</source>
      <translation>Marge (dB)</translation>
    </message>
    <message>
      <source>Marginal</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Marine VHF</source>
      <translation>VHF marine</translation>
    </message>
    <message>
      <source>Maritime subtropical (3)</source>
      <translation>Subtropical maritime (3)</translation>
    </message>
    <message>
      <source>Maritime temperate land (6)</source>
      <translation>Tempéré maritime, sur terre (6)</translation>
    </message>
    <message>
      <source>Maritime temperate sea (7)</source>
      <translation>Tempéré maritime, sur mer (7)</translation>
    </message>
    <message>
      <source>Mast height (m)</source>
      <translation>Hauteur du mât (m)</translation>
    </message>
    <message>
      <source>Mast needed, the other end unchanged</source>
      <translation>Mât requis, l'autre extrémité inchangée</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Mesures</translation>
    </message>
    <message>
      <source>Mechanical downtilt (degrees)</source>
      <translation>Tilt mécanique vers le bas (degrés)</translation>
    </message>
    <message>
      <source>Mesh: the transmitters among themselves, each pair once</source>
      <translation>Maillage : les émetteurs entre eux</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <source>Metres, km</source>
      <translation>Mètres, km</translation>
    </message>
    <message>
      <source>Microwave link, 11 GHz</source>
      <translation>Faisceau hertzien, 11 GHz</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Millimètres</translation>
    </message>
    <message>
      <source>Mode of variability (mdvar)</source>
      <translation>Mode de variabilité (mdvar)</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <source>Model and settings</source>
      <translation>Modèle et réglages</translation>
    </message>
    <message>
      <source>Models to compare with it</source>
      <translation>Modèles à lui comparer</translation>
    </message>
    <message>
      <source>Month (1 to 12)</source>
      <translation>Mois (1 à 12)</translation>
    </message>
    <message>
      <source>Month {month}, R12 {r12:g}, e.i.r.p. {eirp_dbw:.1f} dBW; {snr_db:g} dB needed in {bandwidth_hz:,g} Hz</source>
      <translation>Mois {month}, R12 {r12:g}, p.i.r.e. {eirp_dbw:.1f} dBW ; {snr_db:g} dB requis dans {bandwidth_hz:,g} Hz</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Plus</translation>
    </message>
    <message>
      <source>Moss and lichen</source>
      <translation>Mousses et lichens</translation>
    </message>
    <message>
      <source>Most of the DSM lies {depth_m:.0f} m or more under the DEM.</source>
      <translation>La majeure partie du MNS est à {depth_m:.0f} m ou plus sous le MNT.</translation>
    </message>
    <message>
      <source>Moves an end to the highest ground nearby.</source>
      <translation>Déplace une extrémité vers le point le plus haut à proximité.</translation>
    </message>
    <message>
      <source>Multipath fading needs both GEOCLIMATIC_LOG_K and DN75.</source>
      <translation>Les évanouissements par trajets multiples exigent à la fois GEOCLIMATIC_LOG_K et DN75.</translation>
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
      <translation>NOISE_FLOOR vaut {noise_floor:g}, et aucune mesure n'est plus forte. Indiquez-le dans l'unité des mesures ; pour un affaiblissement de trajet, indiquez l'affaiblissement maximal.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Name of the preset</source>
      <translation>Nom du préréglage</translation>
    </message>
    <message>
      <source>Name that folder in the option ITU_DATA, in the environment variable {variable}, or in QGIS under Settings &gt; Options &gt; Processing &gt; Providers &gt; RadioPath.</source>
      <translation>Indiquez ce dossier dans l'option ITU_DATA, dans la variable d'environnement {variable}, ou dans QGIS sous Préférences &gt; Options &gt; Traitement &gt; Fournisseurs &gt; RadioPath.</translation>
    </message>
    <message>
      <source>Named pairs</source>
      <translation>Paires nommées</translation>
    </message>
    <message>
      <source>Needed only for other columns or units, as in height_ft=HGT; levels=FLOORS.</source>
      <translation>Nécessaire seulement pour d'autres colonnes ou unités, par exemple height_ft=HGT; levels=FLOORS.</translation>
    </message>
    <message>
      <source>Needed only if a table leaves it open whether 1,234 or 1.234 is a thousand.</source>
      <translation>Nécessaire seulement si une table ne permet pas de savoir si 1,234 ou 1.234 désigne un millier.</translation>
    </message>
    <message>
      <source>Needed only if the field is not found by its name.</source>
      <translation>Nécessaire seulement si le champ n'est pas reconnu à son nom.</translation>
    </message>
    <message>
      <source>Needed with TX_POWER_FIELD, unless its name or its cells give the unit.</source>
      <translation>Nécessaire avec TX_POWER_FIELD, sauf si son nom ou ses cellules donnent l'unité.</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Réseau</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Non</translation>
    </message>
    <message>
      <source>No cell within RADIUS_KM has a result. Raise it, lower CELL_M, or raise the receivers.</source>
      <translation>Aucune cellule dans RADIUS_KM n'a de résultat. Augmentez-le, réduisez CELL_M ou surélevez les récepteurs.</translation>
    </message>
    <message>
      <source>No cell's centre is within RADIUS_KM. Lower CELL_DEG.</source>
      <translation>Aucune cellule n'a son centre dans RADIUS_KM. Réduisez CELL_DEG.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Pas de données</translation>
    </message>
    <message>
      <source>No folder is set. Name one under Settings &gt; Options &gt; Processing &gt; Providers.</source>
      <translation>Aucun dossier n'est défini. Indiquez-en un sous Préférences &gt; Options &gt; Traitement &gt; Fournisseurs.</translation>
    </message>
    <message>
      <source>No folder of ITU data is set.</source>
      <translation>Aucun dossier de données de l'UIT n'est défini.</translation>
    </message>
    <message>
      <source>No footprint in {table} has a height. Its columns are {names}. Name one with its unit in FOOTPRINT_COLUMNS, as in height_ft=HGT, or set FOOTPRINT_HEIGHT_M.</source>
      <translation>Aucune emprise de {table} n'a de hauteur. Ses colonnes sont {names}. Indiquez-en une avec son unité dans FOOTPRINT_COLUMNS, par exemple height_ft=HGT, ou renseignez FOOTPRINT_HEIGHT_M.</translation>
    </message>
    <message>
      <source>No installed font has all the letters of some names, so pictures show boxes in their place. Install a font for that script, such as one of the Noto family.</source>
      <translation>Aucune police installée ne contient tous les caractères de certains noms ; les images montrent donc des carrés à leur place. Installez une police pour cette écriture, par exemple de la famille Noto.</translation>
    </message>
    <message>
      <source>No measurement is a received power.</source>
      <translation>Aucune mesure n'est une puissance reçue.</translation>
    </message>
    <message>
      <source>No measurement reaches NOISE_FLOOR, so it changes nothing. Check that it is in the unit of the measurements.</source>
      <translation>Aucune mesure n'atteint NOISE_FLOOR, qui ne change donc rien. Vérifiez qu'il est dans l'unité des mesures.</translation>
    </message>
    <message>
      <source>No other candidate adds anything to the {rank} {rank:site|sites} chosen.</source>
      <translation>Aucun autre candidat n'apporte quoi que ce soit en plus de {rank} {rank:site retenu|sites retenus}.</translation>
    </message>
    <message>
      <source>No output is asked for. Set OUTPUT_SERVER.</source>
      <translation>Aucune sortie n'est demandée. Renseignez OUTPUT_SERVER.</translation>
    </message>
    <message>
      <source>No pair of sites is left to link. Add sites, or raise MAX_DISTANCE_KM.</source>
      <translation>Il ne reste aucune paire de sites à relier. Ajoutez des sites ou augmentez MAX_DISTANCE_KM.</translation>
    </message>
    <message>
      <source>No pattern</source>
      <translation>Sans diagramme</translation>
    </message>
    <message>
      <source>No point of ADDRESSES lies on INPUT. Check the CRS of each.</source>
      <translation>Aucun point de ADDRESSES ne se trouve sur INPUT. Vérifiez le SCR de chacun.</translation>
    </message>
    <message>
      <source>No power is given for {names}, so field_dbuvm and rx_power_dbm stay empty. Fill in a column such as power_w, or set an option such as POWER_W.</source>
      <translation>Aucune puissance n'est donnée pour {names} ; field_dbuvm et rx_power_dbm restent donc vides. Remplissez une colonne telle que power_w, ou renseignez une option telle que POWER_W.</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Sans résultat</translation>
    </message>
    <message>
      <source>No terrain is saved for these sites: {causes}</source>
      <translation>Aucun terrain n'est enregistré pour ces sites : {causes}</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Bruit</translation>
    </message>
    <message>
      <source>Noise and interference count only in OUTPUT_SINR.</source>
      <translation>Le bruit et le brouillage ne comptent que dans OUTPUT_SINR.</translation>
    </message>
    <message>
      <source>Noise floor (in the unit of the measurements)</source>
      <translation>Plancher de bruit (dans l'unité des mesures)</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Aucun</translation>
    </message>
    <message>
      <source>None: outdoors</source>
      <translation>Aucun : en extérieur</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Non défini</translation>
    </message>
    <message>
      <source>Not used: {keys}. {reason}</source>
      <translation>Non utilisé : {keys}. {reason}</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Rien</translation>
    </message>
    <message>
      <source>Number of servers</source>
      <translation>Nombre de serveurs</translation>
    </message>
    <message>
      <source>Number of sites to choose</source>
      <translation>Nombre de sites à retenir</translation>
    </message>
    <message>
      <source>OFFSET_DB and SLOPE_DB are added on top of the calibration, which has an offset and a slope of its own. Leave them out, unless they are a margin.</source>
      <translation>OFFSET_DB et SLOPE_DB s'ajoutent à la calibration, qui a déjà son propre décalage et sa propre pente. Omettez-les, sauf s'ils servent de marge.</translation>
    </message>
    <message>
      <source>OUTPUT is missing. Without TRANSMITTERS, the result is that map.</source>
      <translation>OUTPUT manque. Sans TRANSMITTERS, le résultat est cette carte.</translation>
    </message>
    <message>
      <source>OUTPUT, the map, needs RECEIVERS and FREQ_MHZ. Set them, or skip it.</source>
      <translation>OUTPUT, la carte, exige RECEIVERS et FREQ_MHZ. Renseignez-les, ou ignorez cette sortie.</translation>
    </message>
    <message>
      <source>OUTPUT_CHANGE needs THRESHOLD. Set it, or skip that output.</source>
      <translation>OUTPUT_CHANGE exige THRESHOLD. Renseignez-le, ou ignorez cette sortie.</translation>
    </message>
    <message>
      <source>OUTPUT_PICTURE shows the map. Set OUTPUT too.</source>
      <translation>OUTPUT_PICTURE montre la carte. Renseignez aussi OUTPUT.</translation>
    </message>
    <message>
      <source>OUTPUT_PROBABILITY needs a level to reach. Set THRESHOLD.</source>
      <translation>OUTPUT_PROBABILITY exige un niveau à atteindre. Renseignez THRESHOLD.</translation>
    </message>
    <message>
      <source>OUTPUT_SITES needs TRANSMITTERS to choose from. Set them, or skip it.</source>
      <translation>OUTPUT_SITES exige TRANSMITTERS parmi lesquels choisir. Renseignez-les, ou ignorez cette sortie.</translation>
    </message>
    <message>
      <source>OUTPUT_STANDARD_ERROR and OUTPUT_PROBABILITY come from measurements. Set CALIBRATION to a file that calibrate wrote.</source>
      <translation>OUTPUT_STANDARD_ERROR et OUTPUT_PROBABILITY découlent de mesures. Indiquez dans CALIBRATION un fichier écrit par calibrate.</translation>
    </message>
    <message>
      <source>Of both antennas.</source>
      <translation>Des deux antennes.</translation>
    </message>
    <message>
      <source>Of the middle of the path, for ducting and the ITU's maps.</source>
      <translation>Du milieu du trajet, pour les conduits et les cartes de l'UIT.</translation>
    </message>
    <message>
      <source>Of the path at its middle, for p2001.</source>
      <translation>Du trajet en son milieu, pour p2001.</translation>
    </message>
    <message>
      <source>Okumura-Hata with COST 231</source>
      <translation>Okumura-Hata avec COST 231</translation>
    </message>
    <message>
      <source>Okumura-Hata with COST 231 (hata)</source>
      <translation>Okumura-Hata avec COST 231 (hata)</translation>
    </message>
    <message>
      <source>Omnidirectional</source>
      <translation>Omnidirectionnelle</translation>
    </message>
    <message>
      <source>Omnidirectional (ITU-R F.1336)</source>
      <translation>Omnidirectionnelle (UIT-R F.1336)</translation>
    </message>
    <message>
      <source>On so short a path the ground wave, which is not counted, may be the stronger. The model p368 gives it.</source>
      <translation>Sur un trajet aussi court, l'onde de sol, qui n'est pas comptée, peut être la plus forte. Le modèle p368 la calcule.</translation>
    </message>
    <message>
      <source>On some paths, {warning}.</source>
      <translation>Sur certains trajets, {warning}.</translation>
    </message>
    <message>
      <source>On the finer of their grids, BEFORE and AFTER take {cells:,} cells; the limit is {max_cells:,}. Cut the larger one, or make the finer one coarser.</source>
      <translation>Sur la plus fine de leurs grilles, BEFORE et AFTER occupent {cells:,} cellules ; la limite est de {max_cells:,}. Découpez la plus grande carte, ou réduisez la résolution de la plus fine.</translation>
    </message>
    <message>
      <source>On this link, {warning}.</source>
      <translation>Sur cette liaison, {warning}.</translation>
    </message>
    <message>
      <source>One or more from 2 to 30, with spaces between them.</source>
      <translation>Une ou plusieurs valeurs de 2 à 30, séparées par des espaces.</translation>
    </message>
    <message>
      <source>One or more rasters of ground height in any CRS, or folders or ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.</source>
      <translation>Un ou plusieurs rasters d'altitude du sol dans n'importe quel SCR, ou des dossiers ou fichiers ZIP qui en contiennent. Les dalles forment une mosaïque ; là où elles se chevauchent, la première ayant des données l'emporte.</translation>
    </message>
    <message>
      <source>One or more, with spaces between them.</source>
      <translation>Une ou plusieurs valeurs, séparées par des espaces.</translation>
    </message>
    <message>
      <source>One transmitter at a point</source>
      <translation>Un seul émetteur en un point</translation>
    </message>
    <message>
      <source>Only the model p2001 uses LONGITUDE_DEG.</source>
      <translation>Seul le modèle p2001 utilise LONGITUDE_DEG.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Terrain dégagé</translation>
    </message>
    <message>
      <source>Open the sample project</source>
      <translation>Ouvrir le projet d'exemple</translation>
    </message>
    <message>
      <source>Opens the same run in Processing, which has all the options.</source>
      <translation>Ouvre le même calcul dans les outils de traitement, qui offrent toutes les options.</translation>
    </message>
    <message>
      <source>Operational MUF</source>
      <translation>MUF d'exploitation</translation>
    </message>
    <message>
      <source>Optimum working frequency</source>
      <translation>Fréquence optimale de travail</translation>
    </message>
    <message>
      <source>Out of memory. Make the study smaller, or use a coarser DEM.</source>
      <translation>Mémoire insuffisante. Réduisez l'étude ou utilisez un MNT moins fin.</translation>
    </message>
    <message>
      <source>Outage a year</source>
      <translation>Indisponibilité annuelle</translation>
    </message>
    <message>
      <source>Outage from multipath</source>
      <translation>Indisponibilité par trajets multiples</translation>
    </message>
    <message>
      <source>Outage from rain</source>
      <translation>Indisponibilité due à la pluie</translation>
    </message>
    <message>
      <source>Outages from multipath fading are left out.</source>
      <translation>L'indisponibilité due aux évanouissements par trajets multiples est omise.</translation>
    </message>
    <message>
      <source>Outages from rain are left out.</source>
      <translation>L'indisponibilité due à la pluie est omise.</translation>
    </message>
    <message>
      <source>Output cell size (m)</source>
      <translation>Taille des cellules en sortie (m)</translation>
    </message>
    <message>
      <source>Over level land</source>
      <translation>Sur terrain plat</translation>
    </message>
    <message>
      <source>Over the sea</source>
      <translation>Sur mer</translation>
    </message>
    <message>
      <source>Overrides that of GROUND.</source>
      <translation>Remplace celle de GROUND.</translation>
    </message>
    <message>
      <source>Overrides what the files say. Files that say nothing are read as metres.</source>
      <translation>Remplace ce qu'indiquent les fichiers. Ceux qui n'indiquent rien sont lus en mètres.</translation>
    </message>
    <message>
      <source>Own land-cover classes</source>
      <translation>Classes personnelles d'occupation du sol</translation>
    </message>
    <message>
      <source>P.1546 curves</source>
      <translation>Courbes de P.1546</translation>
    </message>
    <message>
      <source>P.2001 maps</source>
      <translation>Cartes de P.2001</translation>
    </message>
    <message>
      <source>P.530 clearance rules</source>
      <translation>Règles de dégagement de P.530</translation>
    </message>
    <message>
      <source>P.530 diffraction loss is past {figure_ends_db:g} dB, where the Recommendation's figure ends, and is unreliable; the model p530-p526 handles deep shadow</source>
      <translation>l'affaiblissement par diffraction de P.530 dépasse {figure_ends_db:g} dB, où s'arrête la figure de la Recommandation, et il n'est pas fiable ; le modèle p530-p526 traite l'ombre profonde</translation>
    </message>
    <message>
      <source>P.530 maps</source>
      <translation>Cartes de P.530</translation>
    </message>
    <message>
      <source>P.530's formula for average terrain is over {far_off_db:g} dB off the loss of the actual terrain; the model p530-p526 follows the terrain</source>
      <translation>la formule de P.530 pour un terrain moyen s'écarte de plus de {far_off_db:g} dB de l'affaiblissement du terrain réel ; le modèle p530-p526 suit le terrain</translation>
    </message>
    <message>
      <source>P.530's multipath method is not made for so blocked a path or so low a frequency</source>
      <translation>la méthode des trajets multiples de P.530 n'est pas faite pour un trajet aussi masqué ou une fréquence aussi basse</translation>
    </message>
    <message>
      <source>P.837 rain rate</source>
      <translation>Intensité de pluie de P.837</translation>
    </message>
    <message>
      <source>PAIRING by-row needs as many transmitters as receivers, not {count:,} and {count2:,}. Choose another pairing.</source>
      <translation>PAIRING by-row exige autant d'émetteurs que de récepteurs, et non {count:,} et {count2:,}. Choisissez un autre appariement.</translation>
    </message>
    <message>
      <source>PAIRING mesh links the transmitters among themselves. Leave RECEIVERS empty.</source>
      <translation>PAIRING mesh relie les émetteurs entre eux. Laissez RECEIVERS vide.</translation>
    </message>
    <message>
      <source>PERMITTIVITY and CONDUCTIVITY_S_M describe the ground.</source>
      <translation>PERMITTIVITY et CONDUCTIVITY_S_M décrivent le sol.</translation>
    </message>
    <message>
      <source>POPULATION does not overlap INPUT. Check the CRS of each, or choose another tile.</source>
      <translation>POPULATION ne recouvre pas INPUT. Vérifiez le SCR de chacun, ou choisissez une autre dalle.</translation>
    </message>
    <message>
      <source>Pairing</source>
      <translation>Appariement</translation>
    </message>
    <message>
      <source>Part of the {area_km2:,.1f} km² within RADIUS_KM has no DEM, and so no result: about {shares}. Add tiles, lower RADIUS_KM, or set VOIDS to sea if that part is sea.</source>
      <translation>Une partie des {area_km2:,.1f} km² compris dans RADIUS_KM n'a pas de MNT, et donc pas de résultat : environ {shares}. Ajoutez des tuiles, réduisez RADIUS_KM ou réglez VOIDS sur sea si cette partie est la mer.</translation>
    </message>
    <message>
      <source>Pass</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Trajet</translation>
    </message>
    <message>
      <source>Path loss</source>
      <translation>Affaiblissement de trajet</translation>
    </message>
    <message>
      <source>Path loss (dB)</source>
      <translation>Affaiblissement de trajet (dB)</translation>
    </message>
    <message>
      <source>Path loss, dB</source>
      <translation>Affaiblissement de trajet, dB</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Image</translation>
    </message>
    <message>
      <source>Picture of the map</source>
      <translation>Image de la carte</translation>
    </message>
    <message>
      <source>Place and drag sites on the map.</source>
      <translation>Placez des sites sur la carte et faites-les glisser.</translation>
    </message>
    <message>
      <source>Plan a link</source>
      <translation>Planifier une liaison</translation>
    </message>
    <message>
      <source>Plan coverage</source>
      <translation>Planifier une couverture</translation>
    </message>
    <message>
      <source>Planned links</source>
      <translation>Liaisons planifiées</translation>
    </message>
    <message>
      <source>Planned sites</source>
      <translation>Sites planifiés</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Tracé</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <source>Point at the map for a level, and click for its path.</source>
      <translation>Survolez la carte pour lire un niveau, et cliquez pour voir son trajet.</translation>
    </message>
    <message>
      <source>Point-to-point links</source>
      <translation>Liaisons point à point</translation>
    </message>
    <message>
      <source>Points of a curve</source>
      <translation>Points par courbe</translation>
    </message>
    <message>
      <source>Points served</source>
      <translation>Points desservis</translation>
    </message>
    <message>
      <source>Points to choose among.</source>
      <translation>Points parmi lesquels choisir.</translation>
    </message>
    <message>
      <source>Points to count.</source>
      <translation>Points à compter.</translation>
    </message>
    <message>
      <source>Points to serve</source>
      <translation>Points à desservir</translation>
    </message>
    <message>
      <source>Points with field_dbuvm, rx_power_dbm or path_loss_db, and with tx_name if there are several transmitters.</source>
      <translation>Points avec field_dbuvm, rx_power_dbm ou path_loss_db, et avec tx_name s'il y a plusieurs émetteurs.</translation>
    </message>
    <message>
      <source>Polarization</source>
      <translation>Polarisation</translation>
    </message>
    <message>
      <source>Polygons of the sea and of very large lakes. They replace the water of the land cover. Under every model, a sea bed inside them is raised to the water's surface.</source>
      <translation>Polygones de la mer et des très grands lacs. Ils remplacent l'eau de l'occupation du sol. Quel que soit le modèle, le fond marin qu'ils contiennent est relevé à la surface de l'eau.</translation>
    </message>
    <message>
      <source>Polygons to report on. Without them, the zone is all the cells that have a value.</source>
      <translation>Polygones à évaluer. Sans eux, la zone est l'ensemble des cellules qui ont une valeur.</translation>
    </message>
    <message>
      <source>Polygons with a height or a number of levels, as from OpenStreetMap or Overture.</source>
      <translation>Polygones avec une hauteur ou un nombre de niveaux, issus par exemple d'OpenStreetMap ou d'Overture.</translation>
    </message>
    <message>
      <source>Poor land: ε 4, σ 0.001 S/m</source>
      <translation>Sol peu conducteur : ε 4, σ 0.001 S/m</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Population</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Puissance</translation>
    </message>
    <message>
      <source>Power density</source>
      <translation>Puissance surfacique</translation>
    </message>
    <message>
      <source>Power density, dB(W/m²)</source>
      <translation>Puissance surfacique, dB(W/m²)</translation>
    </message>
    <message>
      <source>Power of the mobile (dBm)</source>
      <translation>Puissance du mobile (dBm)</translation>
    </message>
    <message>
      <source>Power, sensitivity</source>
      <translation>Puissance, sensibilité</translation>
    </message>
    <message>
      <source>Predicted less measured signal (dB)</source>
      <translation>Signal prédit moins mesuré (dB)</translation>
    </message>
    <message>
      <source>Predicts HF sky wave from 2 to 30 MHz by the method of ITU-R P.533, without a DEM. With a receiver, it gives the MUF, the signal and the reliability for every hour. With an hour, it maps the area around the transmitter.</source>
      <translation>Prévoit l'onde ionosphérique HF de 2 à 30 MHz selon la méthode de l'UIT-R P.533, sans MNT. Avec un récepteur, donne la MUF, le signal et la fiabilité pour chaque heure. Avec une heure, cartographie la zone autour de l'émetteur.</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Préréglage</translation>
    </message>
    <message>
      <source>Probability of service</source>
      <translation>Probabilité de desserte</translation>
    </message>
    <message>
      <source>Processing…</source>
      <translation>Traitement…</translation>
    </message>
    <message>
      <source>Profile of a link</source>
      <translation>Profil d'une liaison</translation>
    </message>
    <message>
      <source>Profile points</source>
      <translation>Points du profil</translation>
    </message>
    <message>
      <source>Profile points are at most {step_m:g} m apart.</source>
      <translation>Les points du profil sont espacés d'au plus {step_m:g} m.</translation>
    </message>
    <message>
      <source>Profile step (m)</source>
      <translation>Pas du profil (m)</translation>
    </message>
    <message>
      <source>Profiles are scanned with {name}.</source>
      <translation>Les profils sont parcourus avec {name}.</translation>
    </message>
    <message>
      <source>Propagation model</source>
      <translation>Modèle de propagation</translation>
    </message>
    <message>
      <source>Propagation models</source>
      <translation>Modèles de propagation</translation>
    </message>
    <message>
      <source>QGIS cannot open what it has written</source>
      <translation>QGIS ne peut pas ouvrir ce qu'il a écrit</translation>
    </message>
    <message>
      <source>QUANTITY is the path loss, which no power or antenna changes.</source>
      <translation>QUANTITY est l'affaiblissement de trajet, que ni la puissance ni l'antenne ne modifient.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Grandeur</translation>
    </message>
    <message>
      <source>Quantity of the map</source>
      <translation>Grandeur de la carte</translation>
    </message>
    <message>
      <source>Quiet rural</source>
      <translation>Zone rurale calme</translation>
    </message>
    <message>
      <source>R12 is over {most:g}, which few solar cycles reach, and the F2 layer is held at that value. If it is on today's scale, multiply it by 0.7.</source>
      <translation>R12 dépasse {most:g}, ce que peu de cycles solaires atteignent, et la couche F2 est maintenue à cette valeur. S'il s'agit du nombre de taches solaires sur l'échelle actuelle, multipliez-le par 0.7.</translation>
    </message>
    <message>
      <source>RADIOPATH_RASTERS is {choice!r}. Set it to gdal or rasterio.</source>
      <translation>RADIOPATH_RASTERS vaut {choice!r}. Réglez-la sur gdal ou rasterio.</translation>
    </message>
    <message>
      <source>RECEIVERS is missing. Give them, or set PAIRING to mesh.</source>
      <translation>RECEIVERS manque. Indiquez-les, ou réglez PAIRING sur mesh.</translation>
    </message>
    <message>
      <source>RX_AMSL_M gives the height of the receivers.</source>
      <translation>RX_AMSL_M donne la hauteur des récepteurs.</translation>
    </message>
    <message>
      <source>RX_AMSL_M is for a choice by area. Give RECEIVERS a column amsl_m instead.</source>
      <translation>RX_AMSL_M sert au choix par surface. Ajoutez plutôt une colonne amsl_m à RECEIVERS.</translation>
    </message>
    <message>
      <source>RX_POINT is missing, which the table and the chart need. For a map alone, set HOUR_UTC and OUTPUT_MAP.</source>
      <translation>RX_POINT manque, or la table et le graphique en ont besoin. Pour une carte seule, renseignez HOUR_UTC et OUTPUT_MAP.</translation>
    </message>
    <message>
      <source>RX_SENSITIVITY_DBM gives no threshold of path loss, because a transmitter lacks a power or has a directional antenna. Set THRESHOLD, or map the received power.</source>
      <translation>RX_SENSITIVITY_DBM ne donne pas de seuil d'affaiblissement de trajet, car un émetteur est sans puissance ou a une antenne directive. Renseignez THRESHOLD, ou cartographiez la puissance reçue.</translation>
    </message>
    <message>
      <source>RX_SENSITIVITY_DBM gives the sensitivity.</source>
      <translation>RX_SENSITIVITY_DBM donne la sensibilité.</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>Radar</translation>
    </message>
    <message>
      <source>Radar cross-section (m²)</source>
      <translation>Surface équivalente radar (m²)</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>Radars</translation>
    </message>
    <message>
      <source>Radial: cells share radials, which is faster</source>
      <translation>Radiale : les cellules partagent des radiales, ce qui est plus rapide</translation>
    </message>
    <message>
      <source>Radio climate</source>
      <translation>Climat radioélectrique</translation>
    </message>
    <message>
      <source>Radio coverage, line of sight and link checks. Licence: GPL-2.0-or-later.</source>
      <translation>Couverture radio, visibilité directe et vérification de liaisons. Licence : GPL-2.0-or-later.</translation>
    </message>
    <message>
      <source>Radio horizon</source>
      <translation>Horizon radioélectrique</translation>
    </message>
    <message>
      <source>RadioPath coverage planner</source>
      <translation>Planificateur de couverture RadioPath</translation>
    </message>
    <message>
      <source>RadioPath link planner</source>
      <translation>Planificateur de liaisons RadioPath</translation>
    </message>
    <message>
      <source>RadioPath needs {libraries}, which the Python of this QGIS lacks. Install that, and restart QGIS. On {platform}, type {where}: {command}</source>
      <translation>RadioPath a besoin de {libraries}, qui manque au Python de ce QGIS. Installez-le, puis redémarrez QGIS. Sous {platform}, saisissez {where} : {command}</translation>
    </message>
    <message>
      <source>RadioPath sample</source>
      <translation>Exemple RadioPath</translation>
    </message>
    <message>
      <source>Radios</source>
      <translation>Équipements</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <source>Radius (km)</source>
      <translation>Rayon (km)</translation>
    </message>
    <message>
      <source>Radius of the map (km)</source>
      <translation>Rayon de la carte (km)</translation>
    </message>
    <message>
      <source>Rain rate</source>
      <translation>Intensité de pluie</translation>
    </message>
    <message>
      <source>Rain rate (mm/h)</source>
      <translation>Intensité de pluie (mm/h)</translation>
    </message>
    <message>
      <source>Rain, 0.01 % of the year</source>
      <translation>Pluie, 0.01 % de l'année</translation>
    </message>
    <message>
      <source>Raise both ends to clear</source>
      <translation>Surélévation des deux extrémités</translation>
    </message>
    <message>
      <source>Raising both ends by {height} would clear it.</source>
      <translation>Surélever les deux extrémités de {height} dégagerait le trajet.</translation>
    </message>
    <message>
      <source>Raster for each transmitter</source>
      <translation>Raster par émetteur</translation>
    </message>
    <message>
      <source>Rasters of an earlier run remain in {folder}: {names}. Delete them, or choose an empty OUTPUT_FOLDER.</source>
      <translation>Des rasters d'une exécution précédente restent dans {folder} : {names}. Supprimez-les, ou choisissez un OUTPUT_FOLDER vide.</translation>
    </message>
    <message>
      <source>Rasters of canopy or building height above ground. Where they have data, they override the heights of the land cover.</source>
      <translation>Rasters de hauteur de la canopée ou du bâti au-dessus du sol. Là où ils ont des données, ils remplacent les hauteurs de l'occupation du sol.</translation>
    </message>
    <message>
      <source>Rasters of land-cover classes, in any CRS. They give clutter heights and water.</source>
      <translation>Rasters de classes d'occupation du sol, dans n'importe quel SCR. Ils donnent les hauteurs du sursol et l'eau.</translation>
    </message>
    <message>
      <source>Rasters of roofs and tree tops, in heights above sea level. They obstruct, while antennas stand on the DEM.</source>
      <translation>Rasters de l'altitude des toits et de la cime des arbres au-dessus de la mer. Ils font obstacle, tandis que les antennes reposent sur le MNT.</translation>
    </message>
    <message>
      <source>Ratio to test</source>
      <translation>Rapport à vérifier</translation>
    </message>
    <message>
      <source>Reach of interferers (km)</source>
      <translation>Portée des brouilleurs (km)</translation>
    </message>
    <message>
      <source>Reads them at the middle of each path, in place of K_FACTOR and N0.</source>
      <translation>Les lit au milieu de chaque trajet, à la place de K_FACTOR et N0.</translation>
    </message>
    <message>
      <source>Received (dBm)</source>
      <translation>Reçu (dBm)</translation>
    </message>
    <message>
      <source>Received power</source>
      <translation>Puissance reçue</translation>
    </message>
    <message>
      <source>Received power, dBm</source>
      <translation>Puissance reçue, dBm</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>Récepteur</translation>
    </message>
    <message>
      <source>Receiver "{name}" ({origin})</source>
      <translation>Récepteur « {name} » ({origin})</translation>
    </message>
    <message>
      <source>Receiver VSWR</source>
      <translation>ROS du récepteur</translation>
    </message>
    <message>
      <source>Receiver antenna</source>
      <translation>Antenne de réception</translation>
    </message>
    <message>
      <source>Receiver antenna gain (dBi)</source>
      <translation>Gain de l'antenne de réception (dBi)</translation>
    </message>
    <message>
      <source>Receiver azimuth (degrees from true north)</source>
      <translation>Azimut du récepteur (degrés depuis le nord géographique)</translation>
    </message>
    <message>
      <source>Receiver columns and units</source>
      <translation>Colonnes et unités des récepteurs</translation>
    </message>
    <message>
      <source>Receiver dish or aperture size (m)</source>
      <translation>Taille de la parabole ou de l'ouverture du récepteur (m)</translation>
    </message>
    <message>
      <source>Receiver electrical downtilt (degrees)</source>
      <translation>Tilt électrique du récepteur vers le bas (degrés)</translation>
    </message>
    <message>
      <source>Receiver feeder</source>
      <translation>Ligne du récepteur</translation>
    </message>
    <message>
      <source>Receiver feeder loss (dB)</source>
      <translation>Pertes de ligne du récepteur (dB)</translation>
    </message>
    <message>
      <source>Receiver front-to-back ratio (dB)</source>
      <translation>Rapport avant-arrière du récepteur (dB)</translation>
    </message>
    <message>
      <source>Receiver gain</source>
      <translation>Gain du récepteur</translation>
    </message>
    <message>
      <source>Receiver height</source>
      <translation>Hauteur du récepteur</translation>
    </message>
    <message>
      <source>Receiver height above</source>
      <translation>Récepteur depuis</translation>
    </message>
    <message>
      <source>Receiver height above ground (m)</source>
      <translation>Hauteur du récepteur au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Receiver height above sea level (m)</source>
      <translation>Altitude du récepteur au-dessus de la mer (m)</translation>
    </message>
    <message>
      <source>Receiver height counts from</source>
      <translation>Référence de la hauteur du récepteur</translation>
    </message>
    <message>
      <source>Receiver horizontal beamwidth (degrees)</source>
      <translation>Ouverture horizontale du récepteur (degrés)</translation>
    </message>
    <message>
      <source>Receiver mechanical downtilt (degrees)</source>
      <translation>Tilt mécanique du récepteur vers le bas (degrés)</translation>
    </message>
    <message>
      <source>Receiver name</source>
      <translation>Nom du récepteur</translation>
    </message>
    <message>
      <source>Receiver noise (dBm)</source>
      <translation>Bruit du récepteur (dBm)</translation>
    </message>
    <message>
      <source>Receiver noise figure (dB)</source>
      <translation>Facteur de bruit du récepteur (dB)</translation>
    </message>
    <message>
      <source>Receiver polarization</source>
      <translation>Polarisation du récepteur</translation>
    </message>
    <message>
      <source>Receiver sensitivity</source>
      <translation>Sensibilité du récepteur</translation>
    </message>
    <message>
      <source>Receiver sensitivity (dBm)</source>
      <translation>Sensibilité du récepteur (dBm)</translation>
    </message>
    <message>
      <source>Receiver vertical beamwidth (degrees)</source>
      <translation>Ouverture verticale du récepteur (degrés)</translation>
    </message>
    <message>
      <source>Receiver's distance to the coast (km)</source>
      <translation>Distance du récepteur à la côte (km)</translation>
    </message>
    <message>
      <source>Receiver's feeder</source>
      <translation>Ligne du récepteur</translation>
    </message>
    <message>
      <source>Receiver's threshold</source>
      <translation>Seuil du récepteur</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Récepteurs</translation>
    </message>
    <message>
      <source>Receivers {receivers}</source>
      <translation>Récepteurs à {receivers}</translation>
    </message>
    <message>
      <source>Receivers: {verdicts}.</source>
      <translation>Récepteurs : {verdicts}.</translation>
    </message>
    <message>
      <source>Reception is indoors, with the building entry loss of ITU-R P.2109.</source>
      <translation>La réception se fait en intérieur, avec l'affaiblissement de pénétration de l'UIT-R P.2109.</translation>
    </message>
    <message>
      <source>Reception is outdoors.</source>
      <translation>La réception se fait en extérieur.</translation>
    </message>
    <message>
      <source>Refuse to run</source>
      <translation>Refuser l'exécution</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Fiabilité</translation>
    </message>
    <message>
      <source>Remove this site</source>
      <translation>Retirer ce site</translation>
    </message>
    <message>
      <source>Replace {name}?</source>
      <translation>Remplacer {name} ?</translation>
    </message>
    <message>
      <source>Replaced by a later run</source>
      <translation>Remplacée par une exécution ultérieure</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Rapport…</translation>
    </message>
    <message>
      <source>Residential</source>
      <translation>Zone résidentielle</translation>
    </message>
    <message>
      <source>Result raster</source>
      <translation>Raster de résultat</translation>
    </message>
    <message>
      <source>Right circular</source>
      <translation>Circulaire droite</translation>
    </message>
    <message>
      <source>Rough map: about {km2:,.0f} km² are served, at {criterion}.</source>
      <translation>Carte approchée : environ {km2:,.0f} km² sont desservis, avec {criterion}.</translation>
    </message>
    <message>
      <source>Rows of class, height in metres, and water (yes or no); on the command line, a CSV file. They add to the table, or override it.</source>
      <translation>Lignes de classe, hauteur en mètres et eau (yes ou no) ; en ligne de commande, un fichier CSV. Elles complètent la table ou la remplacent.</translation>
    </message>
    <message>
      <source>Rural</source>
      <translation>Zone rurale</translation>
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
      <translation>S/I et SINR sont conformes au seuil ou au-dessus, I/N au seuil ou en dessous.</translation>
    </message>
    <message>
      <source>SCHEDULER needs Dask. Install it with: pip install 'radiopath[cluster]'</source>
      <translation>SCHEDULER nécessite Dask. Installez-le avec : pip install 'radiopath[cluster]'</translation>
    </message>
    <message>
      <source>SINR</source>
      <translation>SINR</translation>
    </message>
    <message>
      <source>SITES is missing. Give the sites, or set EXTENT.</source>
      <translation>SITES manque. Indiquez les sites, ou renseignez EXTENT.</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Enregistrer le rapport</translation>
    </message>
    <message>
      <source>Save report…</source>
      <translation>Enregistrer le rapport…</translation>
    </message>
    <message>
      <source>Save these values as a preset</source>
      <translation>Enregistrer ces valeurs comme préréglage</translation>
    </message>
    <message>
      <source>Saves Copernicus terrain, and if asked ESA WorldCover land cover, around sites or within an extent. The files hold what the other studies download, for work without a network.</source>
      <translation>Enregistre le terrain Copernicus et, sur demande, l'occupation du sol ESA WorldCover, autour de sites ou dans une emprise. Les fichiers contiennent ce que les autres études téléchargent, pour travailler sans réseau.</translation>
    </message>
    <message>
      <source>Saves the map and its sites, as layers.</source>
      <translation>Enregistre la carte et ses sites sous forme de couches.</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>Mer</translation>
    </message>
    <message>
      <source>Sea level</source>
      <translation>Niveau de la mer</translation>
    </message>
    <message>
      <source>Sea water: ε 81, σ 5 S/m</source>
      <translation>Eau de mer : ε 81, σ 5 S/m</translation>
    </message>
    <message>
      <source>Sea-level refractivity N0 (N-units)</source>
      <translation>Coïndice au niveau de la mer N0 (unités N)</translation>
    </message>
    <message>
      <source>Search for high ground</source>
      <translation>Recherche du point haut</translation>
    </message>
    <message>
      <source>Sector</source>
      <translation>Secteur</translation>
    </message>
    <message>
      <source>Sector (ITU-R F.1336)</source>
      <translation>Secteur (UIT-R F.1336)</translation>
    </message>
    <message>
      <source>Sector, 120°</source>
      <translation>Secteur, 120°</translation>
    </message>
    <message>
      <source>Sector, 60°</source>
      <translation>Secteur, 60°</translation>
    </message>
    <message>
      <source>Sector, 90°</source>
      <translation>Secteur, 90°</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensibilité</translation>
    </message>
    <message>
      <source>Sensitivity of the transmitter sites (dBm)</source>
      <translation>Sensibilité des sites d'émission (dBm)</translation>
    </message>
    <message>
      <source>Served by neither</source>
      <translation>Non desservi dans les deux cas</translation>
    </message>
    <message>
      <source>Servers at {threshold:g} {unit} or more</source>
      <translation>Serveurs à {threshold:g} {unit} ou plus</translation>
    </message>
    <message>
      <source>Service areas</source>
      <translation>Zones de service</translation>
    </message>
    <message>
      <source>Set DEM_CRS, or assign its CRS in the layer's properties in QGIS.</source>
      <translation>Définissez DEM_CRS, ou attribuez son SCR dans les propriétés de la couche dans QGIS.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Réglages</translation>
    </message>
    <message>
      <source>Several workers died on the same piece, most likely for want of memory. Give each more, or fewer threads.</source>
      <translation>Plusieurs workers se sont arrêtés sur le même morceau, sans doute faute de mémoire. Donnez à chacun plus de mémoire ou moins de fils d'exécution.</translation>
    </message>
    <message>
      <source>Share of the map</source>
      <translation>Part de la carte</translation>
    </message>
    <message>
      <source>Share of the year in which the loss is not exceeded (%)</source>
      <translation>Part de l'année pendant laquelle l'affaiblissement n'est pas dépassé (%)</translation>
    </message>
    <message>
      <source>Shortest distance (km)</source>
      <translation>Distance minimale (km)</translation>
    </message>
    <message>
      <source>Shrubs</source>
      <translation>Arbustes</translation>
    </message>
    <message>
      <source>Signal to noise</source>
      <translation>Rapport signal/bruit</translation>
    </message>
    <message>
      <source>Signal-to-noise ratio</source>
      <translation>Rapport signal/bruit</translation>
    </message>
    <message>
      <source>Signal-to-noise ratio needed (dB)</source>
      <translation>Rapport signal/bruit requis (dB)</translation>
    </message>
    <message>
      <source>Since the stored run, the terrain changed around {names}.</source>
      <translation>Depuis l'exécution enregistrée, le terrain a changé autour de {names}.</translation>
    </message>
    <message>
      <source>Since the stored run, these transmitters changed: {names}.</source>
      <translation>Depuis l'exécution enregistrée, ces émetteurs ont changé : {names}.</translation>
    </message>
    <message>
      <source>Since the stored run, {keys} changed. Its pieces do not apply.</source>
      <translation>Changements depuis l'exécution enregistrée : {keys}. Ses morceaux ne s'appliquent pas.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Site</translation>
    </message>
    <message>
      <source>Site "{name}" ({table}, {label}) {problem}</source>
      <translation>Le site « {name} » ({table}, {label}) {problem}</translation>
    </message>
    <message>
      <source>Site table</source>
      <translation>Table de sites</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Site {number}</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sites</translation>
    </message>
    <message>
      <source>Sites and equipment</source>
      <translation>Sites et équipements</translation>
    </message>
    <message>
      <source>Siting</source>
      <translation>Recherche de sites</translation>
    </message>
    <message>
      <source>Situations (%)</source>
      <translation>Situations (%)</translation>
    </message>
    <message>
      <source>Sky wave needs the ITU's HF coefficients. Set DOWNLOAD to fetch them, or save COEFF01W.txt to COEFF12W.txt and P1239-3 Decile Factors.txt from P533/Data at https://github.com/ITU-R-Study-Group-3/ITU-R-HF in a folder.</source>
      <translation>L'onde ionosphérique exige les coefficients HF de l'UIT. Réglez DOWNLOAD pour les télécharger, ou récupérez COEFF01W.txt à COEFF12W.txt et P1239-3 Decile Factors.txt dans P533/Data sur https://github.com/ITU-R-Study-Group-3/ITU-R-HF et enregistrez-les dans un dossier.</translation>
    </message>
    <message>
      <source>Slant minus</source>
      <translation>Oblique −45°</translation>
    </message>
    <message>
      <source>Slant plus</source>
      <translation>Oblique +45°</translation>
    </message>
    <message>
      <source>Smooth Earth</source>
      <translation>Terre lisse</translation>
    </message>
    <message>
      <source>Smooth Earth (smooth-earth)</source>
      <translation>Terre lisse (smooth-earth)</translation>
    </message>
    <message>
      <source>Snow and ice</source>
      <translation>Neige et glace</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Erreur type</translation>
    </message>
    <message>
      <source>Statistical, for towns</source>
      <translation>Statistique, pour les villes</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistiques</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Arrêter</translation>
    </message>
    <message>
      <source>Stopped. Change a field or move a site to start again.</source>
      <translation>Arrêté. Modifiez un champ ou déplacez un site pour relancer.</translation>
    </message>
    <message>
      <source>Street width (m)</source>
      <translation>Largeur de rue (m)</translation>
    </message>
    <message>
      <source>Subrefraction</source>
      <translation>Infraréfraction</translation>
    </message>
    <message>
      <source>Subrefraction dN75 (N-units)</source>
      <translation>Infraréfraction dN75 (unités N)</translation>
    </message>
    <message>
      <source>Suburban</source>
      <translation>Suburbain</translation>
    </message>
    <message>
      <source>Such as 25 W e.r.p.</source>
      <translation>Par ex. 25 W p.a.r.</translation>
    </message>
    <message>
      <source>Sunrise and sunset</source>
      <translation>Lever et coucher du soleil</translation>
    </message>
    <message>
      <source>Sunspot number R12 (old scale)</source>
      <translation>Nombre de taches solaires R12 (ancienne échelle)</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Surface</translation>
    </message>
    <message>
      <source>Surface model (DSM)</source>
      <translation>Modèle de surface (MNS ou DSM)</translation>
    </message>
    <message>
      <source>Surroundings of the receiver</source>
      <translation>Environnement du récepteur</translation>
    </message>
    <message>
      <source>Swaps the two ends.</source>
      <translation>Inverse les deux extrémités.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Syntaxe</translation>
    </message>
    <message>
      <source>TARGET_HEIGHTS_M has {count} heights; the limit is {max_heights}.</source>
      <translation>TARGET_HEIGHTS_M a {count} hauteurs ; la limite est de {max_heights}.</translation>
    </message>
    <message>
      <source>TERMINAL_CLUTTER is left out, as the model's loss already holds clutter</source>
      <translation>TERMINAL_CLUTTER est omis, car l'affaiblissement du modèle inclut déjà le sursol</translation>
    </message>
    <message>
      <source>THRESHOLD gives the least useful level.</source>
      <translation>THRESHOLD donne le niveau minimal utile.</translation>
    </message>
    <message>
      <source>THRESHOLD is {threshold:g}, but the values are path losses. Give the greatest loss that is of use, in dB, or map another QUANTITY.</source>
      <translation>THRESHOLD vaut {threshold:g}, mais les valeurs sont des affaiblissements de trajet. Indiquez l'affaiblissement maximal admissible, en dB, ou cartographiez une autre QUANTITY.</translation>
    </message>
    <message>
      <source>THRESHOLDS must be at most {max_thresholds} values in the unit of INPUT, {unit}. A path loss is above 0.</source>
      <translation>THRESHOLDS doit compter au plus {max_thresholds} valeurs dans l'unité de INPUT, {unit}. Un affaiblissement de trajet est supérieur à 0.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is missing. Give sites, or LINES.</source>
      <translation>TRANSMITTERS manque. Indiquez des sites, ou LINES.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is missing. Give the sites, or set TX_POINT.</source>
      <translation>TRANSMITTERS manque. Indiquez les sites, ou renseignez TX_POINT.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is not used, because TX_POINT is set. Clear one of them.</source>
      <translation>TRANSMITTERS n'est pas utilisé, car TX_POINT est renseigné. Effacez l'un des deux.</translation>
    </message>
    <message>
      <source>TX_GAIN_DBI is not used, because the power is an e.r.p. or e.i.r.p., which holds the gain already. To add the gain, give POWER_W in its place.</source>
      <translation>TX_GAIN_DBI n'est pas utilisé, car la puissance est une p.a.r. ou une p.i.r.e., qui inclut déjà le gain. Pour ajouter le gain, indiquez POWER_W à sa place.</translation>
    </message>
    <message>
      <source>TX_NAME is not used without TX_POINT.</source>
      <translation>TX_NAME n'est pas utilisé sans TX_POINT.</translation>
    </message>
    <message>
      <source>TX_POWER_UNIT is set, but not the field that it is for. Set TX_POWER_FIELD.</source>
      <translation>TX_POWER_UNIT est défini, mais pas le champ concerné. Renseignez TX_POWER_FIELD.</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Table</translation>
    </message>
    <message>
      <source>Tabulates and draws loss or field strength against distance, without a DEM. There is a curve for each model, frequency and pair of heights.</source>
      <translation>Calcule et trace l'affaiblissement ou le champ en fonction de la distance, sans MNT. Il y a une courbe par modèle, fréquence et paire de hauteurs.</translation>
    </message>
    <message>
      <source>Take the long way round</source>
      <translation>Prendre le trajet long</translation>
    </message>
    <message>
      <source>Take them as sea, at 0 m</source>
      <translation>Les traiter comme de la mer, à 0 m</translation>
    </message>
    <message>
      <source>Take ΔN and N0 from the ITU's maps</source>
      <translation>Prendre ΔN et N0 dans les cartes de l'UIT</translation>
    </message>
    <message>
      <source>Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover (10 m), from the internet. No DEM is then needed; if one is given, the download fills what it lacks.</source>
      <translation>Télécharge sur Internet le terrain Copernicus (30 m) et, sur demande, l'occupation du sol ESA WorldCover (10 m). Aucun MNT n'est alors nécessaire ; s'il y en a un, le téléchargement comble ce qui lui manque.</translation>
    </message>
    <message>
      <source>Takes the ITU's coefficients for the month (0.3 MB) from the internet, unless the folder of ITU data has them. They are kept for later runs.</source>
      <translation>Télécharge sur Internet les coefficients de l'UIT pour le mois (0.3 Mo), sauf si le dossier des données de l'UIT les contient. Ils sont conservés pour les exécutions suivantes.</translation>
    </message>
    <message>
      <source>Target heights (m)</source>
      <translation>Hauteurs de la cible (m)</translation>
    </message>
    <message>
      <source>Target heights are above</source>
      <translation>Référence des hauteurs de la cible</translation>
    </message>
    <message>
      <source>Terminals in clutter</source>
      <translation>Terminaux dans le sursol</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terrain</translation>
    </message>
    <message>
      <source>Terrain and land cover</source>
      <translation>Terrain et occupation du sol</translation>
    </message>
    <message>
      <source>Terrain of this project</source>
      <translation>Terrain de ce projet</translation>
    </message>
    <message>
      <source>Terrain: not chosen</source>
      <translation>Terrain : non choisi</translation>
    </message>
    <message>
      <source>Terrain: {names}</source>
      <translation>Terrain : {names}</translation>
    </message>
    <message>
      <source>That is {cells:,} cells to search; the limit is {max_searched_cells:,}. Lower the radius.</source>
      <translation>Cela fait {cells:,} cellules à parcourir ; la limite est de {max_searched_cells:,}. Réduisez le rayon.</translation>
    </message>
    <message>
      <source>That makes {count:,} {what}; the limit is {limit:,}. Split the receivers.</source>
      <translation>Cela fait {count:,} {what} ; la limite est de {limit:,}. Répartissez les récepteurs en plusieurs lots.</translation>
    </message>
    <message>
      <source>That makes {count:,} {what}; the limit is {limit:,}. Use fewer sites, or set MAX_DISTANCE_KM or another PAIRING.</source>
      <translation>Cela fait {count:,} {what} ; la limite est de {limit:,}. Utilisez moins de sites, ou renseignez MAX_DISTANCE_KM ou un autre PAIRING.</translation>
    </message>
    <message>
      <source>That needs the terrain of {area_km2:,.0f} km² or more; the limit for a download is {most:,} km². Lower RADIUS_KM, make the area smaller, or run distant sites apart.</source>
      <translation>Cela exige le terrain de {area_km2:,.0f} km² ou plus ; la limite d'un téléchargement est de {most:,} km². Réduisez RADIUS_KM, restreignez la zone, ou calculez séparément les sites éloignés.</translation>
    </message>
    <message>
      <source>The .lrp files in {path} differ in their model settings, which are not used.</source>
      <translation>Les fichiers .lrp de {path} diffèrent par leurs réglages de modèle, qui ne sont pas utilisés.</translation>
    </message>
    <message>
      <source>The DEM</source>
      <translation>Le MNT</translation>
    </message>
    <message>
      <source>The DEM {lower} is wholly hidden by what comes before it, such as {upper}. Where rasters overlap, the first with data wins: list the better one first.</source>
      <translation>Le MNT {lower} est entièrement masqué par ce qui le précède, tel que {upper}. Là où des rasters se recouvrent, le premier qui a des données l'emporte : placez le meilleur en premier.</translation>
    </message>
    <message>
      <source>The DSM</source>
      <translation>Le MNS</translation>
    </message>
    <message>
      <source>The DSM is at 0 m where the DEM is higher, so it seems to hold heights above the ground. Give it as CLUTTER_HEIGHTS. If 0 marks its voids, make that its nodata value.</source>
      <translation>Le MNS est à 0 m là où le MNT est plus haut ; il semble donc contenir des hauteurs au-dessus du sol. Indiquez-le dans CLUTTER_HEIGHTS. Si 0 marque ses lacunes, faites-en sa valeur nodata.</translation>
    </message>
    <message>
      <source>The DSM meets the DEM only if its heights are feet. If they are, set DSM_UNIT to ft.</source>
      <translation>Le MNS ne concorde avec le MNT que si ses altitudes sont en pieds. Si c'est le cas, réglez DSM_UNIT sur ft.</translation>
    </message>
    <message>
      <source>The Doppler shift in Hz; negative while the distance grows.</source>
      <translation>Le décalage Doppler en Hz ; négatif quand la distance croît.</translation>
    </message>
    <message>
      <source>The Doppler shift of an echo in Hz; negative while the distance grows.</source>
      <translation>Le décalage Doppler d'un écho en Hz ; négatif quand la distance croît.</translation>
    </message>
    <message>
      <source>The ITU data lacks {name}, so the optimum working frequency and muf90_mhz are rough: the F2 layer's MUF times {share:g}. Add that file, or set DOWNLOAD.</source>
      <translation>Il manque {name} aux données de l'UIT ; la fréquence optimale de travail et muf90_mhz sont donc approximatives : la MUF de la couche F2 multipliée par {share:g}. Ajoutez ce fichier, ou réglez DOWNLOAD.</translation>
    </message>
    <message>
      <source>The ITU data {path} does not exist.</source>
      <translation>Les données de l'UIT {path} n'existent pas.</translation>
    </message>
    <message>
      <source>The ITU's HF coefficients</source>
      <translation>Les coefficients HF de l'UIT</translation>
    </message>
    <message>
      <source>The MUF and the reliability, by frequency and hour. It needs RX_POINT.</source>
      <translation>La MUF et la fiabilité, par fréquence et par heure. Exige RX_POINT.</translation>
    </message>
    <message>
      <source>The address of a dask.distributed scheduler, as in tcp://host:8786. Its workers compute the cells, and must see the rasters under the same paths.</source>
      <translation>L'adresse d'un ordonnanceur dask.distributed, comme tcp://host:8786. Ses workers calculent les cellules et doivent voir les rasters sous les mêmes chemins.</translation>
    </message>
    <message>
      <source>The air's absorption counts only with GASES.</source>
      <translation>L'absorption de l'air ne compte qu'avec GASES.</translation>
    </message>
    <message>
      <source>The antennas in the cells are to stand on the surface, but there is none. Set DSM, FOOTPRINTS or CLUTTER_HEIGHTS.</source>
      <translation>Les antennes des cellules doivent reposer sur la surface, mais il n'y en a pas. Renseignez DSM, FOOTPRINTS ou CLUTTER_HEIGHTS.</translation>
    </message>
    <message>
      <source>The areas and their legend.</source>
      <translation>Les zones et leur légende.</translation>
    </message>
    <message>
      <source>The areas gained, lost and kept, and the mean.</source>
      <translation>Les surfaces gagnée, perdue et conservée, et la moyenne.</translation>
    </message>
    <message>
      <source>The arrays make {count:,} paths. Give from 1 to {most:,} at a time.</source>
      <translation>Les tableaux donnent {count:,} trajets. Indiquez-en de 1 à {most:,} à la fois.</translation>
    </message>
    <message>
      <source>The band to read from both maps.</source>
      <translation>La bande à lire dans les deux cartes.</translation>
    </message>
    <message>
      <source>The band to read from the result raster.</source>
      <translation>La bande à lire dans le raster de résultat.</translation>
    </message>
    <message>
      <source>The best server over noise and all others in its channel, in dB.</source>
      <translation>Le meilleur serveur rapporté au bruit et à tous les autres de son canal, en dB.</translation>
    </message>
    <message>
      <source>The building entry loss is not exceeded at this share of the locations.</source>
      <translation>L'affaiblissement de pénétration n'est pas dépassé pour cette part des emplacements.</translation>
    </message>
    <message>
      <source>The calibration is for the model {fitted}, and may not hold for {name}. Set MODEL to {fitted}, or calibrate again.</source>
      <translation>La calibration concerne le modèle {fitted} et peut ne pas valoir pour {name}. Réglez MODEL sur {fitted}, ou calibrez de nouveau.</translation>
    </message>
    <message>
      <source>The calibration is {name}. Held out, its RMS is {rms_db:.1f} dB, and {percent:.0f} % of the measurements lie within its 90 % interval.</source>
      <translation>La calibration est {name}. Sur les points exclus de l'ajustement, son erreur RMS est de {rms_db:.1f} dB, et {percent:.0f} % des mesures sont dans son intervalle à 90 %.</translation>
    </message>
    <message>
      <source>The cells are {cell_m:.0f} m wide, and each stands for its centre alone, so the map misses many roofs. To see them all, set CELL_M to 2 or so.</source>
      <translation>Les cellules font {cell_m:.0f} m de large et chacune ne représente que son centre ; la carte manque donc de nombreux toits. Pour les voir tous, réglez CELL_M sur 2 environ.</translation>
    </message>
    <message>
      <source>The classes as polygons.</source>
      <translation>Les classes sous forme de polygones.</translation>
    </message>
    <message>
      <source>The classes of LAND_COVER are unknown. Set LAND_COVER_TABLE or LAND_COVER_CLASSES.</source>
      <translation>Les classes de LAND_COVER sont inconnues. Renseignez LAND_COVER_TABLE ou LAND_COVER_CLASSES.</translation>
    </message>
    <message>
      <source>The climate of P.2001 comes from the maps in {source}.</source>
      <translation>Le climat de P.2001 provient des cartes de {source}.</translation>
    </message>
    <message>
      <source>The cluster has {what} {theirs}, but this machine has {ours}. Install the same version on all machines.</source>
      <translation>Le cluster a {what} {theirs}, mais cette machine a {ours}. Installez la même version sur toutes les machines.</translation>
    </message>
    <message>
      <source>The clutter raster</source>
      <translation>Le raster de sursol</translation>
    </message>
    <message>
      <source>The column {name!r} has {side!r} for it. Give {letters}, to match its sign.</source>
      <translation>La colonne {name!r} contient {side!r} pour cette valeur. Indiquez {letters}, en accord avec son signe.</translation>
    </message>
    <message>
      <source>The confidence that the loss is not exceeded.</source>
      <translation>Le niveau de confiance que l'affaiblissement n'est pas dépassé.</translation>
    </message>
    <message>
      <source>The connection to the scheduler was lost. Run again; with RESUME_FOLDER, finished pieces are kept.</source>
      <translation>La connexion à l'ordonnanceur a été perdue. Relancez ; avec RESUME_FOLDER, les morceaux terminés sont conservés.</translation>
    </message>
    <message>
      <source>The coordinate {name} of {key} needs two or more evenly spaced values. Resample it.</source>
      <translation>La coordonnée {name} de {key} exige au moins deux valeurs régulièrement espacées. Rééchantillonnez-la.</translation>
    </message>
    <message>
      <source>The coordinates of {table} are not longitudes and latitudes. Give the file its CRS, or set SITES_CRS.</source>
      <translation>Les coordonnées de {table} ne sont pas des longitudes et des latitudes. Attribuez son SCR au fichier, ou renseignez SITES_CRS.</translation>
    </message>
    <message>
      <source>The curves of P.1546 come from {source}.</source>
      <translation>Les courbes de P.1546 proviennent de {source}.</translation>
    </message>
    <message>
      <source>The curves, beside free space.</source>
      <translation>Les courbes, avec celle de l'espace libre.</translation>
    </message>
    <message>
      <source>The e.i.r.p. that gives a field strength in free space, in dBW.</source>
      <translation>La p.i.r.e. qui produit un champ donné en espace libre, en dBW.</translation>
    </message>
    <message>
      <source>The effective Earth radius over 6371 km. 4/3 is the standard atmosphere.</source>
      <translation>Le rayon terrestre équivalent divisé par 6371 km. 4/3 correspond à l'atmosphère normale.</translation>
    </message>
    <message>
      <source>The electrical constants of the ground.</source>
      <translation>Les constantes électriques du sol.</translation>
    </message>
    <message>
      <source>The ends are almost antipodes, so signals arrive from all directions. Only one route is computed, and another may be much stronger.</source>
      <translation>Les extrémités sont presque aux antipodes, si bien que les signaux arrivent de toutes les directions. Un seul trajet est calculé, et un autre peut être bien plus fort.</translation>
    </message>
    <message>
      <source>The ends that TERMINAL_CLUTTER applies to.</source>
      <translation>Les extrémités auxquelles s'applique TERMINAL_CLUTTER.</translation>
    </message>
    <message>
      <source>The field from which an antenna takes a power, in dB(µV/m).</source>
      <translation>Le champ dont une antenne tire une puissance donnée, en dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength at the end of a path with a given loss, in dB(µV/m).</source>
      <translation>Le champ au bout d'un trajet d'affaiblissement donné, en dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength in free space, in dB(µV/m).</source>
      <translation>Le champ en espace libre, en dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength over the voltage across 50 Ω, in dB/m.</source>
      <translation>Le champ rapporté à la tension sur 50 Ω, en dB/m.</translation>
    </message>
    <message>
      <source>The first Fresnel zone of each link, seen from above.</source>
      <translation>La première zone de Fresnel de chaque liaison, vue de dessus.</translation>
    </message>
    <message>
      <source>The first band over shaded relief, with its legend.</source>
      <translation>La première bande sur un relief ombré, avec sa légende.</translation>
    </message>
    <message>
      <source>The first of the rasters over shaded relief, with its legend.</source>
      <translation>Le premier des rasters sur un relief ombré, avec sa légende.</translation>
    </message>
    <message>
      <source>The first {shown} of {count:,} rows.</source>
      <translation>Les {shown} premières lignes sur {count:,}.</translation>
    </message>
    <message>
      <source>The fit of MODEL, for CALIBRATION in other studies.</source>
      <translation>L'ajustement de MODEL, pour CALIBRATION dans d'autres études.</translation>
    </message>
    <message>
      <source>The folder is {folder}.</source>
      <translation>Le dossier est {folder}.</translation>
    </message>
    <message>
      <source>The gain of a flat reflector toward each leg, in dBi. A path over it gains this twice.</source>
      <translation>Le gain d'un réflecteur plan vers chaque tronçon, en dBi. Un trajet qui passe par lui en bénéficie deux fois.</translation>
    </message>
    <message>
      <source>The gains every 0.1°. As a CSV, it is a pattern file too.</source>
      <translation>Les gains tous les 0.1°. En CSV, c'est aussi un fichier de diagramme.</translation>
    </message>
    <message>
      <source>The greatest spacing of profile points; about one cell of the first DEM unless set, or less with a DSM or footprints.</source>
      <translation>L'espacement maximal des points du profil ; par défaut, environ une cellule du premier MNT, ou moins avec un MNS ou des emprises de bâtiments.</translation>
    </message>
    <message>
      <source>The ground</source>
      <translation>Le sol</translation>
    </message>
    <message>
      <source>The height above sea level puts the antenna of {names} almost on the ground. If it is that of the ground, give the antenna's height above it.</source>
      <translation>L'altitude place l'antenne de {names} presque au sol. Si c'est celle du terrain, indiquez la hauteur de l'antenne au-dessus du sol.</translation>
    </message>
    <message>
      <source>The height of the Earth's bulge at a point of a path, in metres.</source>
      <translation>La hauteur du renflement terrestre en un point d'un trajet, en mètres.</translation>
    </message>
    <message>
      <source>The heights and clearances along the path.</source>
      <translation>Les hauteurs et les dégagements le long du trajet.</translation>
    </message>
    <message>
      <source>The heights in {table} are read as metres, but against its levels they look like feet. If they are, say so in FOOTPRINT_COLUMNS, as in height_ft=height.</source>
      <translation>Les hauteurs de {table} sont lues en mètres, mais au vu du nombre de niveaux, elles semblent être en pieds. Si c'est le cas, précisez-le dans FOOTPRINT_COLUMNS, par exemple height_ft=height.</translation>
    </message>
    <message>
      <source>The held-out error of each form of calibration that was tried.</source>
      <translation>L'erreur de chaque forme de calibration essayée, sur les points exclus de l'ajustement.</translation>
    </message>
    <message>
      <source>The land cover</source>
      <translation>Le raster d'occupation du sol</translation>
    </message>
    <message>
      <source>The land cover has trees at {names}, where Copernicus terrain is the top of the forest. An antenna under the trees gets too good a result; give a DEM of bare ground for it.</source>
      <translation>L'occupation du sol indique des arbres à {names}, où le terrain Copernicus est la cime de la forêt. Une antenne sous les arbres obtient un résultat trop favorable ; indiquez pour elle un MNT du sol nu.</translation>
    </message>
    <message>
      <source>The land cover has unknown classes: {codes}. They count as open land. Check LAND_COVER_TABLE, or add them to LAND_COVER_CLASSES.</source>
      <translation>L'occupation du sol a des classes inconnues : {codes}. Elles comptent comme terrain dégagé. Vérifiez LAND_COVER_TABLE, ou ajoutez-les à LAND_COVER_CLASSES.</translation>
    </message>
    <message>
      <source>The layer {name} gave no cells. Check its source, or export it as a GeoTIFF.</source>
      <translation>La couche {name} n'a fourni aucune cellule. Vérifiez sa source ou exportez-la en GeoTIFF.</translation>
    </message>
    <message>
      <source>The layer {name} is a web map or another picture, not a raster file. Download the data as a raster, and use that.</source>
      <translation>La couche {name} est une carte web ou une autre image, pas un fichier raster. Téléchargez les données en raster et utilisez celui-ci.</translation>
    </message>
    <message>
      <source>The layer {name} states no cell size. Export it as a GeoTIFF, and use that.</source>
      <translation>La couche {name} n'indique pas de taille de cellule. Exportez-la en GeoTIFF et utilisez ce fichier.</translation>
    </message>
    <message>
      <source>The least level of a server, for OUTPUT_COUNT, as in 54 or -95 dBm.</source>
      <translation>Le niveau minimal d'un serveur, pour OUTPUT_COUNT, par exemple 54 ou -95 dBm.</translation>
    </message>
    <message>
      <source>The least receiver height, in metres, that a transmitter sees. It counts from the ground, or as RX_HEIGHT_ABOVE says.</source>
      <translation>La plus petite hauteur de récepteur, en mètres, que voit un émetteur. Elle se mesure depuis le sol, ou selon RX_HEIGHT_ABOVE.</translation>
    </message>
    <message>
      <source>The least receiver height, in metres, with a clear path. It counts from the ground, or as RX_HEIGHT_ABOVE says.</source>
      <translation>La plus petite hauteur de récepteur, en mètres, avec un trajet dégagé. Elle se mesure depuis le sol, ou selon RX_HEIGHT_ABOVE.</translation>
    </message>
    <message>
      <source>The least usable signal at 290 K, in dBm.</source>
      <translation>Le signal minimal utilisable à 290 K, en dBm.</translation>
    </message>
    <message>
      <source>The least useful level, in the unit of the maps, as in 54 or -95 dBm; for path loss, the greatest. It decides what is gained and lost.</source>
      <translation>Le niveau minimal utile, dans l'unité des cartes, par exemple 54 ou -95 dBm ; pour un affaiblissement de trajet, le maximum. Il détermine ce qui est gagné et perdu.</translation>
    </message>
    <message>
      <source>The least useful level, in the unit of the quantity, as in 54 or -95 dBm; for path loss, the greatest. The colours start at it, and weaker cells are transparent.</source>
      <translation>Le niveau minimal utile, dans l'unité de la grandeur, par exemple 54 ou -95 dBm ; pour un affaiblissement de trajet, le maximum. Les couleurs commencent à ce niveau, et les cellules plus faibles sont transparentes.</translation>
    </message>
    <message>
      <source>The level that RX_SENSITIVITY_DBM needs differs by {spread_db:.1f} dB between the transmitters. The strictest is taken, so the area served is too small. Map the received power to judge each by its own.</source>
      <translation>Le niveau qu'exige RX_SENSITIVITY_DBM diffère de {spread_db:.1f} dB entre les émetteurs. Le plus strict est retenu ; la surface desservie est donc sous-estimée. Cartographiez la puissance reçue pour évaluer chacun selon son propre niveau.</translation>
    </message>
    <message>
      <source>The levels are median values, without fading.</source>
      <translation>Les niveaux sont des valeurs médianes, sans évanouissements.</translation>
    </message>
    <message>
      <source>The levels are predicted, not measured. The model is {model}.</source>
      <translation>Les niveaux sont prédits, et non mesurés. Le modèle est {model}.</translation>
    </message>
    <message>
      <source>The levels are reached for {time:.10g} % of the time, at {locations:g} % of locations.</source>
      <translation>Les niveaux sont atteints pendant {time:.10g} % du temps, pour {locations:g} % des emplacements.</translation>
    </message>
    <message>
      <source>The levels are reached for {time:.10g} % of the time.</source>
      <translation>Les niveaux sont atteints pendant {time:.10g} % du temps.</translation>
    </message>
    <message>
      <source>The line, with the fields of links.</source>
      <translation>La ligne, avec les champs de links.</translation>
    </message>
    <message>
      <source>The link from {tx} to {rx}</source>
      <translation>La liaison de {tx} à {rx}</translation>
    </message>
    <message>
      <source>The link from {tx} to {rx} crosses a void of the DEM, and VOIDS is refuse.</source>
      <translation>La liaison de {tx} à {rx} traverse une lacune du MNT, et VOIDS vaut refuse.</translation>
    </message>
    <message>
      <source>The loss against the percentage of the year</source>
      <translation>L'affaiblissement selon le pourcentage de l'année</translation>
    </message>
    <message>
      <source>The loss between isotropic antennas in free space, in dB (ITU-R P.525).</source>
      <translation>L'affaiblissement entre antennes isotropes en espace libre, en dB (UIT-R P.525).</translation>
    </message>
    <message>
      <source>The loss between opposite polarizations where two antennas face each other. It shrinks off their axes. A pattern file's own cross-polar cuts replace it.</source>
      <translation>L'affaiblissement entre polarisations opposées lorsque deux antennes se font face. Il diminue hors de leurs axes. Les coupes contrapolaires d'un fichier de diagramme le remplacent.</translation>
    </message>
    <message>
      <source>The loss is not exceeded at this share of the locations.</source>
      <translation>L'affaiblissement n'est pas dépassé pour cette part des emplacements.</translation>
    </message>
    <message>
      <source>The loss is not exceeded for this share of the time.</source>
      <translation>L'affaiblissement n'est pas dépassé pendant cette part du temps.</translation>
    </message>
    <message>
      <source>The loss of two clear legs over a flat reflector, in dB. It refuses the near field.</source>
      <translation>L'affaiblissement de deux tronçons dégagés reliés par un réflecteur plan, en dB. Le champ proche est refusé.</translation>
    </message>
    <message>
      <source>The loss of two clear legs over back-to-back dishes, in dB. It refuses the near field.</source>
      <translation>L'affaiblissement de deux tronçons dégagés reliés par des paraboles dos à dos, en dB. Le champ proche est refusé.</translation>
    </message>
    <message>
      <source>The loss to a target and back, between isotropic antennas, in dB (ITU-R P.525).</source>
      <translation>L'affaiblissement aller-retour jusqu'à une cible, entre antennes isotropes, en dB (UIT-R P.525).</translation>
    </message>
    <message>
      <source>The manual's page on ITU data says which file to get.</source>
      <translation>La page du manuel sur les données de l'UIT indique quel fichier se procurer.</translation>
    </message>
    <message>
      <source>The map covers {km2:,.2f} km², up to {radius_km:g} km from a site.</source>
      <translation>La carte couvre {km2:,.2f} km², jusqu'à {radius_km:g} km d'un site.</translation>
    </message>
    <message>
      <source>The map is for this hour and for the first frequency.</source>
      <translation>La carte vaut pour cette heure et pour la première fréquence.</translation>
    </message>
    <message>
      <source>The map is for {title}.</source>
      <translation>La carte correspond à {title}.</translation>
    </message>
    <message>
      <source>The map over shaded relief, with its legend.</source>
      <translation>La carte sur un relief ombré, avec sa légende.</translation>
    </message>
    <message>
      <source>The map would have {cells:,} cells; the limit is {most:,}. Raise CELL_DEG, or lower RADIUS_KM.</source>
      <translation>La carte compterait {cells:,} cellules ; la limite est de {most:,}. Augmentez CELL_DEG, ou réduisez RADIUS_KM.</translation>
    </message>
    <message>
      <source>The map {path} cannot be opened.</source>
      <translation>Impossible d'ouvrir la carte {path}.</translation>
    </message>
    <message>
      <source>The map, its legend and its sites.</source>
      <translation>La carte, sa légende et ses sites.</translation>
    </message>
    <message>
      <source>The map, with its skip zone hatched. It needs HOUR_UTC.</source>
      <translation>La carte, avec sa zone de silence hachurée. Exige HOUR_UTC.</translation>
    </message>
    <message>
      <source>The measurements are of several quantities, so NOISE_FLOOR has no one unit. Give them all as one quantity.</source>
      <translation>Les mesures portent sur plusieurs grandeurs ; NOISE_FLOOR n'a donc pas d'unité unique. Exprimez-les toutes dans la même grandeur.</translation>
    </message>
    <message>
      <source>The measurements are of {count:,} transmitters, and a calibration takes up to {most:,}. Fit one for each region.</source>
      <translation>Les mesures portent sur {count:,} émetteurs, et une calibration en accepte au plus {most:,}. Ajustez-en une par région.</translation>
    </message>
    <message>
      <source>The model is {model}, calibrated.</source>
      <translation>Le modèle est {model}, calibré.</translation>
    </message>
    <message>
      <source>The model is {model}.</source>
      <translation>Le modèle est {model}.</translation>
    </message>
    <message>
      <source>The model p1546 needs the ITU's curves, which RadioPath may not ship. Download the workbook of tabulated field strengths (.xls) for Recommendation ITU-R P.1546 from the software page of ITU-R Study Group 3 at https://www.itu.int, and put it, or a CSV of all its 24 sheets, into a folder.</source>
      <translation>Le modèle p1546 exige les courbes de l'UIT, que RadioPath ne peut pas distribuer. Téléchargez le classeur des champs tabulés (.xls) de la Recommandation UIT-R P.1546 depuis la page des logiciels de la Commission d'études 3 de l'UIT-R sur https://www.itu.int et placez-le, ou un CSV de ses 24 feuilles, dans un dossier.</translation>
    </message>
    <message>
      <source>The model p2001 needs the maps of Recommendation ITU-R P.2001. Download its ZIP from https://www.itu.int/rec/R-REC-P.2001, and put it in a folder, as it is or unpacked.</source>
      <translation>Le modèle p2001 exige les cartes de la Recommandation UIT-R P.2001. Téléchargez son ZIP sur https://www.itu.int/rec/R-REC-P.2001 et placez-le dans un dossier, tel quel ou décompressé.</translation>
    </message>
    <message>
      <source>The model p368 needs SciPy. Install the package scipy (on Debian, python3-scipy).</source>
      <translation>Le modèle p368 exige SciPy. Installez le paquet scipy (sous Debian, python3-scipy).</translation>
    </message>
    <message>
      <source>The model {name} ignores SEA, except that it covers the sea bed. Models with a loss over sea: {items}.</source>
      <translation>Le modèle {name} ignore SEA, sauf pour recouvrir le fond marin. Modèles ayant un affaiblissement sur la mer : {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores SURFACE in its loss.</source>
      <translation>Le modèle {name} ignore SURFACE dans son affaiblissement.</translation>
    </message>
    <message>
      <source>The model {name} ignores the downloaded land cover in its loss. Models that use it: {items}.</source>
      <translation>Le modèle {name} ignore l'occupation du sol téléchargée dans son affaiblissement. Modèles qui l'utilisent : {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} in its loss.</source>
      <translation>Le modèle {name} ignore {key} dans son affaiblissement.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} in its loss. Models that use it: {items}.</source>
      <translation>Le modèle {name} ignore {key} dans son affaiblissement. Modèles qui l'utilisent : {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} {reason}.</source>
      <translation>Le modèle {name} ignore {key} {reason}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key}.</source>
      <translation>Le modèle {name} ignore {key}.</translation>
    </message>
    <message>
      <source>The model {name} needs even steps, so the profile was resampled.</source>
      <translation>Le modèle {name} exige des pas réguliers ; le profil a donc été rééchantillonné.</translation>
    </message>
    <message>
      <source>The model {name} takes the climate at latitude {lat:g}°, longitude {lon:g}°. Set LATITUDE_DEG and LONGITUDE_DEG to your own place.</source>
      <translation>Le modèle {name} prend le climat à la latitude {lat:g}°, longitude {lon:g}°. Indiquez votre propre position dans LATITUDE_DEG et LONGITUDE_DEG.</translation>
    </message>
    <message>
      <source>The models, frequencies and heights make {count:,} curves; the limit is {max_curves}. Give fewer.</source>
      <translation>Les modèles, fréquences et hauteurs donnent {count:,} courbes ; la limite est de {max_curves}. Indiquez-en moins.</translation>
    </message>
    <message>
      <source>The name of the transmitter at TX_POINT.</source>
      <translation>Le nom de l'émetteur situé à TX_POINT.</translation>
    </message>
    <message>
      <source>The noise at a receiver's input, in dBm.</source>
      <translation>Le bruit à l'entrée d'un récepteur, en dBm.</translation>
    </message>
    <message>
      <source>The noise figure of a stage and what follows it, in dB. Nest it for more stages.</source>
      <translation>Le facteur de bruit d'un étage et de ce qui le suit, en dB. À imbriquer pour plus d'étages.</translation>
    </message>
    <message>
      <source>The noise needs both BANDWIDTH_MHZ and RX_NOISE_FIGURE_DB, or their columns.</source>
      <translation>Le bruit exige à la fois BANDWIDTH_MHZ et RX_NOISE_FIGURE_DB, ou leurs colonnes.</translation>
    </message>
    <message>
      <source>The number of the strongest transmitter, from 1.</source>
      <translation>Le numéro de l'émetteur le plus fort, à partir de 1.</translation>
    </message>
    <message>
      <source>The open sea lies under {names}. If that is wrong, check the signs and the order of longitude and latitude.</source>
      <translation>La pleine mer s'étend sous {names}. Si c'est une erreur, vérifiez les signes et l'ordre de la longitude et de la latitude.</translation>
    </message>
    <message>
      <source>The output has {width:,} × {height:,} cells. The method is {method}.</source>
      <translation>La sortie compte {width:,} × {height:,} cellules. La méthode est {method}.</translation>
    </message>
    <message>
      <source>The output would have {cells:,} cells; the limit is {max_output_cells:,}. Lower RADIUS_KM, raise CELL_M, or run distant transmitters apart.</source>
      <translation>La sortie compterait {cells:,} cellules ; la limite est de {max_output_cells:,}. Réduisez RADIUS_KM, augmentez CELL_M, ou calculez séparément les émetteurs éloignés.</translation>
    </message>
    <message>
      <source>The output would have {cells:,} cells; the limit is {most:,}. Save distant sites apart.</source>
      <translation>La sortie compterait {cells:,} cellules ; la limite est de {most:,}. Enregistrez séparément les sites éloignés.</translation>
    </message>
    <message>
      <source>The output {path} cannot be replaced, because {file} is in use. Remove its layer from QGIS, close it in other programs, or choose another file.</source>
      <translation>La sortie {path} ne peut pas être remplacée, car {file} est en cours d'utilisation. Retirez sa couche de QGIS, fermez-le dans les autres programmes, ou choisissez un autre fichier.</translation>
    </message>
    <message>
      <source>The output {path} cannot be written: {cause}. Choose another file or folder.</source>
      <translation>Impossible d'écrire la sortie {path} : {cause}. Choisissez un autre fichier ou dossier.</translation>
    </message>
    <message>
      <source>The output {path} has no known format. End its name in {extensions}.</source>
      <translation>La sortie {path} n'a pas de format connu. Terminez son nom par {extensions}.</translation>
    </message>
    <message>
      <source>The outputs could not all be replaced, nor the old files put back. Those are kept as {paths}.</source>
      <translation>Les sorties n'ont pas pu être toutes remplacées, ni les anciens fichiers remis en place. Ceux-ci sont conservés sous {paths}.</translation>
    </message>
    <message>
      <source>The parts of {key} differ in their CRS. Give them one.</source>
      <translation>Les parties de {key} ont des SCR différents. Donnez-leur le même.</translation>
    </message>
    <message>
      <source>The path loss holds no gain of any antenna.</source>
      <translation>L'affaiblissement de trajet n'inclut aucun gain d'antenne.</translation>
    </message>
    <message>
      <source>The pattern {name} depends on the frequency. Set FREQ_MHZ.</source>
      <translation>Le diagramme {name} dépend de la fréquence. Renseignez FREQ_MHZ.</translation>
    </message>
    <message>
      <source>The pattern {name} needs {what}.</source>
      <translation>Le diagramme {name} exige {what}.</translation>
    </message>
    <message>
      <source>The point of least Fresnel clearance on each link.</source>
      <translation>Le point de plus faible dégagement de Fresnel de chaque liaison.</translation>
    </message>
    <message>
      <source>The population raster</source>
      <translation>Le raster de population</translation>
    </message>
    <message>
      <source>The position {text} cannot be read. Give the latitude and then the longitude, such as 44.27, -71.31 or 44°16'N 71°18'W, or a locator such as FN44ig.</source>
      <translation>La position {text} est illisible. Indiquez la latitude puis la longitude, par exemple 44.27, -71.31 ou 44°16'N 71°18'W, ou un locator tel que FN44ig.</translation>
    </message>
    <message>
      <source>The power is missing. Set POWER_W, or another form such as EIRP_W.</source>
      <translation>La puissance manque. Renseignez POWER_W, ou une autre forme telle que EIRP_W.</translation>
    </message>
    <message>
      <source>The power lost to a mismatch, in dB.</source>
      <translation>La puissance perdue par désadaptation, en dB.</translation>
    </message>
    <message>
      <source>The power that an antenna takes from a field, in dBm.</source>
      <translation>La puissance qu'une antenne tire d'un champ, en dBm.</translation>
    </message>
    <message>
      <source>The power {text} cannot be read. Give a number and its unit, such as 20 mW, 43 dBm or 25 W e.r.p.</source>
      <translation>La puissance {text} est illisible. Indiquez un nombre et son unité, par exemple 20 mW, 43 dBm ou 25 W p.a.r.</translation>
    </message>
    <message>
      <source>The preset {name} sets {values}.</source>
      <translation>Le préréglage {name} définit {values}.</translation>
    </message>
    <message>
      <source>The profile as a picture.</source>
      <translation>Le profil sous forme d'image.</translation>
    </message>
    <message>
      <source>The profile of the path</source>
      <translation>Le profil du trajet</translation>
    </message>
    <message>
      <source>The project has no terrain. Download it, or choose your own files.</source>
      <translation>Le projet n'a pas de terrain. Téléchargez-le, ou choisissez vos propres fichiers.</translation>
    </message>
    <message>
      <source>The proxy {host} is of the kind {kind}, but downloads need an HTTP proxy. Set one, or give a DEM.</source>
      <translation>Le proxy {host} est de type {kind}, mais les téléchargements exigent un proxy HTTP. Définissez-en un, ou indiquez un MNT.</translation>
    </message>
    <message>
      <source>The radius of a Fresnel zone at a point of a path, in metres (ITU-R P.526).</source>
      <translation>Le rayon d'une zone de Fresnel en un point d'un trajet, en mètres (UIT-R P.526).</translation>
    </message>
    <message>
      <source>The received power of a link budget, in dBm.</source>
      <translation>La puissance reçue d'un bilan de liaison, en dBm.</translation>
    </message>
    <message>
      <source>The receiver sites: points in any CRS.</source>
      <translation>Les sites de réception : des points dans n'importe quel SCR.</translation>
    </message>
    <message>
      <source>The receiver's antenna and feeder count only if QUANTITY is the received power.</source>
      <translation>L'antenne et la ligne du récepteur ne comptent que si QUANTITY est la puissance reçue.</translation>
    </message>
    <message>
      <source>The receiver's antenna faces the transmitter.</source>
      <translation>L'antenne du récepteur est orientée vers l'émetteur.</translation>
    </message>
    <message>
      <source>The reliability says how often it is reached.</source>
      <translation>La fiabilité indique dans quelle proportion des cas il est atteint.</translation>
    </message>
    <message>
      <source>The report is saved.</source>
      <translation>Le rapport est enregistré.</translation>
    </message>
    <message>
      <source>The result</source>
      <translation>Le résultat</translation>
    </message>
    <message>
      <source>The return loss in dB; infinite for a perfect match.</source>
      <translation>L'affaiblissement de réflexion en dB ; infini pour une adaptation parfaite.</translation>
    </message>
    <message>
      <source>The run has ended, because RadioPath was turned off.</source>
      <translation>L'exécution s'est arrêtée, car RadioPath a été désactivé.</translation>
    </message>
    <message>
      <source>The run of {name} was cancelled.</source>
      <translation>L'exécution de {name} a été annulée.</translation>
    </message>
    <message>
      <source>The run that saved {path} had {keys}, which was not a file and could not be saved. Give it as well.</source>
      <translation>L'exécution qui a enregistré {path} avait {keys}, qui n'était pas un fichier et n'a pas pu être enregistré. Indiquez-le aussi.</translation>
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation>L'exécution a été annulée.</translation>
    </message>
    <message>
      <source>The scheduler has no workers. The run waits for one.</source>
      <translation>L'ordonnanceur n'a aucun worker. L'exécution en attend un.</translation>
    </message>
    <message>
      <source>The scheduler {address} cannot be reached. Check that it runs, and that SCHEDULER is its address, as in tcp://host:8786. Dask says: {error}</source>
      <translation>L'ordonnanceur {address} est injoignable. Vérifiez qu'il fonctionne et que SCHEDULER est son adresse, comme tcp://host:8786. Dask indique : {error}</translation>
    </message>
    <message>
      <source>The sea is like the Mediterranean, not like the North Sea.</source>
      <translation>La mer est comme la Méditerranée, et non comme la mer du Nord.</translation>
    </message>
    <message>
      <source>The settings file cannot hold {keys}, which is not a file as it lies on disk, but for instance a temporary layer, a selection or data in memory. Save that as a file, and give it when you run the settings again.</source>
      <translation>Le fichier de réglages ne peut pas contenir {keys}, qui n'est pas un fichier tel qu'il existe sur le disque, mais par exemple une couche temporaire, une sélection ou des données en mémoire. Enregistrez ces données dans un fichier, et indiquez-le quand vous relancerez ces réglages.</translation>
    </message>
    <message>
      <source>The shapes of the arrays do not fit together: {shapes}. Give them one length, or make one a column to get every combination.</source>
      <translation>Les dimensions des tableaux ne concordent pas : {shapes}. Donnez-leur la même longueur, ou mettez l'un d'eux en colonne pour obtenir toutes les combinaisons.</translation>
    </message>
    <message>
      <source>The share of the voltage that a mismatch reflects.</source>
      <translation>La part de la tension que réfléchit une désadaptation.</translation>
    </message>
    <message>
      <source>The shortest leg for which a flat reflector has its gain, in metres.</source>
      <translation>Le tronçon le plus court pour lequel un réflecteur plan a son gain, en mètres.</translation>
    </message>
    <message>
      <source>The side of the square over which locations vary.</source>
      <translation>Le côté du carré sur lequel varient les emplacements.</translation>
    </message>
    <message>
      <source>The signal is {margin} above the receiver's threshold.</source>
      <translation>Le signal est {margin} au-dessus du seuil du récepteur.</translation>
    </message>
    <message>
      <source>The signal is {margin} below the receiver's threshold.</source>
      <translation>Le signal est {margin} en dessous du seuil du récepteur.</translation>
    </message>
    <message>
      <source>The signal-to-noise ratio is stated in it.</source>
      <translation>Le rapport signal/bruit est exprimé dans cette largeur de bande.</translation>
    </message>
    <message>
      <source>The site in {table} {problem}</source>
      <translation>Le site dans {table} {problem}</translation>
    </message>
    <message>
      <source>The sites are too far apart for one map in the planner: it would have {cells:,} cells, and the limit is {most:,}. Plan them apart, or in Processing.</source>
      <translation>Les sites sont trop éloignés pour une seule carte dans le planificateur : elle compterait {cells:,} cellules, et la limite est de {most:,}. Planifiez-les séparément, ou dans les outils de traitement.</translation>
    </message>
    <message>
      <source>The smoothed number on the scale that was used until 2015. Multiply the smoothed number that SILSO and NOAA publish today by 0.7.</source>
      <translation>Le nombre lissé, sur l'échelle utilisée jusqu'en 2015. Multipliez par 0.7 le nombre lissé que le SILSO et la NOAA publient aujourd'hui.</translation>
    </message>
    <message>
      <source>The standard deviation among locations. Unless set, it follows from LOCATION_WIDTH_M.</source>
      <translation>L'écart type entre emplacements. Par défaut, il découle de LOCATION_WIDTH_M.</translation>
    </message>
    <message>
      <source>The standard error is that of the places as they were measured, so it and the probability do not hold with {keys}.</source>
      <translation>L'erreur type est celle des emplacements tels qu'ils ont été mesurés ; ni elle ni la probabilité ne valent donc avec {keys}.</translation>
    </message>
    <message>
      <source>The statistical clutter loss is not exceeded at this share of the locations.</source>
      <translation>L'affaiblissement statistique dû au sursol n'est pas dépassé pour cette part des emplacements.</translation>
    </message>
    <message>
      <source>The sum of both antennas' gains toward the horizon, for their coupling loss.</source>
      <translation>La somme des gains des deux antennes vers l'horizon, pour leur perte de couplage.</translation>
    </message>
    <message>
      <source>The surface is the roof that a DSM or footprints give, or else the top of the clutter heights. For every receiver that has no value of its own in the column height_above.</source>
      <translation>La surface est le toit que donnent un MNS ou des emprises de bâtiments, sinon le sommet des hauteurs du sursol. Pour tout récepteur sans valeur propre dans la colonne height_above.</translation>
    </message>
    <message>
      <source>The surface is the roof that a DSM or footprints give, or else the top of the clutter heights. For sites with no value in the column height_above.</source>
      <translation>La surface est le toit que donnent un MNS ou des emprises de bâtiments, sinon le sommet des hauteurs du sursol. Pour les sites sans valeur dans la colonne height_above.</translation>
    </message>
    <message>
      <source>The surface, for a mast on a roof</source>
      <translation>La surface, pour un mât sur un toit</translation>
    </message>
    <message>
      <source>The surroundings of the receiver, as ITU-R P.372 classes them.</source>
      <translation>L'environnement du récepteur, selon les catégories de l'UIT-R P.372.</translation>
    </message>
    <message>
      <source>The terrain within RADIUS_KM of each is saved.</source>
      <translation>Le terrain compris dans RADIUS_KM autour de chacun est enregistré.</translation>
    </message>
    <message>
      <source>The tile {count:index|indexes} {names} {count:has|have} no nodata value, so any gap between its tiles is read as 0 m. Give the folder of its tiles, or make it again with gdaltindex -nodata.</source>
      <translation>{count:L'index|Les index} de dalles {names} {count:n'a|n'ont} pas de valeur nodata ; tout vide entre les dalles est donc lu comme 0 m. Indiquez le dossier des dalles, ou recréez {count:l'index|les index} avec gdaltindex -nodata.</translation>
    </message>
    <message>
      <source>The tiles have cells of several sizes, and the coarser ones are interpolated.</source>
      <translation>Les dalles ont des cellules de plusieurs tailles, et les moins fines sont interpolées.</translation>
    </message>
    <message>
      <source>The tiles of POPULATION lie on different grids, and could count people twice. Merge them first.</source>
      <translation>Les dalles de POPULATION sont sur des grilles différentes et pourraient compter des habitants deux fois. Fusionnez-les d'abord.</translation>
    </message>
    <message>
      <source>The transmitter sites: points in any CRS.</source>
      <translation>Les sites d'émission : des points dans n'importe quel SCR.</translation>
    </message>
    <message>
      <source>The transmitter's antenna has no azimuth, so on the map it points north. Set TX_AZIMUTH_DEG.</source>
      <translation>L'antenne de l'émetteur n'a pas d'azimut ; sur la carte, elle pointe donc vers le nord. Renseignez TX_AZIMUTH_DEG.</translation>
    </message>
    <message>
      <source>The two cuts.</source>
      <translation>Les deux coupes.</translation>
    </message>
    <message>
      <source>The wavelength in metres.</source>
      <translation>La longueur d'onde en mètres.</translation>
    </message>
    <message>
      <source>The way back from the mobile counts only in OUTPUT_UPLINK.</source>
      <translation>Le trajet de retour depuis le mobile ne compte que dans OUTPUT_UPLINK.</translation>
    </message>
    <message>
      <source>The weakest level that the receiver can read, or for path loss the greatest. To the calibration, a reading at it or past it says only that the signal is no stronger.</source>
      <translation>Le niveau le plus faible que le récepteur peut mesurer ou, pour un affaiblissement de trajet, le plus grand. Pour la calibration, une mesure à cette limite ou au-delà indique seulement que le signal n'est pas plus fort.</translation>
    </message>
    <message>
      <source>The worst {count:,} links</source>
      <translation>Les {count:,} pires liaisons</translation>
    </message>
    <message>
      <source>The worst {max_detailed} that have a result follow in detail.</source>
      <translation>Les {max_detailed} pires ayant un résultat suivent en détail.</translation>
    </message>
    <message>
      <source>The {count:DEM|DEMs} {names} {count:has|have} 8-bit cells, as a hillshade or a mask has. Check that they are heights.</source>
      <translation>{count:Le MNT|Les MNT} {names} {count:a|ont} des cellules de 8 bits, comme un ombrage ou un masque. Vérifiez que ce sont des altitudes.</translation>
    </message>
    <message>
      <source>The {count:antenna|antennas} of {names} {count:is|are} directional but {count:has|have} no azimuth, so {count:it points|they point} north. Fill in the column azimuth_deg, or set TX_AZIMUTH_DEG.</source>
      <translation>{count:L'antenne|Les antennes} de {names} {count:est directive|sont directives} mais sans azimut ; {count:elle pointe|elles pointent} donc vers le nord. Remplissez la colonne azimuth_deg, ou renseignez TX_AZIMUTH_DEG.</translation>
    </message>
    <message>
      <source>The {sites} {total:does|do} not use {keys}, because {total:it|each} has its own value in a column, and columns win. To change it, edit the table.</source>
      <translation>{total:Le seul|Les} {sites} {total:n'utilise|n'utilisent} pas {keys}, car {total:il|chacun} a sa propre valeur dans une colonne, et les colonnes l'emportent. Pour la changer, modifiez la table.</translation>
    </message>
    <message>
      <source>Their loss is not exceeded for this share of the time. Unless set, it is TIME_PERCENT.</source>
      <translation>Leur affaiblissement n'est pas dépassé pendant cette part du temps. Par défaut, TIME_PERCENT.</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Redémarrez ensuite QGIS.</translation>
    </message>
    <message>
      <source>There are {count:,} transmitters; the limit is {max_transmitters:,}. Split them.</source>
      <translation>Il y a {count:,} émetteurs ; la limite est de {max_transmitters:,}. Répartissez-les.</translation>
    </message>
    <message>
      <source>Thermally efficient</source>
      <translation>À haute efficacité thermique</translation>
    </message>
    <message>
      <source>These models use it in their formulas: {models}.</source>
      <translation>Ces modèles l'utilisent dans leurs formules : {models}.</translation>
    </message>
    <message>
      <source>They are evenly spaced on a logarithmic scale.</source>
      <translation>Ils sont régulièrement espacés sur une échelle logarithmique.</translation>
    </message>
    <message>
      <source>They are left out, unless you set FOOTPRINT_HEIGHT_M.</source>
      <translation>Elles sont omises, sauf si vous renseignez FOOTPRINT_HEIGHT_M.</translation>
    </message>
    <message>
      <source>They count only in a map, which needs HOUR_UTC and OUTPUT_MAP.</source>
      <translation>Ces options ne comptent que pour une carte, qui exige HOUR_UTC et OUTPUT_MAP.</translation>
    </message>
    <message>
      <source>This QGIS cannot read the altitudes of selected KML features, so they are not used. Run on the whole layer, or check the heights.</source>
      <translation>Ce QGIS ne peut pas lire les altitudes des entités KML sélectionnées, elles ne sont donc pas utilisées. Lancez sur la couche entière, ou vérifiez les hauteurs.</translation>
    </message>
    <message>
      <source>This is the pattern up to 6 GHz. Set FREQ_MHZ for the pattern above 6 GHz.</source>
      <translation>Ceci est le diagramme jusqu'à 6 GHz. Renseignez FREQ_MHZ pour le diagramme au-dessus de 6 GHz.</translation>
    </message>
    <message>
      <source>This release has corrected how patterns are read, and the gains of presets, which may be what changed {names}.</source>
      <translation>Cette version a corrigé la lecture des diagrammes et les gains des préréglages, ce qui a pu changer {names}.</translation>
    </message>
    <message>
      <source>This result does not come from a study, so it has no outputs.</source>
      <translation>Ce résultat ne provient pas d'une étude ; il n'a donc pas de sorties.</translation>
    </message>
    <message>
      <source>This run differs from the calibration in {keys}, so clutter may count twice or not at all. Give the same inputs as for the fit, or calibrate again.</source>
      <translation>Cette exécution diffère de la calibration par {keys} ; le sursol peut donc compter deux fois ou pas du tout. Indiquez les mêmes entrées que pour l'ajustement, ou calibrez de nouveau.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Fils d'exécution</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Seuil</translation>
    </message>
    <message>
      <source>Threshold (dB)</source>
      <translation>Seuil (dB)</translation>
    </message>
    <message>
      <source>Threshold used</source>
      <translation>Seuil utilisé</translation>
    </message>
    <message>
      <source>Thresholds</source>
      <translation>Seuils</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>Tout cocher</translation>
    </message>
    <message>
      <source>Tick the rasters that hold ground heights. Where they overlap, the upper one wins; drag to reorder them.</source>
      <translation>Cochez les rasters qui contiennent l'altitude du sol. Là où ils se recouvrent, le premier de la liste l'emporte ; faites-les glisser pour les réordonner.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Temps</translation>
    </message>
    <message>
      <source>Time (%)</source>
      <translation>Temps (%)</translation>
    </message>
    <message>
      <source>Time for interferers (%)</source>
      <translation>Temps pour les brouilleurs (%)</translation>
    </message>
    <message>
      <source>To high ground</source>
      <translation>Au point haut</translation>
    </message>
    <message>
      <source>To save this calibration, set OUTPUT_CALIBRATION.</source>
      <translation>Pour enregistrer cette calibration, renseignez OUTPUT_CALIBRATION.</translation>
    </message>
    <message>
      <source>Traditional</source>
      <translation>Traditionnel</translation>
    </message>
    <message>
      <source>Transmitter</source>
      <translation>Émetteur</translation>
    </message>
    <message>
      <source>Transmitter "{name}" ({origin})</source>
      <translation>Émetteur « {name} » ({origin})</translation>
    </message>
    <message>
      <source>Transmitter VSWR</source>
      <translation>ROS de l'émetteur</translation>
    </message>
    <message>
      <source>Transmitter antenna</source>
      <translation>Antenne d'émission</translation>
    </message>
    <message>
      <source>Transmitter antenna gain (dBi)</source>
      <translation>Gain de l'antenne d'émission (dBi)</translation>
    </message>
    <message>
      <source>Transmitter azimuth (degrees from true north)</source>
      <translation>Azimut de l'émetteur (degrés depuis le nord géographique)</translation>
    </message>
    <message>
      <source>Transmitter columns and units</source>
      <translation>Colonnes et unités des émetteurs</translation>
    </message>
    <message>
      <source>Transmitter dish or aperture size (m)</source>
      <translation>Taille de la parabole ou de l'ouverture de l'émetteur (m)</translation>
    </message>
    <message>
      <source>Transmitter electrical downtilt (degrees)</source>
      <translation>Tilt électrique de l'émetteur vers le bas (degrés)</translation>
    </message>
    <message>
      <source>Transmitter feeder</source>
      <translation>Ligne de l'émetteur</translation>
    </message>
    <message>
      <source>Transmitter feeder loss (dB)</source>
      <translation>Pertes de ligne de l'émetteur (dB)</translation>
    </message>
    <message>
      <source>Transmitter front-to-back ratio (dB)</source>
      <translation>Rapport avant-arrière de l'émetteur (dB)</translation>
    </message>
    <message>
      <source>Transmitter height above ground (m)</source>
      <translation>Hauteur de l'émetteur au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Transmitter height counts from</source>
      <translation>Référence de la hauteur de l'émetteur</translation>
    </message>
    <message>
      <source>Transmitter horizontal beamwidth (degrees)</source>
      <translation>Ouverture horizontale de l'émetteur (degrés)</translation>
    </message>
    <message>
      <source>Transmitter mechanical downtilt (degrees)</source>
      <translation>Tilt mécanique de l'émetteur vers le bas (degrés)</translation>
    </message>
    <message>
      <source>Transmitter name</source>
      <translation>Nom de l'émetteur</translation>
    </message>
    <message>
      <source>Transmitter power</source>
      <translation>Puissance de l'émetteur</translation>
    </message>
    <message>
      <source>Transmitter power (W)</source>
      <translation>Puissance de l'émetteur (W)</translation>
    </message>
    <message>
      <source>Transmitter power (dBm)</source>
      <translation>Puissance de l'émetteur (dBm)</translation>
    </message>
    <message>
      <source>Transmitter vertical beamwidth (degrees)</source>
      <translation>Ouverture verticale de l'émetteur (degrés)</translation>
    </message>
    <message>
      <source>Transmitter's distance to the coast (km)</source>
      <translation>Distance de l'émetteur à la côte (km)</translation>
    </message>
    <message>
      <source>Transmitters</source>
      <translation>Émetteurs</translation>
    </message>
    <message>
      <source>Trees</source>
      <translation>Arbres</translation>
    </message>
    <message>
      <source>Trees and buildings are left out of the loss, unless the elevation data holds them.</source>
      <translation>Les arbres et les bâtiments sont omis de l'affaiblissement, sauf si les données d'altitude les incluent.</translation>
    </message>
    <message>
      <source>Trees and buildings are left out of the loss.</source>
      <translation>Les arbres et les bâtiments sont omis de l'affaiblissement.</translation>
    </message>
    <message>
      <source>Trees and buildings are not mapped, and count only as a typical loss.</source>
      <translation>Les arbres et les bâtiments ne sont pas cartographiés, et ne comptent que par un affaiblissement typique.</translation>
    </message>
    <message>
      <source>Trees and buildings count only as far as the run's inputs describe them.</source>
      <translation>Les arbres et les bâtiments ne comptent que dans la mesure où les entrées de l'exécution les décrivent.</translation>
    </message>
    <message>
      <source>Trees of this height stand on all land that no raster describes. With a land cover, it is the height of its classes of trees.</source>
      <translation>Des arbres de cette hauteur couvrent toutes les terres qu'aucun raster ne décrit. Avec une occupation du sol, c'est la hauteur de ses classes d'arbres.</translation>
    </message>
    <message>
      <source>Trees, buildings and sea</source>
      <translation>Arbres, bâtiments et mer</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Azimut géographique</translation>
    </message>
    <message>
      <source>Turn on the plugin Processing, under Manage and Install Plugins.</source>
      <translation>Activez l'extension Processing dans « Installer/Gérer les extensions ».</translation>
    </message>
    <message>
      <source>Turns a result raster into polygons at thresholds, with their true areas. It also gives the share of each zone, and of its people or addresses, that is covered.</source>
      <translation>Convertit un raster de résultat en polygones selon des seuils, avec leurs surfaces réelles. Donne aussi la part couverte de chaque zone, et de ses habitants ou adresses.</translation>
    </message>
    <message>
      <source>Turns a table of sites into a clean point layer. It reads CSV, workbooks, KML, GPX, GIS formats, and the files of SPLAT! and Radio Mobile, and converts their units. A bad row is kept without a point, with the cause in the field warnings.</source>
      <translation>Transforme une table de sites en une couche de points propre. Lit le CSV, les classeurs, le KML, le GPX, les formats SIG et les fichiers de SPLAT! et de Radio Mobile, et convertit leurs unités. Une ligne erronée est gardée sans point, avec la cause dans le champ warnings.</translation>
    </message>
    <message>
      <source>Type a number and its unit.</source>
      <translation>Saisissez un nombre et son unité.</translation>
    </message>
    <message>
      <source>Typical values of a service, for the options that you leave unset. Your own values and the sites' columns win. The log lists what it set.</source>
      <translation>Valeurs typiques d'un service, pour les options laissées vides. Vos propres valeurs et les colonnes des sites l'emportent. Le journal indique ce qui a été défini.</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pieds d'arpentage américains</translation>
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation>Unité des altitudes du MNT</translation>
    </message>
    <message>
      <source>Unit of the DSM's heights</source>
      <translation>Unité des altitudes du MNS</translation>
    </message>
    <message>
      <source>Unit of the clutter heights</source>
      <translation>Unité des hauteurs du sursol</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unités</translation>
    </message>
    <message>
      <source>Units of charts and reports</source>
      <translation>Unités des graphiques et rapports</translation>
    </message>
    <message>
      <source>Unless set, Hata takes urban, and P.1546 goes by the clutter at the receiver.</source>
      <translation>Par défaut, Hata prend urbain, et P.1546 se fonde sur le sursol au récepteur.</translation>
    </message>
    <message>
      <source>Unless set, it follows from the bandwidth and the noise figure.</source>
      <translation>Par défaut, il découle de la largeur de bande et du facteur de bruit.</translation>
    </message>
    <message>
      <source>Unless set, it is 2°, or a sixtieth of the radius if that is less. It is rounded so that whole cells reach from pole to pole.</source>
      <translation>Par défaut, 2°, ou un soixantième du rayon si c'est moins. La taille est arrondie pour qu'un nombre entier de cellules s'étende d'un pôle à l'autre.</translation>
    </message>
    <message>
      <source>Unless set, it is measured along each path.</source>
      <translation>Par défaut, elle est mesurée le long de chaque trajet.</translation>
    </message>
    <message>
      <source>Unless set, it is name.</source>
      <translation>Par défaut, name.</translation>
    </message>
    <message>
      <source>Unless set, it is that of ITU-R P.530 for the path's length.</source>
      <translation>Par défaut, celui de l'UIT-R P.530 pour la longueur du trajet.</translation>
    </message>
    <message>
      <source>Unless set, the antenna faces the other end; a map's transmitter faces north.</source>
      <translation>Par défaut, l'antenne est orientée vers l'autre extrémité ; l'émetteur d'une carte est orienté vers le nord.</translation>
    </message>
    <message>
      <source>Unless set, the map covers the world.</source>
      <translation>Par défaut, la carte couvre le monde entier.</translation>
    </message>
    <message>
      <source>Unless set, the output lies on the cells of the first DEM. It always has that DEM's CRS.</source>
      <translation>Par défaut, la sortie reprend les cellules du premier MNT. Elle a toujours le SCR de ce MNT.</translation>
    </message>
    <message>
      <source>Unless set, they are left out.</source>
      <translation>Par défaut, elles sont omises.</translation>
    </message>
    <message>
      <source>Uplink margin</source>
      <translation>Marge en liaison montante</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbain</translation>
    </message>
    <message>
      <source>VSWR</source>
      <translation>ROS</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Verdict</translation>
    </message>
    <message>
      <source>Vertical</source>
      <translation>Verticale</translation>
    </message>
    <message>
      <source>Vertical beamwidth (degrees)</source>
      <translation>Ouverture verticale (degrés)</translation>
    </message>
    <message>
      <source>Vertical, from the side, at {peak_azimuth_deg:g}° azimuth</source>
      <translation>Verticale, vue de côté, à {peak_azimuth_deg:g}° d'azimut</translation>
    </message>
    <message>
      <source>Visible, Fresnel zone obstructed</source>
      <translation>Visible, zone de Fresnel obstruée</translation>
    </message>
    <message>
      <source>Visible, but the Fresnel zone is only {share:.0%} free.</source>
      <translation>Visible, mais la zone de Fresnel n'est dégagée qu'à {share:.0%}.</translation>
    </message>
    <message>
      <source>WISP sector, 5.8 GHz</source>
      <translation>Secteur de FAI sans fil, 5.8 GHz</translation>
    </message>
    <message>
      <source>Wanted transmitter</source>
      <translation>Émetteur utile</translation>
    </message>
    <message>
      <source>Warm sea</source>
      <translation>Mer chaude</translation>
    </message>
    <message>
      <source>Warning: {warning}.</source>
      <translation>Avertissement : {warning}.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Eau</translation>
    </message>
    <message>
      <source>Water vapour density (g/m³)</source>
      <translation>Densité de vapeur d'eau (g/m³)</translation>
    </message>
    <message>
      <source>Wetland</source>
      <translation>Zone humide</translation>
    </message>
    <message>
      <source>What a path must have.</source>
      <translation>Ce qu'un trajet doit satisfaire.</translation>
    </message>
    <message>
      <source>What its cells hold.</source>
      <translation>Ce que contiennent ses cellules.</translation>
    </message>
    <message>
      <source>What servers are ranked by, and the unit of THRESHOLD.</source>
      <translation>Ce qui classe les serveurs, et l'unité de THRESHOLD.</translation>
    </message>
    <message>
      <source>What the cells hold. Path loss is the basic transmission loss, and needs no power.</source>
      <translation>Ce que contiennent les cellules. L'affaiblissement de trajet est l'affaiblissement de transmission de référence, et n'exige pas de puissance.</translation>
    </message>
    <message>
      <source>What the chart shows. The table holds both.</source>
      <translation>Ce que montre le graphique. La table contient les deux.</translation>
    </message>
    <message>
      <source>What the field of the transmitter's power holds</source>
      <translation>Contenu du champ de la puissance de l'émetteur</translation>
    </message>
    <message>
      <source>What the heights count from.</source>
      <translation>L'origine des hauteurs.</translation>
    </message>
    <message>
      <source>What the numbers in LAND_COVER mean.</source>
      <translation>Ce que signifient les nombres de LAND_COVER.</translation>
    </message>
    <message>
      <source>What the presets set</source>
      <translation>Ce que définissent les préréglages</translation>
    </message>
    <message>
      <source>What the whole path runs over. GROUND says what kind of land.</source>
      <translation>Ce que survole tout le trajet. GROUND précise le type de sol.</translation>
    </message>
    <message>
      <source>What to do where the DEM has no data.</source>
      <translation>Que faire là où le MNT n'a pas de données.</translation>
    </message>
    <message>
      <source>Where an antenna's far field starts, in metres: at 2D²/λ, and no nearer than 3λ.</source>
      <translation>Où commence le champ lointain d'une antenne, en mètres : à 2D²/λ, et pas avant 3λ.</translation>
    </message>
    <message>
      <source>Where no power is given, the received level is not worked out.</source>
      <translation>Si aucune puissance n'est donnée, le niveau reçu n'est pas calculé.</translation>
    </message>
    <message>
      <source>Where no sensitivity is given, the fade margin is not worked out.</source>
      <translation>Si aucune sensibilité n'est donnée, la marge d'évanouissement n'est pas calculée.</translation>
    </message>
    <message>
      <source>Where the curves end.</source>
      <translation>Où finissent les courbes.</translation>
    </message>
    <message>
      <source>Where the curves start.</source>
      <translation>Où commencent les courbes.</translation>
    </message>
    <message>
      <source>Where the paths start, eastward. It bears on the ducting of p1812 and p452, and on the climate of p2001.</source>
      <translation>Où commencent les trajets, vers l'est. Agit sur la propagation par conduits de p1812 et p452, et sur le climat de p2001.</translation>
    </message>
    <message>
      <source>Where the paths start, for the climate of p2001.</source>
      <translation>Où commencent les trajets, pour le climat de p2001.</translation>
    </message>
    <message>
      <source>Which transmitters are linked to which receivers.</source>
      <translation>Quels émetteurs sont reliés à quels récepteurs.</translation>
    </message>
    <message>
      <source>Wi-Fi bridge, 5.8 GHz</source>
      <translation>Pont Wi-Fi, 5.8 GHz</translation>
    </message>
    <message>
      <source>Width of a location's area (m)</source>
      <translation>Largeur de la zone d'un emplacement (m)</translation>
    </message>
    <message>
      <source>With its minutes and seconds, it is {cell!r}.</source>
      <translation>Avec ses minutes et ses secondes, la valeur est {cell!r}.</translation>
    </message>
    <message>
      <source>With profile points {step_m:g} m apart, narrower buildings and trees can fall between them, and paths may look clearer than they are. Set STEP_M to {better_m:g}.</source>
      <translation>Avec des points de profil espacés de {step_m:g} m, des bâtiments et des arbres plus étroits peuvent se trouver entre eux, et les trajets peuvent sembler plus dégagés qu'ils ne le sont. Réglez STEP_M sur {better_m:g}.</translation>
    </message>
    <message>
      <source>With the noise, it gives the sensitivity of receivers that state none.</source>
      <translation>Avec le bruit, il donne la sensibilité des récepteurs qui n'en indiquent pas.</translation>
    </message>
    <message>
      <source>With these inputs, the study gives no {name}.</source>
      <translation>Avec ces entrées, l'étude ne donne pas de {name}.</translation>
    </message>
    <message>
      <source>With {name}, for {count:,} {count:measurement|measurements}, {warning}.</source>
      <translation>Avec {name}, pour {count:,} {count:mesure|mesures}, {warning}.</translation>
    </message>
    <message>
      <source>With {name}, {count:,} {count:measurement has|measurements have} no prediction. {failures}</source>
      <translation>Avec {name}, {count:,} {count:mesure est|mesures sont} sans prédiction. {failures}</translation>
    </message>
    <message>
      <source>Without RX_POLARIZATION, the polarizations match.</source>
      <translation>Sans RX_POLARIZATION, les polarisations concordent.</translation>
    </message>
    <message>
      <source>Without TRANSMITTERS, there are no sites to choose from.</source>
      <translation>Sans TRANSMITTERS, il n'y a pas de sites parmi lesquels choisir.</translation>
    </message>
    <message>
      <source>Without it there is no verdict.</source>
      <translation>Sans lui, il n'y a pas de verdict.</translation>
    </message>
    <message>
      <source>Without them, candidates are chosen by area.</source>
      <translation>Sans eux, les candidats sont retenus selon la surface.</translation>
    </message>
    <message>
      <source>Works out the wanted signal, the noise and the interference at receivers, names the worst interferer, and tests a ratio against a threshold.</source>
      <translation>Calcule le signal utile, le bruit et le brouillage aux récepteurs, désigne le pire brouilleur et compare un rapport à un seuil.</translation>
    </message>
    <message>
      <source>Worst obstacle</source>
      <translation>Pire obstacle</translation>
    </message>
    <message>
      <source>Worst obstacles</source>
      <translation>Pires obstacles</translation>
    </message>
    <message>
      <source>Writes a PDF or a web page.</source>
      <translation>Crée un PDF ou une page web.</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Oui</translation>
    </message>
    <message>
      <source>Your own values</source>
      <translation>Vos propres valeurs</translation>
    </message>
    <message>
      <source>Your own values replace its {options}.</source>
      <translation>Vos propres valeurs remplacent celles de {options}.</translation>
    </message>
    <message>
      <source>Your own values replace the .lrp file's {keys}.</source>
      <translation>Vos propres valeurs remplacent celles du fichier .lrp pour {keys}.</translation>
    </message>
    <message>
      <source>ZONES do not overlap INPUT. Check the CRS of each.</source>
      <translation>ZONES ne recouvre pas INPUT. Vérifiez le SCR de chacun.</translation>
    </message>
    <message>
      <source>Zone shares</source>
      <translation>Parts des zones</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <source>a dish over 0.63 wavelengths wide, with a gain above its first side lobe</source>
      <translation>une parabole de plus de 0.63 longueur d'onde, au gain supérieur à son premier lobe secondaire</translation>
    </message>
    <message>
      <source>a frequency from 100 MHz to 86 GHz</source>
      <translation>une fréquence de 100 MHz à 86 GHz</translation>
    </message>
    <message>
      <source>a frequency in MHz</source>
      <translation>une fréquence en MHz</translation>
    </message>
    <message>
      <source>a horizon is steeper, nearer or farther than Longley-Rice was made for</source>
      <translation>un horizon est plus raide, plus proche ou plus lointain que ne le prévoit Longley-Rice</translation>
    </message>
    <message>
      <source>a layer cannot be called {name!r}</source>
      <translation>une couche ne peut pas s'appeler {name!r}</translation>
    </message>
    <message>
      <source>a location percentage</source>
      <translation>un pourcentage d'emplacements</translation>
    </message>
    <message>
      <source>a long stretch at 0 m is taken as land, and the loss would differ if it is sea; say which it is with SEA or LAND_COVER, or with the zones of your own profile</source>
      <translation>un long tronçon à 0 m est pris pour de la terre, et l'affaiblissement serait autre s'il s'agit de la mer ; précisez-le avec SEA ou LAND_COVER, ou avec les zones de votre propre profil</translation>
    </message>
    <message>
      <source>a long stretch lies far below 0 m, and is taken as land; if it is the sea bed, give SEA or LAND_COVER, so that the water's surface counts</source>
      <translation>un long tronçon se trouve bien au-dessous de 0 m et est pris pour de la terre ; s'il s'agit du fond marin, donnez SEA ou LAND_COVER pour que la surface de l'eau compte</translation>
    </message>
    <message>
      <source>a refractivity</source>
      <translation>un coïndice</translation>
    </message>
    <message>
      <source>a time percentage</source>
      <translation>un pourcentage de temps</translation>
    </message>
    <message>
      <source>among {items}</source>
      <translation>parmi {items}</translation>
    </message>
    <message>
      <source>an HTML page came in its place, such as a network's login page</source>
      <translation>une page HTML est arrivée à sa place, par exemple la page de connexion d'un réseau</translation>
    </message>
    <message>
      <source>an antenna at sea is under 3 m, where P.1546 is not reliable</source>
      <translation>une antenne en mer est à moins de 3 m, où P.1546 n'est pas fiable</translation>
    </message>
    <message>
      <source>an antenna height in metres</source>
      <translation>une hauteur d'antenne en mètres</translation>
    </message>
    <message>
      <source>an antenna is over 8,000 m above sea level, where P.2001 is not reliable</source>
      <translation>une antenne est à plus de 8000 m d'altitude, où P.2001 n'est pas fiable</translation>
    </message>
    <message>
      <source>an effective height is over the {highest_m:,} m of smooth-earth</source>
      <translation>une hauteur équivalente dépasse les {highest_m:,} m de smooth-earth</translation>
    </message>
    <message>
      <source>and</source>
      <translation>et</translation>
    </message>
    <message>
      <source>another file came in its place, or a damaged one</source>
      <translation>un autre fichier est arrivé à sa place, ou un fichier endommagé</translation>
    </message>
    <message>
      <source>another part of the file came than was asked for</source>
      <translation>la partie du fichier reçue n'est pas celle qui était demandée</translation>
    </message>
    <message>
      <source>another program changed it in the meantime</source>
      <translation>un autre programme a modifié le fichier entre-temps</translation>
    </message>
    <message>
      <source>another program, such as QGIS, has it open. Close it there</source>
      <translation>le fichier est ouvert dans un autre programme, tel que QGIS. Fermez-le dans ce programme</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>tel qu'indiqué</translation>
    </message>
    <message>
      <source>at longitude {lon:.6f}, latitude {lat:.6f} is on a void of the DEM. Move it, fill the void, or set VOIDS to sea if it is at sea.</source>
      <translation>à la longitude {lon:.6f}, latitude {lat:.6f} est sur une lacune du MNT. Déplacez-le, comblez la lacune, ou réglez VOIDS sur sea s'il est en mer.</translation>
    </message>
    <message>
      <source>at longitude {lon:.6f}, latitude {lat:.6f} is outside the DEM. Check its coordinates and their CRS, or add a DEM that covers it.</source>
      <translation>à la longitude {lon:.6f}, latitude {lat:.6f} est hors du MNT. Vérifiez ses coordonnées et leur SCR, ou ajoutez un MNT qui le couvre.</translation>
    </message>
    <message>
      <source>at {reflection_m}</source>
      <translation>à {reflection_m}</translation>
    </message>
    <message>
      <source>because it has its own absorption by gases</source>
      <translation>car il a sa propre absorption par les gaz</translation>
    </message>
    <message>
      <source>below {level}</source>
      <translation>moins de {level}</translation>
    </message>
    <message>
      <source>beside LOCATION_SIGMA_DB</source>
      <translation>en présence de LOCATION_SIGMA_DB</translation>
    </message>
    <message>
      <source>better than {percent:.5f} %</source>
      <translation>meilleure que {percent:.5f} %</translation>
    </message>
    <message>
      <source>blocked</source>
      <translation>masquée</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>dégagée</translation>
    </message>
    <message>
      <source>clutter_m is negative. Give heights above the ground.</source>
      <translation>clutter_m est négatif. Indiquez des hauteurs au-dessus du sol.</translation>
    </message>
    <message>
      <source>diffraction</source>
      <translation>diffraction</translation>
    </message>
    <message>
      <source>distance_m must rise from point to point, over at least {shortest_path_m:g} m.</source>
      <translation>distance_m doit croître d'un point à l'autre, sur au moins {shortest_path_m:g} m.</translation>
    </message>
    <message>
      <source>does not say which transmitter it is of. Fill in the column tx_name.</source>
      <translation>n'indique pas à quel émetteur il se rapporte. Remplissez la colonne tx_name.</translation>
    </message>
    <message>
      <source>downloaded as needed</source>
      <translation>téléchargé au besoin</translation>
    </message>
    <message>
      <source>downloaded for {count} of 12 months</source>
      <translation>téléchargés pour {count} mois sur 12</translation>
    </message>
    <message>
      <source>ducting</source>
      <translation>conduits</translation>
    </message>
    <message>
      <source>e.i.r.p.</source>
      <translation>p.i.r.e.</translation>
    </message>
    <message>
      <source>e.r.p.</source>
      <translation>p.a.r.</translation>
    </message>
    <message>
      <source>empirical</source>
      <translation>empirique</translation>
    </message>
    <message>
      <source>en</source>
      <translation>fr</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>non conforme</translation>
    </message>
    <message>
      <source>feature {number}</source>
      <translation>entité {number}</translation>
    </message>
    <message>
      <source>feature {n}</source>
      <translation>entité {n}</translation>
    </message>
    <message>
      <source>for outages from multipath</source>
      <translation>pour l'indisponibilité par trajets multiples</translation>
    </message>
    <message>
      <source>for outages from rain</source>
      <translation>pour l'indisponibilité due à la pluie</translation>
    </message>
    <message>
      <source>for sky wave</source>
      <translation>pour l'onde ionosphérique</translation>
    </message>
    <message>
      <source>for the model p1546</source>
      <translation>pour le modèle p1546</translation>
    </message>
    <message>
      <source>for the model p2001</source>
      <translation>pour le modèle p2001</translation>
    </message>
    <message>
      <source>for the option ITU_MAPS</source>
      <translation>pour l'option ITU_MAPS</translation>
    </message>
    <message>
      <source>free space</source>
      <translation>espace libre</translation>
    </message>
    <message>
      <source>free space, {f_mhz:g} MHz</source>
      <translation>espace libre, {f_mhz:g} MHz</translation>
    </message>
    <message>
      <source>from {least:,.10g} to {most:,.10g}</source>
      <translation>de {least:,.10g} à {most:,.10g}</translation>
    </message>
    <message>
      <source>function {name}</source>
      <translation>fonction {name}</translation>
    </message>
    <message>
      <source>given</source>
      <translation>fourni</translation>
    </message>
    <message>
      <source>ground-wave</source>
      <translation>onde de sol</translation>
    </message>
    <message>
      <source>has a negative height, {what} {value:g} from the column {column!r}.</source>
      <translation>a une hauteur négative, {what} {value:g} d'après la colonne {column!r}.</translation>
    </message>
    <message>
      <source>has an antenna that cannot be used. {error}</source>
      <translation>a une antenne inutilisable. {error}</translation>
    </message>
    <message>
      <source>has columns that disagree: {values!r} and {name!r}. Keep one of them.</source>
      <translation>a des colonnes contradictoires : {values!r} et {name!r}. N'en gardez qu'une.</translation>
    </message>
    <message>
      <source>has coordinates that cannot be read. Write longitude,latitude,altitude.</source>
      <translation>a des coordonnées illisibles. Écrivez longitude,latitude,altitude.</translation>
    </message>
    <message>
      <source>has its height above the surface, but there is none. Set DSM, FOOTPRINTS or CLUTTER_HEIGHTS, or give its height above the ground.</source>
      <translation>a une hauteur mesurée depuis la surface, mais il n'y a pas de surface. Renseignez DSM, FOOTPRINTS ou CLUTTER_HEIGHTS, ou indiquez sa hauteur au-dessus du sol.</translation>
    </message>
    <message>
      <source>has no bandwidth, so its channel is unknown. Fill in the column bandwidth_mhz, or set BANDWIDTH_MHZ.</source>
      <translation>n'a pas de largeur de bande ; son canal est donc inconnu. Remplissez la colonne bandwidth_mhz, ou renseignez BANDWIDTH_MHZ.</translation>
    </message>
    <message>
      <source>has no frequency. Fill in the column freq_mhz, or set FREQ_MHZ.</source>
      <translation>n'a pas de fréquence. Remplissez la colonne freq_mhz, ou renseignez FREQ_MHZ.</translation>
    </message>
    <message>
      <source>has no measurement. Fill in field_dbuvm, rx_power_dbm or path_loss_db.</source>
      <translation>n'a pas de mesure. Remplissez field_dbuvm, rx_power_dbm ou path_loss_db.</translation>
    </message>
    <message>
      <source>has no point. Give it a point geometry.</source>
      <translation>n'a pas de point. Donnez-lui une géométrie ponctuelle.</translation>
    </message>
    <message>
      <source>has no position. Fill in {pair}.</source>
      <translation>n'a pas de position. Remplissez {pair}.</translation>
    </message>
    <message>
      <source>has no power. Fill in a column such as power_w or erp_kw, or set an option such as POWER_W.</source>
      <translation>n'a pas de puissance. Remplissez une colonne telle que power_w ou erp_kw, ou renseignez une option telle que POWER_W.</translation>
    </message>
    <message>
      <source>has no sensitivity, which OUTPUT_UPLINK needs. Fill in the column sensitivity_dbm, or set RX_SENSITIVITY_DBM.</source>
      <translation>n'a pas de sensibilité, qu'exige OUTPUT_UPLINK. Remplissez la colonne sensitivity_dbm, ou renseignez RX_SENSITIVITY_DBM.</translation>
    </message>
    <message>
      <source>has no sensitivity. Set RX_SENSITIVITY_DBM, or else BANDWIDTH_MHZ, RX_NOISE_FIGURE_DB and REQUIRED_SNR_DB.</source>
      <translation>n'a pas de sensibilité. Renseignez RX_SENSITIVITY_DBM, ou bien BANDWIDTH_MHZ, RX_NOISE_FIGURE_DB et REQUIRED_SNR_DB.</translation>
    </message>
    <message>
      <source>has powers that disagree: as e.i.r.p., {each}. Keep one of them.</source>
      <translation>a des puissances contradictoires : en p.i.r.e., {each}. N'en gardez qu'une.</translation>
    </message>
    <message>
      <source>has {cell!r} in the column {name!r}. {cause}</source>
      <translation>a {cell!r} dans la colonne {name!r}. {cause}</translation>
    </message>
    <message>
      <source>has {count} cells under {count2} {count2:heading|headings}. Put quotation marks around cells that hold {delimiter!r}.</source>
      <translation>a {count} cellules sous {count2} {count2:en-tête|en-têtes}. Mettez entre guillemets les cellules qui contiennent {delimiter!r}.</translation>
    </message>
    <message>
      <source>has {name} {cause}</source>
      <translation>a {name} = {cause}</translation>
    </message>
    <message>
      <source>has {text!r} in the column {column!r}. Give ground or surface.</source>
      <translation>a {text!r} dans la colonne {column!r}. Indiquez ground ou surface.</translation>
    </message>
    <message>
      <source>has {text!r} in the column {column!r}. Give one of {items}. If 0 is horizontal and 1 vertical, set {key} to polarization_splat={column}.</source>
      <translation>a {text!r} dans la colonne {column!r}. Indiquez l'une des valeurs {items}. Si 0 est horizontal et 1 vertical, réglez {key} sur polarization_splat={column}.</translation>
    </message>
    <message>
      <source>has {what} {value:g} from the column {column!r}.</source>
      <translation>a {what} = {value:g} d'après la colonne {column!r}.</translation>
    </message>
    <message>
      <source>horizontal</source>
      <translation>horizontale</translation>
    </message>
    <message>
      <source>how fast the distance grows, in m/s</source>
      <translation>la vitesse à laquelle la distance croît, en m/s</translation>
    </message>
    <message>
      <source>in Terminal, with the Python inside QGIS.app</source>
      <translation>dans Terminal, avec le Python de QGIS.app</translation>
    </message>
    <message>
      <source>in a terminal</source>
      <translation>dans un terminal</translation>
    </message>
    <message>
      <source>in its loss, beside ITU_MAPS</source>
      <translation>dans son affaiblissement, en présence de ITU_MAPS</translation>
    </message>
    <message>
      <source>in the OSGeo4W Shell</source>
      <translation>dans OSGeo4W Shell</translation>
    </message>
    <message>
      <source>in the package itur</source>
      <translation>dans le paquet itur</translation>
    </message>
    <message>
      <source>in {stated}</source>
      <translation>en {stated}</translation>
    </message>
    <message>
      <source>incomplete, without {files}</source>
      <translation>données incomplètes, sans {files}</translation>
    </message>
    <message>
      <source>index {label}</source>
      <translation>index {label}</translation>
    </message>
    <message>
      <source>is the name of no site. Check its spelling.</source>
      <translation>n'est le nom d'aucun site. Vérifiez son orthographe.</translation>
    </message>
    <message>
      <source>is the name of {count} sites. Make them differ.</source>
      <translation>est le nom de {count} sites. Donnez-leur des noms distincts.</translation>
    </message>
    <message>
      <source>is unknown, as none is within INTERFERENCE_RADIUS_KM. Name one in the column wanted.</source>
      <translation>est inconnu, car aucun n'est à moins de INTERFERENCE_RADIUS_KM. Nommez-en un dans la colonne wanted.</translation>
    </message>
    <message>
      <source>is {amsl_m:g} m above sea level, but the DEM has the ground at {ground_m:.1f} m. Check its position and its unit, or give its height above ground.</source>
      <translation>est à {amsl_m:g} m d'altitude, mais le MNT place le sol à {ground_m:.1f} m. Vérifiez sa position et son unité, ou indiquez sa hauteur au-dessus du sol.</translation>
    </message>
    <message>
      <source>it belongs to another user</source>
      <translation>le fichier appartient à un autre utilisateur</translation>
    </message>
    <message>
      <source>it declares entities</source>
      <translation>il déclare des entités</translation>
    </message>
    <message>
      <source>it gives {name} twice</source>
      <translation>il indique {name} deux fois</translation>
    </message>
    <message>
      <source>it has another size or place than the published tile</source>
      <translation>sa taille ou sa position diffère de celle de la dalle publiée</translation>
    </message>
    <message>
      <source>it holds no options</source>
      <translation>il ne contient aucune option</translation>
    </message>
    <message>
      <source>it is a folder or a device</source>
      <translation>c'est un dossier ou un périphérique</translation>
    </message>
    <message>
      <source>it is a view, or otherwise not a plain table</source>
      <translation>c'est une vue, ou autre chose qu'une table ordinaire</translation>
    </message>
    <message>
      <source>it is also an input</source>
      <translation>c'est aussi une entrée</translation>
    </message>
    <message>
      <source>it is also an input. To add a layer, append |layername=NAME</source>
      <translation>c'est aussi une entrée. Pour y ajouter une couche, terminez le chemin par |layername=NAME</translation>
    </message>
    <message>
      <source>it is also another output</source>
      <translation>c'est aussi une autre sortie</translation>
    </message>
    <message>
      <source>it is larger than {size_mb:.0f} MB</source>
      <translation>sa taille dépasse {size_mb:.0f} Mo</translation>
    </message>
    <message>
      <source>it is not a GeoPackage</source>
      <translation>ce n'est pas un GeoPackage</translation>
    </message>
    <message>
      <source>it is not a list of tiles</source>
      <translation>ce n'est pas une liste de dalles</translation>
    </message>
    <message>
      <source>it is not a tiled GeoTIFF</source>
      <translation>ce n'est pas un GeoTIFF tuilé</translation>
    </message>
    <message>
      <source>it is over {max_bytes:,} bytes</source>
      <translation>sa taille dépasse {max_bytes:,} octets</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>elle est en lecture seule</translation>
    </message>
    <message>
      <source>it is truncated</source>
      <translation>le fichier est tronqué</translation>
    </message>
    <message>
      <source>it timed out after {seconds:g} s without an answer</source>
      <translation>le délai a expiré après {seconds:g} s sans réponse</translation>
    </message>
    <message>
      <source>it would lose the layers {items}</source>
      <translation>les couches {items} seraient perdues</translation>
    </message>
    <message>
      <source>its data is damaged</source>
      <translation>ses données sont endommagées</translation>
    </message>
    <message>
      <source>its elements are nested too deeply</source>
      <translation>ses éléments sont trop profondément imbriqués</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>son dossier n'existe pas</translation>
    </message>
    <message>
      <source>its format holds {most:,} fields, not {n:,}</source>
      <translation>son format accepte {most:,} champs, et non {n:,}</translation>
    </message>
    <message>
      <source>its format holds {most:,} rows, not {n:,}</source>
      <translation>son format accepte {most:,} lignes, et non {n:,}</translation>
    </message>
    <message>
      <source>its horizontal cut has no gains for {length_deg:g}° clockwise from {start_deg:g}°</source>
      <translation>il manque à sa coupe horizontale les gains sur {length_deg:g}° dans le sens horaire à partir de {start_deg:g}°</translation>
    </message>
    <message>
      <source>its schema does not exist, or you may not create tables in it</source>
      <translation>son schéma n'existe pas, ou vous n'avez pas le droit d'y créer des tables</translation>
    </message>
    <message>
      <source>its vertical cut lacks the gains on one side of the horizon</source>
      <translation>il manque à sa coupe verticale les gains d'un côté de l'horizon</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>Facteur k</translation>
    </message>
    <message>
      <source>left-circular</source>
      <translation>circulaire gauche</translation>
    </message>
    <message>
      <source>less than {minutes:,.1f} minutes</source>
      <translation>moins de {minutes:,.1f} minutes</translation>
    </message>
    <message>
      <source>less than {percent:.5f} %</source>
      <translation>moins de {percent:.5f} %</translation>
    </message>
    <message>
      <source>lies at {x:.10g}, {y:.10g}, which is not on the Earth. {remedy}</source>
      <translation>se trouve à {x:.10g}, {y:.10g}, ce qui n'est pas sur la Terre. {remedy}</translation>
    </message>
    <message>
      <source>likely in another unit</source>
      <translation>sans doute dans une autre unité</translation>
    </message>
    <message>
      <source>line {n} is not valid</source>
      <translation>la ligne {n} n'est pas valide</translation>
    </message>
    <message>
      <source>line-of-sight</source>
      <translation>visibilité directe</translation>
    </message>
    <message>
      <source>links</source>
      <translation>liaisons</translation>
    </message>
    <message>
      <source>links or more</source>
      <translation>liaisons ou plus</translation>
    </message>
    <message>
      <source>measurements</source>
      <translation>mesures</translation>
    </message>
    <message>
      <source>met</source>
      <translation>respectées</translation>
    </message>
    <message>
      <source>mixed polarization is taken as vertical</source>
      <translation>la polarisation mixte est considérée comme verticale</translation>
    </message>
    <message>
      <source>name, latitude, west longitude, antenna height</source>
      <translation>nom, latitude, longitude ouest, hauteur d'antenne</translation>
    </message>
    <message>
      <source>needed</source>
      <translation>requise</translation>
    </message>
    <message>
      <source>needs a fade margin</source>
      <translation>exige une marge d'évanouissement</translation>
    </message>
    <message>
      <source>needs a power</source>
      <translation>exige une puissance</translation>
    </message>
    <message>
      <source>needs a power, a bandwidth and a noise figure</source>
      <translation>exige puissance, largeur de bande et facteur de bruit</translation>
    </message>
    <message>
      <source>needs a rain rate</source>
      <translation>exige une intensité de pluie</translation>
    </message>
    <message>
      <source>needs a sensitivity</source>
      <translation>exige une sensibilité</translation>
    </message>
    <message>
      <source>needs the geoclimatic factor and dN75</source>
      <translation>exige le facteur géoclimatique et dN75</translation>
    </message>
    <message>
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <source>no roof is known at the site, so the mast stands on the ground</source>
      <translation>aucun toit n'est connu sur le site ; le mât repose donc sur le sol</translation>
    </message>
    <message>
      <source>none</source>
      <translation>aucune</translation>
    </message>
    <message>
      <source>none below {f_ghz:g} GHz</source>
      <translation>aucune en dessous de {f_ghz:g} GHz</translation>
    </message>
    <message>
      <source>not found</source>
      <translation>introuvable</translation>
    </message>
    <message>
      <source>numba is compiling, which takes some seconds. Later runs will not need this.</source>
      <translation>numba compile, ce qui prend quelques secondes. Les exécutions suivantes n'en auront pas besoin.</translation>
    </message>
    <message>
      <source>only a GeoPackage takes |layername=</source>
      <translation>seul un GeoPackage accepte |layername=</translation>
    </message>
    <message>
      <source>optional: for the ground-wave model, and to fit a calibration</source>
      <translation>facultative : pour le modèle d'onde de sol et pour ajuster une calibration</translation>
    </message>
    <message>
      <source>optional: makes maps faster</source>
      <translation>facultative : accélère les cartes</translation>
    </message>
    <message>
      <source>or</source>
      <translation>ou</translation>
    </message>
    <message>
      <source>over {low}</source>
      <translation>plus de {low}</translation>
    </message>
    <message>
      <source>pairs to measure</source>
      <translation>paires à mesurer</translation>
    </message>
    <message>
      <source>part of it was lost, most likely on a full disk</source>
      <translation>une partie a été perdue, sans doute à cause d'un disque plein</translation>
    </message>
    <message>
      <source>part of the path has no clutter data, and counts as open</source>
      <translation>une partie du trajet n'a pas de données de sursol et compte comme dégagée</translation>
    </message>
    <message>
      <source>partial</source>
      <translation>partielle</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>permittivity, conductivity, refractivity, frequency, climate, polarization, situations, time</source>
      <translation>permittivité, conductivité, coïndice, fréquence, climat, polarisation, situations, temps</translation>
    </message>
    <message>
      <source>progress is {value!r}. Give True, False or a function.</source>
      <translation>progress vaut {value!r}. Indiquez True, False ou une fonction.</translation>
    </message>
    <message>
      <source>raise both by {p530_raise_m}</source>
      <translation>surélever les deux de {p530_raise_m}</translation>
    </message>
    <message>
      <source>receivers</source>
      <translation>récepteurs</translation>
    </message>
    <message>
      <source>right-circular</source>
      <translation>circulaire droite</translation>
    </message>
    <message>
      <source>row {line}</source>
      <translation>ligne {line}</translation>
    </message>
    <message>
      <source>row {n}</source>
      <translation>ligne {n}</translation>
    </message>
    <message>
      <source>sites</source>
      <translation>sites</translation>
    </message>
    <message>
      <source>slant-minus</source>
      <translation>oblique −45°</translation>
    </message>
    <message>
      <source>slant-plus</source>
      <translation>oblique +45°</translation>
    </message>
    <message>
      <source>sporadic-e</source>
      <translation>E sporadique</translation>
    </message>
    <message>
      <source>that name belongs to a raster, a view or a table that is not a layer</source>
      <translation>ce nom est celui d'un raster, d'une vue ou d'une table qui n'est pas une couche</translation>
    </message>
    <message>
      <source>the CRS {definition!r} is unknown or cannot be placed on the Earth</source>
      <translation>le SCR {definition!r} est inconnu ou ne peut pas être placé sur la Terre</translation>
    </message>
    <message>
      <source>the DEM has no data, so they have no result</source>
      <translation>le MNT n'a pas de données ; elles sont donc sans résultat</translation>
    </message>
    <message>
      <source>the DEM has no data, which is taken as sea at 0 m</source>
      <translation>le MNT n'a pas de données, ce qui est traité comme de la mer à 0 m</translation>
    </message>
    <message>
      <source>the DEM's CRS bends too sharply for the quick profiles, so the run is slow</source>
      <translation>le SCR du MNT est trop courbé pour les profils rapides ; le calcul est donc lent</translation>
    </message>
    <message>
      <source>the angle of each leg from the reflector's normal in degrees, which is half the angle between the legs</source>
      <translation>l'angle de chaque tronçon avec la normale au réflecteur, en degrés, soit la moitié de l'angle entre les tronçons</translation>
    </message>
    <message>
      <source>the answer was HTTP {status} {text}</source>
      <translation>la réponse a été HTTP {status} {text}</translation>
    </message>
    <message>
      <source>the antenna gain in dBi</source>
      <translation>le gain d'antenne en dBi</translation>
    </message>
    <message>
      <source>the antenna gain over a half-wave dipole in dB</source>
      <translation>le gain d'antenne par rapport au dipôle demi-onde en dB</translation>
    </message>
    <message>
      <source>the antenna is listed as directional but has no pattern, so it has its peak gain in all directions. Give a pattern file in the column antenna, or azimuth_deg and h_beamwidth_deg</source>
      <translation>l'antenne est déclarée directive mais n'a pas de diagramme ; elle a donc son gain maximal dans toutes les directions. Indiquez un fichier de diagramme dans la colonne antenna, ou azimuth_deg et h_beamwidth_deg</translation>
    </message>
    <message>
      <source>the antenna lies under the roof or the tree tops at the site</source>
      <translation>l'antenne se trouve sous le toit ou sous la cime des arbres du site</translation>
    </message>
    <message>
      <source>the antenna's height in metres</source>
      <translation>la hauteur de l'antenne en mètres</translation>
    </message>
    <message>
      <source>the antennas are not {base_m} m and {mobile_m} m high, as Hata's were</source>
      <translation>les antennes ne sont pas hautes de {base_m} m et de {mobile_m} m, comme celles de Hata</translation>
    </message>
    <message>
      <source>the area of the reflector's face in m²</source>
      <translation>la surface de la face du réflecteur en m²</translation>
    </message>
    <message>
      <source>the availability leaves out multipath; set GEOCLIMATIC_LOG_K and DN75, or put P.530's maps in ITU_DATA</source>
      <translation>la disponibilité omet les trajets multiples ; renseignez GEOCLIMATIC_LOG_K et DN75, ou placez les cartes de P.530 dans ITU_DATA</translation>
    </message>
    <message>
      <source>the availability leaves out rain; set RAIN_RATE_MM_H, or put P.837's map in ITU_DATA</source>
      <translation>la disponibilité omet la pluie ; renseignez RAIN_RATE_MM_H, ou placez la carte de P.837 dans ITU_DATA</translation>
    </message>
    <message>
      <source>the availability treats the loss as the median, but TIME_PERCENT is not 50</source>
      <translation>la disponibilité considère l'affaiblissement comme médian, mais TIME_PERCENT ne vaut pas 50</translation>
    </message>
    <message>
      <source>the azimuth</source>
      <translation>l'azimut</translation>
    </message>
    <message>
      <source>the basic transmission loss in dB</source>
      <translation>l'affaiblissement de transmission de référence en dB</translation>
    </message>
    <message>
      <source>the beam of the pattern {name} is on the other side of the horizon than its electrical tilt says. Check the sense of its vertical angles</source>
      <translation>le faisceau du diagramme {name} est de l'autre côté de l'horizon que ne l'indique son inclinaison électrique. Vérifiez le sens de ses angles verticaux</translation>
    </message>
    <message>
      <source>the calibration is for another band, at {span} MHz, and may not hold</source>
      <translation>la calibration concerne une autre bande, à {span} MHz, et peut ne pas être valable</translation>
    </message>
    <message>
      <source>the calibration is for another region, around {lon:.3f}, {lat:.3f}, and may not hold</source>
      <translation>la calibration concerne une autre région, autour de {lon:.3f}, {lat:.3f}, et peut ne pas être valable</translation>
    </message>
    <message>
      <source>the calibration is for receivers at another height, {span} m, and may not hold</source>
      <translation>la calibration concerne des récepteurs à une autre hauteur, {span} m, et peut ne pas être valable</translation>
    </message>
    <message>
      <source>the calibration was fitted with another {keys}, and may not hold</source>
      <translation>la calibration a été ajustée avec un autre réglage de {keys}, et peut ne pas être valable</translation>
    </message>
    <message>
      <source>the clutter of the land cover beside the antennas</source>
      <translation>le sursol de l'occupation du sol près des antennes</translation>
    </message>
    <message>
      <source>the connection was cut</source>
      <translation>la connexion a été coupée</translation>
    </message>
    <message>
      <source>the connection was lost</source>
      <translation>la connexion a été perdue</translation>
    </message>
    <message>
      <source>the cross-polar discrimination off an antenna's axis</source>
      <translation>la discrimination de polarisation croisée hors de l'axe d'une antenne</translation>
    </message>
    <message>
      <source>the default air is that of sea level, and adds over 1 dB of gases at about {altitude_m:,} m; set {values}</source>
      <translation>l'air par défaut est celui du niveau de la mer et ajoute plus de 1 dB de gaz vers {altitude_m:,} m ; réglez {values}</translation>
    </message>
    <message>
      <source>the definition of the model p530-p526</source>
      <translation>la définition du modèle p530-p526</translation>
    </message>
    <message>
      <source>the dish or aperture size</source>
      <translation>la taille de la parabole ou de l'ouverture</translation>
    </message>
    <message>
      <source>the disk is full ({error})</source>
      <translation>le disque est plein ({error})</translation>
    </message>
    <message>
      <source>the disk is full ({size:,.0f} MB must be free)</source>
      <translation>le disque est plein ({size:,.0f} Mo doivent être libres)</translation>
    </message>
    <message>
      <source>the disk may be full ({error})</source>
      <translation>le disque est peut-être plein ({error})</translation>
    </message>
    <message>
      <source>the distance from one end in metres</source>
      <translation>la distance à une extrémité en mètres</translation>
    </message>
    <message>
      <source>the distance from the other end in metres</source>
      <translation>la distance à l'autre extrémité en mètres</translation>
    </message>
    <message>
      <source>the distance in metres</source>
      <translation>la distance en mètres</translation>
    </message>
    <message>
      <source>the e.i.r.p. in dBW</source>
      <translation>la p.i.r.e. en dBW</translation>
    </message>
    <message>
      <source>the e.r.p. in dBW</source>
      <translation>la p.a.r. en dBW</translation>
    </message>
    <message>
      <source>the effective Earth radius over 6371 km</source>
      <translation>le rayon terrestre équivalent divisé par 6371 km</translation>
    </message>
    <message>
      <source>the effective height is over P.1546's 3,000 m, and is taken as that</source>
      <translation>la hauteur équivalente dépasse les 3000 m de P.1546, et y est ramenée</translation>
    </message>
    <message>
      <source>the electrical downtilt</source>
      <translation>le tilt électrique</translation>
    </message>
    <message>
      <source>the field strength in V/m</source>
      <translation>le champ en V/m</translation>
    </message>
    <message>
      <source>the field strength in dB(µV/m)</source>
      <translation>le champ en dB(µV/m)</translation>
    </message>
    <message>
      <source>the file has {size:,} of its {needed:,} bytes</source>
      <translation>le fichier a {size:,} de ses {needed:,} octets</translation>
    </message>
    <message>
      <source>the frequency in MHz</source>
      <translation>la fréquence en MHz</translation>
    </message>
    <message>
      <source>the frequency is outside {least:,} to {most:,} MHz, so the building entry loss is that at the limit</source>
      <translation>la fréquence est hors de {least:,} à {most:,} MHz ; l'affaiblissement de pénétration est donc celui de la limite</translation>
    </message>
    <message>
      <source>the frequency is outside {least:,} to {most:,} MHz, so the clutter loss is that at the limit</source>
      <translation>la fréquence est hors de {least:,} à {most:,} MHz ; l'affaiblissement dû au sursol est donc celui de la limite</translation>
    </message>
    <message>
      <source>the front-to-back ratio</source>
      <translation>le rapport avant-arrière</translation>
    </message>
    <message>
      <source>the gain</source>
      <translation>le gain</translation>
    </message>
    <message>
      <source>the gain of a dish off its axis</source>
      <translation>le gain d'une parabole hors de son axe</translation>
    </message>
    <message>
      <source>the gain of the dish that faces the first leg, in dBi</source>
      <translation>le gain de la parabole orientée vers le premier tronçon, en dBi</translation>
    </message>
    <message>
      <source>the gain of the dish that faces the second leg, in dBi</source>
      <translation>le gain de la parabole orientée vers le second tronçon, en dBi</translation>
    </message>
    <message>
      <source>the gain of the first stage in dB</source>
      <translation>le gain du premier étage en dB</translation>
    </message>
    <message>
      <source>the ground conducts too well for Longley-Rice's diffraction over so sharp a horizon</source>
      <translation>le sol est trop conducteur pour la diffraction de Longley-Rice sur un horizon aussi aigu</translation>
    </message>
    <message>
      <source>the ground is above the receivers, so they have no result</source>
      <translation>le sol est au-dessus des récepteurs ; elles sont donc sans résultat</translation>
    </message>
    <message>
      <source>the ground is so high that its refractivity is below Longley-Rice's 250</source>
      <translation>le sol est si haut que son coïndice est inférieur aux 250 de Longley-Rice</translation>
    </message>
    <message>
      <source>the horizontal beamwidth</source>
      <translation>l'ouverture horizontale</translation>
    </message>
    <message>
      <source>the largest dimension of the antenna or reflector in metres</source>
      <translation>la plus grande dimension de l'antenne ou du réflecteur en mètres</translation>
    </message>
    <message>
      <source>the layer {name}</source>
      <translation>la couche {name}</translation>
    </message>
    <message>
      <source>the loss is overstated by over {far_off_db:g} dB, as P.526 leaves out troposcatter; the model p530-p526 has it</source>
      <translation>l'affaiblissement est surestimé de plus de {far_off_db:g} dB, car P.526 omet la diffusion troposphérique ; le modèle p530-p526 en tient compte</translation>
    </message>
    <message>
      <source>the loss is under 20 dB, where P.2001 is not reliable</source>
      <translation>l'affaiblissement est inférieur à 20 dB, où P.2001 n'est pas fiable</translation>
    </message>
    <message>
      <source>the loss of the feeder between the dishes in dB</source>
      <translation>les pertes de la ligne entre les paraboles en dB</translation>
    </message>
    <message>
      <source>the magnetic field in dB(µA/m)</source>
      <translation>le champ magnétique en dB(µA/m)</translation>
    </message>
    <message>
      <source>the mechanical downtilt</source>
      <translation>le tilt mécanique</translation>
    </message>
    <message>
      <source>the noise bandwidth in Hz</source>
      <translation>la largeur de bande de bruit en Hz</translation>
    </message>
    <message>
      <source>the noise figure in dB</source>
      <translation>le facteur de bruit en dB</translation>
    </message>
    <message>
      <source>the noise figure of all later stages in dB</source>
      <translation>le facteur de bruit de tous les étages suivants en dB</translation>
    </message>
    <message>
      <source>the noise figure of the first stage in dB</source>
      <translation>le facteur de bruit du premier étage en dB</translation>
    </message>
    <message>
      <source>the number of the Fresnel zone</source>
      <translation>le numéro de la zone de Fresnel</translation>
    </message>
    <message>
      <source>the one-way loss beyond free space in dB</source>
      <translation>l'affaiblissement aller en sus de l'espace libre en dB</translation>
    </message>
    <message>
      <source>the other antenna's height in metres</source>
      <translation>la hauteur de l'autre antenne en mètres</translation>
    </message>
    <message>
      <source>the path is far longer than those of the calibration, which end at {km:.3g} km</source>
      <translation>le trajet est bien plus long que ceux de la calibration, qui s'arrêtent à {km:.3g} km</translation>
    </message>
    <message>
      <source>the path is outside the range of {name}, {span} km, and its loss is extrapolated</source>
      <translation>le trajet est hors du domaine de {name}, {span} km, et son affaiblissement est extrapolé</translation>
    </message>
    <message>
      <source>the path is shorter than the far-field distance of the receiver's antenna, whose gain does not yet hold</source>
      <translation>le trajet est plus court que la distance de champ lointain de l'antenne de réception, dont le gain n'est pas encore établi</translation>
    </message>
    <message>
      <source>the path is shorter than the far-field distance of the transmitter's antenna, whose gain does not yet hold</source>
      <translation>le trajet est plus court que la distance de champ lointain de l'antenne d'émission, dont le gain n'est pas encore établi</translation>
    </message>
    <message>
      <source>the path is shorter than the {km:g} km that {name} is made for, and its loss is extrapolated</source>
      <translation>le trajet est plus court que les {km:g} km pour lesquels {name} est conçu, et son affaiblissement est extrapolé</translation>
    </message>
    <message>
      <source>the path is under {least_m:,} m, so P.2108's clutter loss is extrapolated</source>
      <translation>le trajet fait moins de {least_m:,} m ; l'affaiblissement dû au sursol de P.2108 est donc extrapolé</translation>
    </message>
    <message>
      <source>the path lies beyond 80° latitude, where P.1812 ends</source>
      <translation>le trajet est au-delà de 80° de latitude, où s'arrête P.1812</translation>
    </message>
    <message>
      <source>the pattern {name} declares levels relative to its peak (DBR), but they reach its MDGAIN, so they are read as gains</source>
      <translation>le diagramme {name} déclare des niveaux relatifs à son maximum (DBR), mais ils atteignent son MDGAIN et sont donc lus comme des gains</translation>
    </message>
    <message>
      <source>the pattern {name} has its peak {angle_deg:.0f}° off the horizon, and is {loss_db:.0f} dB weaker at the horizon. Check where its vertical angles start</source>
      <translation>le diagramme {name} a son maximum à {angle_deg:.0f}° de l'horizon, et est plus faible de {loss_db:.0f} dB à l'horizon. Vérifiez l'origine de ses angles verticaux</translation>
    </message>
    <message>
      <source>the pattern {name} has no use for {items}</source>
      <translation>le diagramme {name} n'utilise pas {items}</translation>
    </message>
    <message>
      <source>the pattern {name} is used at an electrical tilt of {tilts}. Set {what} to one of the tilts that it holds</source>
      <translation>le diagramme {name} est utilisé avec un tilt électrique de {tilts}. Réglez {what} sur l'un des tilts qu'il contient</translation>
    </message>
    <message>
      <source>the pattern {name} states no gain, which is taken as 0 dBi</source>
      <translation>le diagramme {name} n'indique pas de gain, qui est pris égal à 0 dBi</translation>
    </message>
    <message>
      <source>the pattern's own gain replaces the preset's</source>
      <translation>le gain propre du diagramme remplace celui du préréglage</translation>
    </message>
    <message>
      <source>the point {key}</source>
      <translation>le point {key}</translation>
    </message>
    <message>
      <source>the power density in dB(W/m²)</source>
      <translation>la puissance surfacique en dB(W/m²)</translation>
    </message>
    <message>
      <source>the power in dBm</source>
      <translation>la puissance en dBm</translation>
    </message>
    <message>
      <source>the power in watts</source>
      <translation>la puissance en watts</translation>
    </message>
    <message>
      <source>the profile crosses a void of the DEM, which is bridged</source>
      <translation>le profil traverse une lacune du MNT, qui est comblée</translation>
    </message>
    <message>
      <source>the profile crosses a void of the DEM, which is taken as sea</source>
      <translation>le profil traverse une lacune du MNT, traitée comme de la mer</translation>
    </message>
    <message>
      <source>the rain outage is past 1 % or the path past 60 km, where P.530's method ends</source>
      <translation>l'indisponibilité due à la pluie dépasse 1 % ou le trajet 60 km, où s'arrête la méthode de P.530</translation>
    </message>
    <message>
      <source>the ray just touches the smooth Earth, where P.2001's diffraction is not defined and may be too high; change a mast by 1 cm</source>
      <translation>le rayon est tout juste tangent à la Terre lisse, où la diffraction de P.2001 n'est pas définie et peut être surestimée ; modifiez un mât de 1 cm</translation>
    </message>
    <message>
      <source>the receiver is within a wavelength, and P.368 leaves out the near field</source>
      <translation>le récepteur est à moins d'une longueur d'onde, et P.368 omet le champ proche</translation>
    </message>
    <message>
      <source>the receiver's feeder loss in dB</source>
      <translation>les pertes de ligne du récepteur en dB</translation>
    </message>
    <message>
      <source>the receiver's height is outside the model's {span} m</source>
      <translation>la hauteur du récepteur est hors du domaine du modèle, {span} m</translation>
    </message>
    <message>
      <source>the receiving antenna's gain in dBi</source>
      <translation>le gain de l'antenne de réception en dBi</translation>
    </message>
    <message>
      <source>the reference temperature in kelvin</source>
      <translation>la température de référence en kelvins</translation>
    </message>
    <message>
      <source>the signal-to-noise ratio needed in dB</source>
      <translation>le rapport signal/bruit requis en dB</translation>
    </message>
    <message>
      <source>the spread among locations, in clutter and indoors</source>
      <translation>la dispersion entre emplacements, dans le sursol et à l'intérieur</translation>
    </message>
    <message>
      <source>the surface of the sea, which was its bed</source>
      <translation>la surface de la mer, qui était son fond</translation>
    </message>
    <message>
      <source>the target's radar cross-section in m²</source>
      <translation>la surface équivalente radar de la cible en m²</translation>
    </message>
    <message>
      <source>the transmitter's feeder loss in dB</source>
      <translation>les pertes de ligne de l'émetteur en dB</translation>
    </message>
    <message>
      <source>the transmitting antenna's gain in dBi</source>
      <translation>le gain de l'antenne d'émission en dBi</translation>
    </message>
    <message>
      <source>the two cuts of the pattern {name} disagree by {difference_db:.0f} dB where they cross, so its gains are in doubt. Check its angles and levels against the data sheet</source>
      <translation>les deux coupes du diagramme {name} diffèrent de {difference_db:.0f} dB à leur croisement, ses gains sont donc douteux. Comparez ses angles et ses niveaux à la fiche technique</translation>
    </message>
    <message>
      <source>the vertical beamwidth</source>
      <translation>l'ouverture verticale</translation>
    </message>
    <message>
      <source>the voltage in dBµV</source>
      <translation>la tension en dBµV</translation>
    </message>
    <message>
      <source>the voltage standing wave ratio</source>
      <translation>le rapport d'ondes stationnaires</translation>
    </message>
    <message>
      <source>too old, so it is not used</source>
      <translation>trop ancienne, donc inutilisée</translation>
    </message>
    <message>
      <source>transmitters</source>
      <translation>émetteurs</translation>
    </message>
    <message>
      <source>troposcatter</source>
      <translation>diffusion troposphérique</translation>
    </message>
    <message>
      <source>up to {high}</source>
      <translation>jusqu'à {high}</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>verticale</translation>
    </message>
    <message>
      <source>what counts as sea</source>
      <translation>ce qui compte comme mer</translation>
    </message>
    <message>
      <source>while BUILDING is none</source>
      <translation>tant que BUILDING vaut none</translation>
    </message>
    <message>
      <source>while ITU_MAPS is off</source>
      <translation>tant que ITU_MAPS est désactivé</translation>
    </message>
    <message>
      <source>while LOCATION_PERCENT is 50</source>
      <translation>tant que LOCATION_PERCENT vaut 50</translation>
    </message>
    <message>
      <source>while TERMINAL_CLUTTER is {area}</source>
      <translation>tant que TERMINAL_CLUTTER vaut {area}</translation>
    </message>
    <message>
      <source>while TIME_PERCENT is 50</source>
      <translation>tant que TIME_PERCENT vaut 50</translation>
    </message>
    <message>
      <source>with MDVAR {mdvar}; set MDVAR to 3 to use it</source>
      <translation>avec MDVAR {mdvar} ; réglez MDVAR sur 3 pour l'utiliser</translation>
    </message>
    <message>
      <source>without a result</source>
      <translation>sans résultat</translation>
    </message>
    <message>
      <source>without a verdict</source>
      <translation>sans verdict</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <source>zones needs one of {items} for each point.</source>
      <translation>zones exige l'une des valeurs {items} pour chaque point.</translation>
    </message>
    <message>
      <source>{cause} Put one of {items} in the heading, or set {key} to {column}={name} with the right unit; {meaning}= alone ignores the column.</source>
      <translation>{cause} Mettez l'une des unités {items} dans l'en-tête, ou réglez {key} sur {column}={name} avec la bonne unité ; {meaning}= seul ignore la colonne.</translation>
    </message>
    <message>
      <source>{cause}, through the proxy {host}</source>
      <translation>{cause}, via le proxy {host}</translation>
    </message>
    <message>
      <source>{column} is from {items}.</source>
      <translation>{column} provient de {items}.</translation>
    </message>
    <message>
      <source>{complaint} It has no result.</source>
      <translation>{complaint} Il est sans résultat.</translation>
    </message>
    <message>
      <source>{complaint} Its row has no point.</source>
      <translation>{complaint} Sa ligne n'a pas de point.</translation>
    </message>
    <message>
      <source>{count:,} links, the worst first.</source>
      <translation>{count:,} liaisons, la pire en premier.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {sites} {count:stands|stand} on a roof, up to {most_m:.1f} m high.</source>
      <translation>{count:,} sur {total:,} {sites} {count:est|sont} sur un toit, jusqu'à {most_m:.1f} m de haut.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {sites}: {text}.</source>
      <translation>{count:,} {sites} sur {total:,} : {text}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:address|addresses} {count:lies|lie} where INPUT has no value, and {count:is|are} not counted.</source>
      <translation>{count:,} {count:adresse|adresses} sur {total:,} {count:se trouve|se trouvent} là où INPUT n'a pas de valeur et {count:n'est pas comptée|ne sont pas comptées}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:row|rows} {count:has|have} a point.</source>
      <translation>{count:,} {count:ligne|lignes} sur {total:,} {count:a|ont} un point.</translation>
    </message>
    <message>
      <source>{count:,} stored {count:piece is|pieces are} computed again, because this release has corrected {causes}.</source>
      <translation>{count:,} {count:morceau enregistré est recalculé|morceaux enregistrés sont recalculés}, car cette version a corrigé {causes}.</translation>
    </message>
    <message>
      <source>{count:,} {count:footprint has its|footprints have their} height from {column!r}.</source>
      <translation>{count:,} {count:emprise tire sa|emprises tirent leur} hauteur de {column!r}.</translation>
    </message>
    <message>
      <source>{count:,} {count:measurement is|measurements are} at the noise floor, and {count:counts as a bound|count as bounds}.</source>
      <translation>{count:,} {count:mesure est|mesures sont} au plancher de bruit et {count:compte comme une borne|comptent comme des bornes}.</translation>
    </message>
    <message>
      <source>{count:,} {count:measurement lies|measurements lie} far from all others, and may spoil the fit. The farthest is "{name}", by {db:.0f} dB. Delete any that are faults. If they stand for no signal, enter them at NOISE_FLOOR.</source>
      <translation>{count:,} {count:mesure s'écarte|mesures s'écartent} de toutes les autres, ce qui peut fausser l'ajustement. La plus éloignée est "{name}", de {db:.0f} dB. Supprimez celles qui sont erronées. Si elles signifient l'absence de signal, saisissez-les à la valeur de NOISE_FLOOR.</translation>
    </message>
    <message>
      <source>{count:,} {count:piece|pieces} of an earlier release {count:is|are} still right. {count:It brings|They bring} only the warnings of that release.</source>
      <translation>{count:,} {count:morceau|morceaux} d'une version antérieure {count:reste juste|restent justes}. {count:Il n'apporte|Ils n'apportent} que les avertissements de cette version-là.</translation>
    </message>
    <message>
      <source>{count:,} {count:polygon is|polygons are} not tagged as {count:a building|buildings}.</source>
      <translation>{count:,} {count:polygone n'est pas marqué comme bâtiment|polygones ne sont pas marqués comme bâtiments}.</translation>
    </message>
    <message>
      <source>{count:,} {count:receiver has|receivers have} no result. {names}</source>
      <translation>{count:,} {count:récepteur est|récepteurs sont} sans résultat. {names}</translation>
    </message>
    <message>
      <source>{count:point|points}</source>
      <translation>{count:point|points}</translation>
    </message>
    <message>
      <source>{count:receiver|receivers}</source>
      <translation>{count:récepteur|récepteurs}</translation>
    </message>
    <message>
      <source>{count:transmitter|transmitters}</source>
      <translation>{count:émetteur|émetteurs}</translation>
    </message>
    <message>
      <source>{cross_section_m2:g} m² at {targets}</source>
      <translation>{cross_section_m2:g} m² à {targets}</translation>
    </message>
    <message>
      <source>{date}. Predicted with RadioPath {version}.</source>
      <translation>{date}. Prédiction réalisée avec RadioPath {version}.</translation>
    </message>
    <message>
      <source>{default:.4g} unless given</source>
      <translation>{default:.4g} par défaut</translation>
    </message>
    <message>
      <source>{distance}: ground {ground}, clearance {clearance}</source>
      <translation>{distance} : sol {ground}, dégagement {clearance}</translation>
    </message>
    <message>
      <source>{done:,.1f} of {total:,.1f} MB have arrived.</source>
      <translation>{done:,.1f} Mo sur {total:,.1f} ont été reçus.</translation>
    </message>
    <message>
      <source>{done:,} of {count:,} {count:piece|pieces} {done:is|are} taken from {folder}.</source>
      <translation>{done:,} {done:morceau|morceaux} sur {count:,} {done:est|sont} repris de {folder}.</translation>
    </message>
    <message>
      <source>{doubtful} has a CRS in feet and no unit of height. Its heights are read as metres; if they are feet, set {key}.</source>
      <translation>{doubtful} a un SCR en pieds et pas d'unité de hauteur. Ses hauteurs sont lues en mètres ; si ce sont des pieds, renseignez {key}.</translation>
    </message>
    <message>
      <source>{doubtful} {count:has|have} a CRS in feet and no unit of height. {count:Its|Their} heights are read as metres; if they are feet, set {key}.</source>
      <translation>{doubtful} {count:a|ont} un SCR en pieds et pas d'unité de hauteur. {count:Ses|Leurs} hauteurs sont lues en mètres ; si ce sont des pieds, renseignez {key}.</translation>
    </message>
    <message>
      <source>{file} belongs to another user</source>
      <translation>{file} appartient à un autre utilisateur</translation>
    </message>
    <message>
      <source>{file} has heights in {text!r}, but its vertical CRS has another unit. Set {key}.</source>
      <translation>{file} a des hauteurs en {text!r}, mais son SCR vertical a une autre unité. Renseignez {key}.</translation>
    </message>
    <message>
      <source>{file} has negative values. SPLAT! patterns are field ratios from 0 to 1, not dB.</source>
      <translation>{file} a des valeurs négatives. Les diagrammes SPLAT! sont des rapports de champ de 0 à 1, pas des dB.</translation>
    </message>
    <message>
      <source>{file} has under two points. The file is cut short.</source>
      <translation>{file} a moins de deux points. Le fichier est tronqué.</translation>
    </message>
    <message>
      <source>{file} has values in {unit!r}, which is no known length. If they are heights, set {key}.</source>
      <translation>{file} a des valeurs en {unit!r}, qui n'est pas une unité de longueur connue. Si ce sont des hauteurs, renseignez {key}.</translation>
    </message>
    <message>
      <source>{file} is a colour image or a map of classes, not of heights. Choose another raster.</source>
      <translation>{file} est une image en couleurs ou une carte de classes, pas de hauteurs. Choisissez un autre raster.</translation>
    </message>
    <message>
      <source>{first} and {count:,} more</source>
      <translation>{first} et {count:,} de plus</translation>
    </message>
    <message>
      <source>{folder} has no file {name}.</source>
      <translation>{folder} ne contient pas de fichier {name}.</translation>
    </message>
    <message>
      <source>{folder} has no {name}.</source>
      <translation>{folder} ne contient pas {name}.</translation>
    </message>
    <message>
      <source>{format} files</source>
      <translation>Fichiers {format}</translation>
    </message>
    <message>
      <source>{freq_mhz:g} MHz at {hour:02}:00 UTC from {tx}</source>
      <translation>{freq_mhz:g} MHz à {hour:02}:00 UTC depuis {tx}</translation>
    </message>
    <message>
      <source>{gained_km2:,.2f} km² are gained, {lost_km2:,.2f} km² lost and {kept_km2:,.2f} km² kept.</source>
      <translation>{gained_km2:,.2f} km² sont gagnés, {lost_km2:,.2f} km² perdus et {kept_km2:,.2f} km² conservés.</translation>
    </message>
    <message>
      <source>{gases}, not counted</source>
      <translation>{gases}, non comptés</translation>
    </message>
    <message>
      <source>{grade}, by clearance alone.</source>
      <translation>{grade}, d'après le seul dégagement.</translation>
    </message>
    <message>
      <source>{height_m:g} m above ground</source>
      <translation>{height_m:g} m au-dessus du sol</translation>
    </message>
    <message>
      <source>{height_m:g} m above sea level</source>
      <translation>{height_m:g} m d'altitude</translation>
    </message>
    <message>
      <source>{height_m:g} m above the surface</source>
      <translation>{height_m:g} m au-dessus de la surface</translation>
    </message>
    <message>
      <source>{key} cannot be opened. Choose a layer that QGIS can read.</source>
      <translation>Impossible d'ouvrir {key}. Choisissez une couche que QGIS peut lire.</translation>
    </message>
    <message>
      <source>{key} cannot be opened: {value} is missing, truncated or not a raster. Check the path, or download the file again.</source>
      <translation>Impossible d'ouvrir {key} : {value} est absent, tronqué ou n'est pas un raster. Vérifiez le chemin, ou téléchargez de nouveau le fichier.</translation>
    </message>
    <message>
      <source>{key} gives {dbw:.1f} dBW</source>
      <translation>{key} donne {dbw:.1f} dBW</translation>
    </message>
    <message>
      <source>{key} has no CRS. Set attrs['crs'] of the DataArray, such as EPSG:4326.</source>
      <translation>{key} n'a pas de SCR. Définissez attrs['crs'] du DataArray, par exemple à EPSG:4326.</translation>
    </message>
    <message>
      <source>{key} has the column {name!r} twice. Rename or drop one.</source>
      <translation>{key} a deux fois la colonne {name!r}. Renommez ou supprimez l'une d'elles.</translation>
    </message>
    <message>
      <source>{key} has {count:,} points. Give one.</source>
      <translation>{key} a {count:,} points. Indiquez-en un seul.</translation>
    </message>
    <message>
      <source>{key} has {left!r}. Write pairs such as height_ft=HAGL; erp_kw=Power, with these names or other units of them: {items}.</source>
      <translation>{key} contient {left!r}. Écrivez des paires telles que height_ft=HAGL; erp_kw=Power, avec ces noms ou d'autres unités de ceux-ci : {items}.</translation>
    </message>
    <message>
      <source>{key} has {number}, {how}, but the values are in {unit}. Give it as a number followed by {unit}, or map another QUANTITY.</source>
      <translation>{key} contient {number}, {how}, mais les valeurs sont en {unit}. Indiquez un nombre suivi de {unit}, ou cartographiez une autre QUANTITY.</translation>
    </message>
    <message>
      <source>{key} holds “{title}”, which is not in decibels. Give a map of levels, as from coverage.</source>
      <translation>{key} contient « {title} », qui n'est pas en décibels. Indiquez une carte de niveaux, issue par exemple de coverage.</translation>
    </message>
    <message>
      <source>{key} is a dataset that is not open for reading. Open it again.</source>
      <translation>{key} est un jeu de données qui n'est pas ouvert en lecture. Ouvrez-le de nouveau.</translation>
    </message>
    <message>
      <source>{key} is a table without shapes, which {path} cannot hold. End its name in .csv, .xlsx or .gpkg.</source>
      <translation>{key} est une table sans géométries, que {path} ne peut pas contenir. Terminez son nom par .csv, .xlsx ou .gpkg.</translation>
    </message>
    <message>
      <source>{key} is empty. Give one or more values.</source>
      <translation>{key} est vide. Indiquez une ou plusieurs valeurs.</translation>
    </message>
    <message>
      <source>{key} is ignored beside DISTANCES_KM.</source>
      <translation>{key} est ignoré en présence de DISTANCES_KM.</translation>
    </message>
    <message>
      <source>{key} is ignored while SURFACE is sea.</source>
      <translation>{key} est ignoré tant que SURFACE vaut sea.</translation>
    </message>
    <message>
      <source>{key} is missing.</source>
      <translation>{key} manque.</translation>
    </message>
    <message>
      <source>{key} is missing. {help}</source>
      <translation>{key} manque. {help}</translation>
    </message>
    <message>
      <source>{key} is read at the middle of each path: {source}.</source>
      <translation>{key} est lu au milieu de chaque trajet : {source}.</translation>
    </message>
    <message>
      <source>{key} is set, but not {option}.</source>
      <translation>{key} est renseigné, mais pas {option}.</translation>
    </message>
    <message>
      <source>{key} is {cause}</source>
      <translation>{key} vaut {cause}</translation>
    </message>
    <message>
      <source>{key} is {given!r}. Give one number.</source>
      <translation>{key} vaut {given!r}. Indiquez un seul nombre.</translation>
    </message>
    <message>
      <source>{key} is {path}. End its name in {extensions}.</source>
      <translation>{key} vaut {path}. Terminez son nom par {extensions}.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Give numbers in the unit of the raster.</source>
      <translation>{key} vaut {text!r}. Indiquez des nombres dans l'unité du raster.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Give numbers in {unit}.</source>
      <translation>{key} vaut {text!r}. Indiquez des nombres en {unit}.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Write decimals with a point, and put a space between thresholds.</source>
      <translation>{key} vaut {text!r}. Écrivez les décimales avec un point et séparez les seuils par un espace.</translation>
    </message>
    <message>
      <source>{key} is {value!r}, where a backslash was read as an escape. Write paths with forward slashes.</source>
      <translation>{key} vaut {value!r}, où une barre oblique inverse a été lue comme un caractère d'échappement. Écrivez les chemins avec des barres obliques (/).</translation>
    </message>
    <message>
      <source>{key} is {value!r}, where a comma may part two numbers or belong to one. Put a space between numbers, and write decimals with a point.</source>
      <translation>{key} vaut {value!r}, où une virgule peut séparer deux nombres ou appartenir à un seul. Séparez les nombres par un espace et écrivez les décimales avec un point.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Choose one of {items}.</source>
      <translation>{key} vaut {value!r}. Choisissez parmi {items}.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a longitude and a latitude, as in -84.23,36.49.</source>
      <translation>{key} vaut {value!r}. Indiquez une longitude et une latitude, par exemple -84.23,36.49.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a number {span}.</source>
      <translation>{key} vaut {value!r}. Indiquez un nombre {span}.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a whole number {span}.</source>
      <translation>{key} vaut {value!r}. Indiquez un nombre entier {span}.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give its west, south, east and north in degrees, as in -84.4,36.4,-84.0,36.7, or in QGIS draw it on the map.</source>
      <translation>{key} vaut {value!r}. Indiquez ses limites ouest, sud, est et nord en degrés, par exemple -84.4,36.4,-84.0,36.7, ou, dans QGIS, dessinez l'emprise sur la carte.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give the path of a file.</source>
      <translation>{key} vaut {value!r}. Indiquez le chemin d'un fichier.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give true or false.</source>
      <translation>{key} vaut {value!r}. Indiquez true ou false.</translation>
    </message>
    <message>
      <source>{key} is {value}, which cannot be used.</source>
      <translation>{key} vaut {value}, ce qui est inutilisable.</translation>
    </message>
    <message>
      <source>{key} lies wholly outside the DEM. Check the CRS of both.</source>
      <translation>{key} est entièrement hors du MNT. Vérifiez le SCR de chacun.</translation>
    </message>
    <message>
      <source>{key} must be one raster of at most {max_cells:,} cells. Merge or cut it first.</source>
      <translation>{key} doit être un seul raster d'au plus {max_cells:,} cellules. Fusionnez-le ou découpez-le d'abord.</translation>
    </message>
    <message>
      <source>{key} must hold numbers over x and y, but holds {dtype} over {names}. Select one layer of it.</source>
      <translation>{key} doit contenir des nombres selon x et y, mais contient {dtype} selon {names}. Sélectionnez une seule de ses couches.</translation>
    </message>
    <message>
      <source>{key} needs rows of {items}.</source>
      <translation>{key} exige des lignes de {items}.</translation>
    </message>
    <message>
      <source>{key} needs the dimensions x and y, or lon and lat, with the coordinates of its cells' centres.</source>
      <translation>{key} exige les dimensions x et y, ou lon et lat, avec les coordonnées des centres de ses cellules.</translation>
    </message>
    <message>
      <source>{key} states no unit, so it is taken to be like the other map.</source>
      <translation>{key} n'indique pas d'unité ; celle de l'autre carte est donc retenue.</translation>
    </message>
    <message>
      <source>{key} takes one file, but {pattern} matches {paths}. Name one of them.</source>
      <translation>{key} accepte un seul fichier, mais {pattern} correspond à {paths}. Indiquez l'un d'eux.</translation>
    </message>
    <message>
      <source>{key} takes the path of a file, a list of dictionaries, a DataFrame, or geometries with __geo_interface__.</source>
      <translation>{key} accepte le chemin d'un fichier, une liste de dictionnaires, un DataFrame ou des géométries avec __geo_interface__.</translation>
    </message>
    <message>
      <source>{key} takes the path of a file, or a list of dictionaries.</source>
      <translation>{key} accepte le chemin d'un fichier ou une liste de dictionnaires.</translation>
    </message>
    <message>
      <source>{key} takes the path of a raster, an open rasterio dataset, an xarray DataArray with a CRS, or a list of them.</source>
      <translation>{key} accepte le chemin d'un raster, un jeu de données rasterio ouvert, un DataArray xarray avec un SCR, ou une liste de ceux-ci.</translation>
    </message>
    <message>
      <source>{key} takes the path of a raster, or a list of them.</source>
      <translation>{key} accepte le chemin d'un raster ou une liste de chemins.</translation>
    </message>
    <message>
      <source>{key}, row {n}</source>
      <translation>{key}, ligne {n}</translation>
    </message>
    <message>
      <source>{km2:,.2f} km² are served, at {criterion}.</source>
      <translation>{km2:,.2f} km² sont desservis, avec {criterion}.</translation>
    </message>
    <message>
      <source>{km2:,.2f} km² count as gained or lost only because the other map has no value there. To judge them, compute both maps over the same area.</source>
      <translation>{km2:,.2f} km² comptent comme gagnés ou perdus uniquement parce que l'autre carte n'y a pas de valeur. Pour les évaluer, calculez les deux cartes sur la même zone.</translation>
    </message>
    <message>
      <source>{label} if a site has none</source>
      <translation>{label} si un site n'en a pas</translation>
    </message>
    <message>
      <source>{label}; empty: preset</source>
      <translation>{label} ; vide : préréglage</translation>
    </message>
    <message>
      <source>{label}; empty: preset or {default}</source>
      <translation>{label} ; vide : préréglage ou {default}</translation>
    </message>
    <message>
      <source>{label}; empty: {default}</source>
      <translation>{label} ; vide : {default}</translation>
    </message>
    <message>
      <source>{label}; receivers {receivers}</source>
      <translation>{label} ; récepteurs à {receivers}</translation>
    </message>
    <message>
      <source>{least:,g} or more</source>
      <translation>{least:,g} ou plus</translation>
    </message>
    <message>
      <source>{least:,g} to {most:,g}</source>
      <translation>{least:,g} à {most:,g}</translation>
    </message>
    <message>
      <source>{level} from {site}</source>
      <translation>{level} depuis {site}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <source>{method}() needs {library}, which cannot be imported ({error}). Run pip install {library}.</source>
      <translation>{method}() exige {library}, qui ne peut pas être importé ({error}). Lancez pip install {library}.</translation>
    </message>
    <message>
      <source>{model}: mean {mean_db:.1f} dB, RMS {rms_db:.1f} dB</source>
      <translation>{model} : moyenne {mean_db:.1f} dB, RMS {rms_db:.1f} dB</translation>
    </message>
    <message>
      <source>{n:,} {name}</source>
      <translation>{name} : {n:,}</translation>
    </message>
    <message>
      <source>{name!r} is neither a file ({path}) nor a built-in pattern. Check the path, or choose one of {items}.</source>
      <translation>{name!r} n'est ni un fichier ({path}) ni un diagramme intégré. Vérifiez le chemin, ou choisissez parmi {items}.</translation>
    </message>
    <message>
      <source>{name} and {count:,} more</source>
      <translation>{name} et {count:,} {count:autre|autres}</translation>
    </message>
    <message>
      <source>{name} cannot be opened; it is truncated, damaged or not a raster. Download or export it again. GDAL says: {error}</source>
      <translation>{name} ne peut pas être ouvert ; il est tronqué, endommagé ou n'est pas un raster. Téléchargez-le ou exportez-le de nouveau. GDAL indique : {error}</translation>
    </message>
    <message>
      <source>{name} does not exist. Check the path.</source>
      <translation>{name} n'existe pas. Vérifiez le chemin.</translation>
    </message>
    <message>
      <source>{name} has no CRS and no position on the Earth. Put its world file beside it, or export it again.</source>
      <translation>{name} n'a ni SCR ni position sur la Terre. Placez son fichier de géoréférencement à côté, ou exportez-le de nouveau.</translation>
    </message>
    <message>
      <source>{name} has no CRS.</source>
      <translation>{name} n'a pas de SCR.</translation>
    </message>
    <message>
      <source>{name} holds several rasters or none. Name one of its subdatasets.</source>
      <translation>{name} contient plusieurs rasters ou aucun. Indiquez l'un de ses sous-jeux de données.</translation>
    </message>
    <message>
      <source>{name} is a colour image or a web map, whose cells are not data. Download the data as a raster.</source>
      <translation>{name} est une image en couleurs ou une carte web, dont les cellules ne sont pas des données. Téléchargez les données en raster.</translation>
    </message>
    <message>
      <source>{name} is not GeoJSON with features ({error}). Export it again.</source>
      <translation>{name} n'est pas un GeoJSON avec des entités ({error}). Exportez-le de nouveau.</translation>
    </message>
    <message>
      <source>{name} is not Unicode, and is read as Windows-1252. If names look wrong, set ENCODING.</source>
      <translation>{name} n'est pas en Unicode et est lu en Windows-1252. Si des noms semblent faux, renseignez ENCODING.</translation>
    </message>
    <message>
      <source>{name} is of no use: {error}. Assign its true CRS.</source>
      <translation>{name} est inutilisable : {error}. Assignez-lui son vrai SCR.</translation>
    </message>
    <message>
      <source>{name} is {distance_m:g} m, but the repeater's far field starts at {far_field_m:,.0f} m. Nearer than that its gain does not hold, and the loss would come out too low.</source>
      <translation>{name} vaut {distance_m:g} m, mais le champ lointain du répéteur commence à {far_field_m:,.0f} m. En deçà, son gain n'est pas établi, et l'affaiblissement serait sous-estimé.</translation>
    </message>
    <message>
      <source>{name} is {value}. {remedy}: {meaning}.</source>
      <translation>{name} vaut {value}. {remedy} : {meaning}.</translation>
    </message>
    <message>
      <source>{name} needs a finite number for each point, and there must be 3 or more points.</source>
      <translation>{name} exige un nombre fini par point, et il faut au moins 3 points.</translation>
    </message>
    <message>
      <source>{name} was not made, and the inputs have changed or gone since. Run the study again with {name}=True.</source>
      <translation>{name} n'a pas été produit, et les entrées ont changé ou disparu depuis. Relancez l'étude avec {name}=True.</translation>
    </message>
    <message>
      <source>{name}, {freq_mhz:g} MHz, {tx_height_m:g} m to {rx_height_m:g} m</source>
      <translation>{name}, {freq_mhz:g} MHz, {tx_height_m:g} m vers {rx_height_m:g} m</translation>
    </message>
    <message>
      <source>{name}, {label} has a quotation mark that is never closed. Remove it.</source>
      <translation>{name}, {label} a un guillemet jamais refermé. Supprimez-le.</translation>
    </message>
    <message>
      <source>{name}: e.i.r.p. {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) at {freq_mhz:g} MHz, {height_m:g} m above ground, antenna {antenna}.</source>
      <translation>{name} : p.i.r.e. {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) à {freq_mhz:g} MHz, {height_m:g} m au-dessus du sol, antenne {antenna}.</translation>
    </message>
    <message>
      <source>{name}: mean error {mean_db:.1f} dB, RMS {rms_db:.1f} dB. To apply the fit, set OFFSET_DB to {offset_db:.2f} and SLOPE_DB to {slope_db:.2f}.</source>
      <translation>{name} : erreur moyenne {mean_db:.1f} dB, RMS {rms_db:.1f} dB. Pour appliquer l'ajustement, réglez OFFSET_DB sur {offset_db:.2f} et SLOPE_DB sur {slope_db:.2f}.</translation>
    </message>
    <message>
      <source>{name}: peak gain {gain_dbi:.2f} dBi</source>
      <translation>{name} : gain maximal {gain_dbi:.2f} dBi</translation>
    </message>
    <message>
      <source>{name}: {alone_db:.1f} dB, and with kriging {kriged_db:.1f} dB</source>
      <translation>{name} : {alone_db:.1f} dB, et {kriged_db:.1f} dB avec krigeage</translation>
    </message>
    <message>
      <source>{origin} is {code!r}, {height_m!r}, {water!r}. Give a whole class number, a height in metres {span}, and yes or no for water.</source>
      <translation>{origin} vaut {code!r}, {height_m!r}, {water!r}. Indiquez un numéro de classe entier, une hauteur en mètres {span}, et yes ou no pour l'eau.</translation>
    </message>
    <message>
      <source>{outage_min_year:,.1f} minutes</source>
      <translation>{outage_min_year:,.1f} minutes</translation>
    </message>
    <message>
      <source>{output} needs {option}. Set it.</source>
      <translation>{output} exige {option}. Renseignez-le.</translation>
    </message>
    <message>
      <source>{path} can be read only with pyogrio. Run pip install pyogrio, or export CSV or GeoJSON.</source>
      <translation>{path} ne peut être lu qu'avec pyogrio. Lancez pip install pyogrio, ou exportez en CSV ou GeoJSON.</translation>
    </message>
    <message>
      <source>{path} can be written only with pyogrio. Run pip install pyogrio, or write GeoJSON.</source>
      <translation>{path} ne peut être écrit qu'avec pyogrio. Lancez pip install pyogrio, ou écrivez en GeoJSON.</translation>
    </message>
    <message>
      <source>{path} cannot be read as {language}: {error}. Put texts in quotes, write decimals with a point, and paths with forward slashes.</source>
      <translation>Impossible de lire {path} en tant que {language} : {error}. Mettez les textes entre guillemets, écrivez les décimales avec un point et les chemins avec des barres obliques (/).</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}. Download it again.</source>
      <translation>Impossible de lire {path} : {cause}. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}. Install itur again, or set RAIN_RATE_MM_H.</source>
      <translation>Impossible de lire {path} : {cause}. Réinstallez itur, ou renseignez RAIN_RATE_MM_H.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {error}. Check the path, or export it again.</source>
      <translation>Impossible de lire {path} : {error}. Vérifiez le chemin, ou exportez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {strerror}.</source>
      <translation>Impossible de lire {path} : {strerror}.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {strerror}. Check the path.</source>
      <translation>Impossible de lire {path} : {strerror}. Vérifiez le chemin.</translation>
    </message>
    <message>
      <source>{path} cannot hold the names of some fields, so they are changed: {items}.</source>
      <translation>{path} ne peut pas contenir les noms de certains champs ; ils sont donc modifiés : {items}.</translation>
    </message>
    <message>
      <source>{path} cannot hold {n:,} of the texts in {items}. Texts that are too long are cut, and control characters are replaced. GeoJSON keeps them whole.</source>
      <translation>{path} ne peut pas contenir {n:,} des textes de {items}. Les textes trop longs sont tronqués, et les caractères de contrôle sont remplacés. Le GeoJSON les garde entiers.</translation>
    </message>
    <message>
      <source>{path} does not hold the fields of figures 1 to 24, in that order.</source>
      <translation>{path} ne contient pas les champs des figures 1 à 24, dans cet ordre.</translation>
    </message>
    <message>
      <source>{path} gets the {count:layer|layers} {items}.</source>
      <translation>{path} reçoit {count:la couche|les couches} {items}.</translation>
    </message>
    <message>
      <source>{path} has a BoresightGainUnit other than dBi or dBd.</source>
      <translation>{path} a une BoresightGainUnit autre que dBi ou dBd.</translation>
    </message>
    <message>
      <source>{path} has a cut with under two points, or angles past 360°. Export it again.</source>
      <translation>{path} a une coupe de moins de deux points, ou des angles au-delà de 360°. Exportez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} has a line that is no number ({error}). It needs {what}.</source>
      <translation>{path} a une ligne qui n'est pas un nombre ({error}). Il lui faut : {what}.</translation>
    </message>
    <message>
      <source>{path} has changed or gone since the study wrote it.</source>
      <translation>{path} a changé ou disparu depuis que l'étude l'a écrit.</translation>
    </message>
    <message>
      <source>{path} has gains up to {max:g} dB above its own peak, so their sign or unit is unclear. Correct the file, or use the maker's original.</source>
      <translation>{path} a des gains jusqu'à {max:g} dB au-dessus de son propre maximum ; leur signe ou leur unité est donc ambigu. Corrigez le fichier, ou utilisez l'original du fabricant.</translation>
    </message>
    <message>
      <source>{path} has more rows than the {figures} figures.</source>
      <translation>{path} a plus de lignes que les {figures} figures.</translation>
    </message>
    <message>
      <source>{path} has no gains. Fill them in.</source>
      <translation>{path} n'a pas de gains. Renseignez-les.</translation>
    </message>
    <message>
      <source>{path} has no whole co-polar cut of NUPOIN points. The file is cut short or damaged.</source>
      <translation>{path} n'a aucune coupe copolaire complète de NUPOIN points. Le fichier est tronqué ou endommagé.</translation>
    </message>
    <message>
      <source>{path} has the format {version!r}, and this release reads settings up to format {newest}. Update RadioPath.</source>
      <translation>{path} est au format {version!r}, et cette version lit les réglages jusqu'au format {newest}. Mettez RadioPath à jour.</translation>
    </message>
    <message>
      <source>{path} has the layers {items}. Add |layername={layers} to its path.</source>
      <translation>{path} contient les couches {items}. Ajoutez |layername={layers} à son chemin.</translation>
    </message>
    <message>
      <source>{path} has values outside {least} to {most}, so it is not the ITU's {name}. Download it again.</source>
      <translation>{path} a des valeurs hors de {least} à {most} ; ce n'est donc pas le {name} de l'UIT. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} has {count} {count:value|values}. A Radio Mobile pattern has 360, 361, 540, 541, 542, 720 or 722.</source>
      <translation>{path} a {count} {count:valeur|valeurs}. Un diagramme Radio Mobile en a 360, 361, 540, 541, 542, 720 ou 722.</translation>
    </message>
    <message>
      <source>{path} holds the settings of {meant}, not of {study}. Run {meant}.</source>
      <translation>{path} contient les réglages de {meant}, et non de {study}. Lancez l'étude correspondante.</translation>
    </message>
    <message>
      <source>{path} is a calibration from a newer RadioPath. Upgrade to use it.</source>
      <translation>{path} est une calibration d'un RadioPath plus récent. Mettez à jour pour l'utiliser.</translation>
    </message>
    <message>
      <source>{path} is a style of your own, and stays as it is.</source>
      <translation>{path} est un style personnel, et reste tel quel.</translation>
    </message>
    <message>
      <source>{path} is damaged, and is computed again.</source>
      <translation>{path} est endommagé et sera recalculé.</translation>
    </message>
    <message>
      <source>{path} is damaged, or from a newer RadioPath. Upgrade, or choose another RESUME_FOLDER.</source>
      <translation>{path} est endommagé ou provient d'un RadioPath plus récent. Mettez à jour, ou choisissez un autre RESUME_FOLDER.</translation>
    </message>
    <message>
      <source>{path} is damaged, or is not a ZIP.</source>
      <translation>{path} est endommagé ou n'est pas un ZIP.</translation>
    </message>
    <message>
      <source>{path} is incomplete: {gap}. Add them, also if the pattern is symmetrical, or export it again.</source>
      <translation>{path} est incomplet : {gap}. Ajoutez-les, même si le diagramme est symétrique, ou exportez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} is not Unicode. Save it again as UTF-8.</source>
      <translation>{path} n'est pas en Unicode. Enregistrez-le de nouveau en UTF-8.</translation>
    </message>
    <message>
      <source>{path} is not a calibration, or it is damaged. Give a file that calibrate wrote as OUTPUT_CALIBRATION.</source>
      <translation>{path} n'est pas une calibration, ou est endommagé. Indiquez un fichier que calibrate a écrit comme OUTPUT_CALIBRATION.</translation>
    </message>
    <message>
      <source>{path} is not a pattern in MSI, NSMA, Radio Mobile or SPLAT! form. As a CSV, it needs the columns angle_deg, horizontal_db and vertical_db, or both in dbi.</source>
      <translation>{path} n'est pas un diagramme au format MSI, NSMA, Radio Mobile ou SPLAT!. En CSV, il lui faut les colonnes angle_deg, horizontal_db et vertical_db, ou les deux en dbi.</translation>
    </message>
    <message>
      <source>{path} is not a text file. Save it as CSV, or choose another file.</source>
      <translation>{path} n'est pas un fichier texte. Enregistrez-le en CSV, ou choisissez un autre fichier.</translation>
    </message>
    <message>
      <source>{path} is not a whole .pafx archive with a co-polar pattern. Export it again.</source>
      <translation>{path} n'est pas une archive .pafx complète avec un diagramme copolaire. Exportez-la de nouveau.</translation>
    </message>
    <message>
      <source>{path} is not a whole SPLAT! file. It needs {count} lines: {what}.</source>
      <translation>{path} n'est pas un fichier SPLAT! complet. Il lui faut {count} lignes : {what}.</translation>
    </message>
    <message>
      <source>{path} is not a whole grid of the Earth: the ITU's has {rows} rows of {columns} numbers. Download it again, and leave it as it is.</source>
      <translation>{path} n'est pas une grille complète de la Terre : celle de l'UIT a {rows} lignes de {columns} nombres. Téléchargez-le de nouveau, sans le modifier.</translation>
    </message>
    <message>
      <source>{path} is not the ITU's file of that name, or is damaged. Download it again, as a raw file and not as a web page.</source>
      <translation>{path} n'est pas le fichier de l'UIT qui porte ce nom, ou est endommagé. Téléchargez-le de nouveau, comme fichier brut et non comme page web.</translation>
    </message>
    <message>
      <source>{path} is not valid {encoding} text. Save it again as UTF-8.</source>
      <translation>{path} n'est pas un texte {encoding} valide. Enregistrez-le de nouveau en UTF-8.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {max_bytes:,} bytes.</source>
      <translation>{path} dépasse la limite de {max_bytes:,} octets.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {max_bytes:,} bytes. Split it.</source>
      <translation>{path} dépasse la limite de {max_bytes:,} octets. Scindez-le.</translation>
    </message>
    <message>
      <source>{path} lacks its HORIZONTAL or VERTICAL cut. The file is cut short.</source>
      <translation>Il manque à {path} sa coupe HORIZONTAL ou VERTICAL. Le fichier est tronqué.</translation>
    </message>
    <message>
      <source>{path} lacks the NSMA field {key}. Export it again.</source>
      <translation>Il manque à {path} le champ NSMA {key}. Exportez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} lacks the row for {distances_km:g} km of figure {figure}: plain numbers for the distance, the fields at eight heights and the maximum, in that order.</source>
      <translation>Il manque à {path} la ligne de {distances_km:g} km de la figure {figure} : de simples nombres pour la distance, les champs à huit hauteurs et le maximum, dans cet ordre.</translation>
    </message>
    <message>
      <source>{path} lacks {n:,} of the shapes, which {n:is|are} too long for a cell. A GeoPackage keeps {n:it|them}.</source>
      <translation>Il manque à {path} {n:,} des géométries, qui {n:est trop longue|sont trop longues} pour une cellule. Un GeoPackage {n:la|les} conserve.</translation>
    </message>
    <message>
      <source>{path} lies in over {most} archives. Unpack it.</source>
      <translation>{path} se trouve dans plus de {most} archives. Décompressez-le.</translation>
    </message>
    <message>
      <source>{path} links to other files, which are not read. Give those instead.</source>
      <translation>{path} renvoie à d'autres fichiers, qui ne sont pas lus. Indiquez plutôt ceux-là.</translation>
    </message>
    <message>
      <source>{path}, line {n}</source>
      <translation>{path}, ligne {n}</translation>
    </message>
    <message>
      <source>{percent:.0f} % around {name}</source>
      <translation>{percent:.0f} % autour de {name}</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the measurements lie within the calibration's 90 % interval.</source>
      <translation>{percent:.0f} % des mesures sont dans l'intervalle à 90 % de la calibration.</translation>
    </message>
    <message>
      <source>{percent:g} % of it</source>
      <translation>{percent:g} % de celle-ci</translation>
    </message>
    <message>
      <source>{place} has no .xls or .csv file.</source>
      <translation>{place} ne contient aucun fichier .xls ou .csv.</translation>
    </message>
    <message>
      <source>{rank}. {name} adds {adds:,.6g} {unit}.</source>
      <translation>{rank}. {name} apporte {adds:,.6g} {unit}.</translation>
    </message>
    <message>
      <source>{readings:,} measurements make {places:,} places. The held-out RMS of each form is:</source>
      <translation>{readings:,} mesures donnent {places:,} emplacements. Sur les points exclus de l'ajustement, l'erreur RMS de chaque forme est :</translation>
    </message>
    <message>
      <source>{role} {path} holds no raster tiles ({tile_formats}). Check the path.</source>
      <translation>{role} {path} ne contient aucune dalle raster ({tile_formats}). Vérifiez le chemin.</translation>
    </message>
    <message>
      <source>{role} {path} is read from {names}.</source>
      <translation>{role} {path} : lecture de {names}.</translation>
    </message>
    <message>
      <source>{role} {path} is truncated or damaged. Download it again.</source>
      <translation>{role} {path} est tronqué ou endommagé. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>{rx} has an antenna that cannot be used at {freq_mhz:g} MHz. {error}</source>
      <translation>{rx} a une antenne inutilisable à {freq_mhz:g} MHz. {error}</translation>
    </message>
    <message>
      <source>{rx} is on top of {tx}. Move them at least {shortest_path_m:g} m apart.</source>
      <translation>{rx} est confondu avec {tx}. Écartez-les d'au moins {shortest_path_m:g} m.</translation>
    </message>
    <message>
      <source>{site} at longitude {lon:.6f}, latitude {lat:.6f} has no terrain in the DEM, and is put at sea level.</source>
      <translation>{site} à la longitude {lon:.6f}, latitude {lat:.6f} n'a pas de terrain dans le MNT, et est placé au niveau de la mer.</translation>
    </message>
    <message>
      <source>{site} has a path within RADIUS_KM that crosses a void of the DEM, and VOIDS is refuse.</source>
      <translation>{site} a un trajet dans RADIUS_KM qui traverse une lacune du MNT, et VOIDS vaut refuse.</translation>
    </message>
    <message>
      <source>{site} has {dem_cells:,} DEM and clutter cells around it; the limit is {max_dem_cells:,}. Lower RADIUS_KM, or use coarser rasters.</source>
      <translation>{site} a {dem_cells:,} cellules de MNT et de sursol autour de lui ; la limite est de {max_dem_cells:,}. Réduisez RADIUS_KM, ou utilisez des rasters moins fins.</translation>
    </message>
    <message>
      <source>{site} lies beyond the CRS of the first DEM, which the output takes. List the widest DEM first.</source>
      <translation>{site} est hors du SCR du premier MNT, que reprend la sortie. Placez en premier le MNT le plus étendu.</translation>
    </message>
    <message>
      <source>{study} has no option {name!r}. The nearest is {nearest}.</source>
      <translation>{study} n'a pas d'option {name!r}. La plus proche est {nearest}.</translation>
    </message>
    <message>
      <source>{study} has no table or raster {output!r}. Choose one of {items}.</source>
      <translation>{study} n'a ni table ni raster {output!r}. Choisissez parmi {items}.</translation>
    </message>
    <message>
      <source>{subject} cannot be read to its end; it is truncated or damaged. Download or export it again. GDAL says: {error}</source>
      <translation>{subject} ne peut pas être lu jusqu'au bout ; il est tronqué ou endommagé. Téléchargez-le ou exportez-le de nouveau. GDAL indique : {error}</translation>
    </message>
    <message>
      <source>{table} has no column {name!r} to map. Choose one of {items}.</source>
      <translation>{table} n'a pas de colonne {name!r} à associer. Choisissez parmi {items}.</translation>
    </message>
    <message>
      <source>{table} has no column {zone_name_field!r}. Choose one of {items}.</source>
      <translation>{table} n'a pas de colonne {zone_name_field!r}. Choisissez parmi {items}.</translation>
    </message>
    <message>
      <source>{table} has no columns lon and lat, nor x and y. Its columns are {names}. Rename them, or map them in {key}.</source>
      <translation>{table} n'a ni les colonnes lon et lat, ni x et y. Ses colonnes sont {names}. Renommez-les, ou associez-les dans {key}.</translation>
    </message>
    <message>
      <source>{table} has no lines. Add one, or choose a line layer.</source>
      <translation>{table} n'a pas de lignes. Ajoutez-en une, ou choisissez une couche de lignes.</translation>
    </message>
    <message>
      <source>{table} has no polygons. Add one, or choose another layer.</source>
      <translation>{table} n'a pas de polygones. Ajoutez-en un, ou choisissez une autre couche.</translation>
    </message>
    <message>
      <source>{table} has no {what}. Add a point, or choose another layer.</source>
      <translation>{table} est sans {what}. Ajoutez un point, ou choisissez une autre couche.</translation>
    </message>
    <message>
      <source>{table} has {count:,} footprints; the limit is {most:,}. Clip it to the area of the study.</source>
      <translation>{table} a {count:,} emprises ; la limite est de {most:,}. Découpez la couche selon la zone d'étude.</translation>
    </message>
    <message>
      <source>{table} needs the columns class and height_m, and may have water.</source>
      <translation>{table} exige les colonnes class et height_m, et peut avoir water.</translation>
    </message>
    <message>
      <source>{table} needs the columns tx_name and rx_name. Rename them.</source>
      <translation>{table} exige les colonnes tx_name et rx_name. Renommez-les.</translation>
    </message>
    <message>
      <source>{table} states no CRS, and is not in degrees. Set SITES_CRS.</source>
      <translation>{table} n'indique pas de SCR et n'est pas en degrés. Renseignez SITES_CRS.</translation>
    </message>
    <message>
      <source>{table}, {label} is not a polygon. Remove it, or choose a polygon layer.</source>
      <translation>{table}, {label} n'est pas un polygone. Supprimez-la, ou choisissez une couche de polygones.</translation>
    </message>
    <message>
      <source>{title} {label}: {area_km2:,.2f} km².</source>
      <translation>{title} {label} : {area_km2:,.2f} km².</translation>
    </message>
    <message>
      <source>{title}, the long way round</source>
      <translation>{title}, par le trajet long</translation>
    </message>
    <message>
      <source>{title}, {peak_azimuth_deg:g}° clockwise of its azimuth and {level_deg:g}° above the horizon.</source>
      <translation>{title}, à {peak_azimuth_deg:g}° de son azimut dans le sens horaire et {level_deg:g}° au-dessus de l'horizon.</translation>
    </message>
    <message>
      <source>{tx} to {rx}</source>
      <translation>{tx} → {rx}</translation>
    </message>
    <message>
      <source>{unplaced:,} {unplaced:row|rows} of {table} {unplaced:has|have} no position, and {unplaced:is|are} not counted.</source>
      <translation>{unplaced:,} {unplaced:ligne|lignes} de {table} {unplaced:n'a|n'ont} pas de position et {unplaced:n'est pas comptée|ne sont pas comptées}.</translation>
    </message>
    <message>
      <source>{url} cannot be downloaded: {cause}. Check the connection and the proxy, and run again; what has arrived is kept.</source>
      <translation>Impossible de télécharger {url} : {cause}. Vérifiez la connexion et le proxy, puis relancez ; ce qui a été reçu est conservé.</translation>
    </message>
    <message>
      <source>{url} has changed since a part of it was downloaded. Run again.</source>
      <translation>{url} a changé depuis qu'une partie en a été téléchargée. Relancez.</translation>
    </message>
    <message>
      <source>{url} is not an address that starts with http or https.</source>
      <translation>{url} n'est pas une adresse commençant par http ou https.</translation>
    </message>
    <message>
      <source>{value:g}, but the model {model} takes {quantity} of {span}. {remedy}</source>
      <translation>{value:g}, mais le modèle {model} accepte {quantity} de {span}. {remedy}</translation>
    </message>
    <message>
      <source>{what} from the KML altitude</source>
      <translation>{what} d'après l'altitude KML</translation>
    </message>
    <message>
      <source>{what} from the column {column!r}</source>
      <translation>{what} d'après la colonne {column!r}</translation>
    </message>
    <message>
      <source>{what} is {value}, from the option {key}</source>
      <translation>{what} vaut {value}, d'après l'option {key}</translation>
    </message>
    <message>
      <source>{what} needs {count:,.0f} profile points; the limit is {most:,}. Shorten it, or raise STEP_M.</source>
      <translation>{what} exige {count:,.0f} points de profil ; la limite est de {most:,}. Réduisez la longueur, ou augmentez STEP_M.</translation>
    </message>
    <message>
      <source>{where} has unknown units. Give some such as DBI/DBR.</source>
      <translation>{where} a des unités inconnues. Indiquez par exemple DBI/DBR.</translation>
    </message>
    <message>
      <source>{where} is {text!r}. It should hold a number.</source>
      <translation>{where} vaut {text!r}. Un nombre est attendu.</translation>
    </message>
    <message>
      <source>{where} is {text!r}. It should hold two numbers.</source>
      <translation>{where} vaut {text!r}. Deux nombres sont attendus.</translation>
    </message>
    <message>
      <source>{where} promises {count} {count:point|points}, but {end} {end:follows|follow}. The file is cut short.</source>
      <translation>{where} annonce {count} {count:point|points}, mais {end} {end:suit|suivent}. Le fichier est tronqué.</translation>
    </message>
    <message>
      <source>ΔN and N0</source>
      <translation>ΔN et N0</translation>
    </message>
    <message>
      <source>ΔN and N0 come from the maps in {source}.</source>
      <translation>ΔN et N0 proviennent des cartes de {source}.</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>« {label} »</translation>
    </message>
    <message>
      <source>⇄ Swap</source>
      <translation>⇄ Inverser</translation>
    </message>
  </context>
</TS>
