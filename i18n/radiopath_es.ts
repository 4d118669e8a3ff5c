<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>RadioPath</name>
    <message>
      <source>(not installed)</source>
      <translation>(no instalado)</translation>
    </message>
    <message>
      <source>, while a CSV holds any number</source>
      <translation>, mientras que un CSV admite cualquier cantidad</translation>
    </message>
    <message>
      <source>0 served by neither, 1 gained, 2 lost, 3 kept. It needs THRESHOLD.</source>
      <translation>0 sin servicio en ninguno, 1 ganado, 2 perdido, 3 conservado. Necesita THRESHOLD.</translation>
    </message>
    <message>
      <source>0 single message, 1 accidental, 2 mobile, 3 broadcast. Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3 and 23 use LOCATION_PERCENT.</source>
      <translation>0 mensaje único, 1 accidental, 2 móvil, 3 radiodifusión. Sume 10 para omitir la variabilidad con la ubicación, y 20 para omitir la variabilidad directa con la situación. Solo 3 y 23 usan LOCATION_PERCENT.</translation>
    </message>
    <message>
      <source>A GeoTIFF of QUANTITY. It needs HOUR_UTC.</source>
      <translation>Un GeoTIFF de QUANTITY. Necesita HOUR_UTC.</translation>
    </message>
    <message>
      <source>A GeoTIFF of heights in metres above sea level.</source>
      <translation>Un GeoTIFF de alturas en metros sobre el nivel del mar.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the classes of ESA WorldCover.</source>
      <translation>Un GeoTIFF de las clases de ESA WorldCover.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the classes.</source>
      <translation>Un GeoTIFF de las clases.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the error in dB to expect of one reading in each cell. It needs CALIBRATION.</source>
      <translation>Un GeoTIFF del error en dB que cabe esperar de una lectura en cada celda. Necesita CALIBRATION.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the probability in % that a reading in each cell reaches THRESHOLD. It needs CALIBRATION.</source>
      <translation>Un GeoTIFF de la probabilidad en % de que una lectura en cada celda alcance THRESHOLD. Necesita CALIBRATION.</translation>
    </message>
    <message>
      <source>A GeoTIFF of the quantity.</source>
      <translation>Un GeoTIFF de la magnitud.</translation>
    </message>
    <message>
      <source>A TOML or JSON file of this run's options, from which the radiopath program or Python runs it again.</source>
      <translation>Un archivo TOML o JSON con las opciones de esta ejecución, con el que el programa radiopath o Python la repite.</translation>
    </message>
    <message>
      <source>A calibration needs a signal from at least {least} places, {apart_m:g} m apart, and these measurements have {count}. Measure at more places.</source>
      <translation>Una calibración necesita señal en al menos {least} lugares, separados {apart_m:g} m, y estas medidas tienen {count}. Mida en más lugares.</translation>
    </message>
    <message>
      <source>A cluster cannot read the layer {name}. Export it as a GeoTIFF, and use that.</source>
      <translation>Un clúster no puede leer la capa {name}. Expórtela como GeoTIFF y use ese archivo.</translation>
    </message>
    <message>
      <source>A curve is left out. {objection}</source>
      <translation>Se omite una curva. {objection}</translation>
    </message>
    <message>
      <source>A field strength as a power density in dB(W/m²).</source>
      <translation>Una intensidad de campo como densidad de potencia en dB(W/m²).</translation>
    </message>
    <message>
      <source>A field strength in V/m as dB(µV/m).</source>
      <translation>Una intensidad de campo en V/m como dB(µV/m).</translation>
    </message>
    <message>
      <source>A field strength in dB(µV/m) as V/m.</source>
      <translation>Una intensidad de campo en dB(µV/m) como V/m.</translation>
    </message>
    <message>
      <source>A fifth of the DSM lies {depth_m:.0f} m or more under the DEM, which then obstructs in its place.</source>
      <translation>Una quinta parte del MDS está {depth_m:.0f} m o más por debajo del MDE, que allí obstruye en su lugar.</translation>
    </message>
    <message>
      <source>A file of sites, or a folder of SPLAT! files.</source>
      <translation>Un archivo de emplazamientos o una carpeta de archivos de SPLAT!.</translation>
    </message>
    <message>
      <source>A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the model's loss.</source>
      <translation>Un archivo que calibrate escribió como OUTPUT_CALIBRATION. Corrige la pérdida del modelo.</translation>
    </message>
    <message>
      <source>A folder of GeoTIFFs, named by number and site.</source>
      <translation>Una carpeta de GeoTIFF, nombrados por número y emplazamiento.</translation>
    </message>
    <message>
      <source>A gain over a half-wave dipole as dBi.</source>
      <translation>Una ganancia respecto al dipolo de media onda como dBi.</translation>
    </message>
    <message>
      <source>A layer of “{label}” is no longer in the project, or cannot be opened. Choose the terrain again.</source>
      <translation>Una capa de «{label}» ya no está en el proyecto o no se puede abrir. Elija de nuevo el terreno.</translation>
    </message>
    <message>
      <source>A level of a building counts as {level_m:g} m.</source>
      <translation>Una planta de un edificio cuenta como {level_m:g} m.</translation>
    </message>
    <message>
      <source>A line along the geodesic of each link.</source>
      <translation>Una línea por la geodésica de cada enlace.</translation>
    </message>
    <message>
      <source>A link passes if</source>
      <translation>Un enlace cumple si</translation>
    </message>
    <message>
      <source>A magnetic far field as the electric one, in dB(µV/m).</source>
      <translation>Un campo lejano magnético como eléctrico, en dB(µV/m).</translation>
    </message>
    <message>
      <source>A map by CRITERION loss cannot share radials. Set METHOD to exact.</source>
      <translation>Un mapa con CRITERION loss no puede compartir radiales. Ponga METHOD en exact.</translation>
    </message>
    <message>
      <source>A mast of {tx_height_m:g} m</source>
      <translation>Un mástil de {tx_height_m:g} m</translation>
    </message>
    <message>
      <source>A negative tilt raises the beam to that elevation.</source>
      <translation>Una inclinación negativa sube el haz hasta esa elevación.</translation>
    </message>
    <message>
      <source>A page on all links, the worst first.</source>
      <translation>Una página con todos los enlaces, el peor primero.</translation>
    </message>
    <message>
      <source>A page to send: the map, the area served, the sites, equipment and assumptions.</source>
      <translation>Una página para enviar: el mapa, el área con servicio, los emplazamientos, los equipos y los supuestos.</translation>
    </message>
    <message>
      <source>A path as long as RADIUS_KM</source>
      <translation>Un trayecto de longitud RADIUS_KM</translation>
    </message>
    <message>
      <source>A path is clear if at least this share of the first Fresnel radius is free everywhere.</source>
      <translation>Un trayecto está despejado si al menos esta fracción del primer radio de Fresnel queda libre en todos sus puntos.</translation>
    </message>
    <message>
      <source>A pattern file, or a built-in pattern such as dipole or sector. It counts at each ray's elevation, and must hold the effect of the ground. Unless set, the antenna is isotropic.</source>
      <translation>Un archivo de diagrama, o un diagrama integrado como dipole o sector. Se aplica a la elevación de cada rayo y debe incluir el efecto del suelo. Si no se indica, la antena es isótropa.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.</source>
      <translation>Un archivo de diagrama, o uno de isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. For every receiver that has no value of its own in the column antenna.</source>
      <translation>Un archivo de diagrama, o uno de isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. Para todo receptor sin valor propio en la columna antenna.</translation>
    </message>
    <message>
      <source>A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. For sites with no value in the column antenna.</source>
      <translation>Un archivo de diagrama, o uno de isotropic, dipole, sector, f699, f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4. Para emplazamientos sin valor en la columna antenna.</translation>
    </message>
    <message>
      <source>A point for each receiver.</source>
      <translation>Un punto por receptor.</translation>
    </message>
    <message>
      <source>A point for each site.</source>
      <translation>Un punto por emplazamiento.</translation>
    </message>
    <message>
      <source>A point is served if</source>
      <translation>Un punto tiene servicio si</translation>
    </message>
    <message>
      <source>A power as the voltage across 50 Ω, in dBµV.</source>
      <translation>Una potencia como tensión sobre 50 Ω, en dBµV.</translation>
    </message>
    <message>
      <source>A power density as a field strength in dB(µV/m).</source>
      <translation>Una densidad de potencia como intensidad de campo en dB(µV/m).</translation>
    </message>
    <message>
      <source>A power in dBm as watts.</source>
      <translation>Una potencia en dBm como vatios.</translation>
    </message>
    <message>
      <source>A power in watts as dBm.</source>
      <translation>Una potencia en vatios como dBm.</translation>
    </message>
    <message>
      <source>A raster of levels, as from coverage.</source>
      <translation>Un ráster de niveles, como los de coverage.</translation>
    </message>
    <message>
      <source>A raster of people in each cell, not of their density.</source>
      <translation>Un ráster de habitantes por celda, no de su densidad.</translation>
    </message>
    <message>
      <source>A raster of the same quantity. It may have another CRS, extent and cell size.</source>
      <translation>Un ráster de la misma magnitud. Puede tener otro SRC, otra extensión y otro tamaño de celda.</translation>
    </message>
    <message>
      <source>A row for each hour and frequency. It needs RX_POINT.</source>
      <translation>Una fila por hora y frecuencia. Necesita RX_POINT.</translation>
    </message>
    <message>
      <source>A row for each model.</source>
      <translation>Una fila por modelo.</translation>
    </message>
    <message>
      <source>A row for each point of each curve.</source>
      <translation>Una fila por cada punto de cada curva.</translation>
    </message>
    <message>
      <source>A self-contained page that prints well.</source>
      <translation>Una página autónoma, lista para imprimir.</translation>
    </message>
    <message>
      <source>A sensitivity of {sensitivity_dbm:g} dBm needs {criterion}.</source>
      <translation>Una sensibilidad de {sensitivity_dbm:g} dBm requiere {criterion}.</translation>
    </message>
    <message>
      <source>A table with the columns tx_name and rx_name. Without RECEIVERS, both name transmitters.</source>
      <translation>Una tabla con las columnas tx_name y rx_name. Sin RECEIVERS, ambas nombran transmisores.</translation>
    </message>
    <message>
      <source>A temporary file cannot be written: {cause}. Make room, or set TMPDIR to another folder.</source>
      <translation>No se puede escribir un archivo temporal: {cause}. Libere espacio o asigne otra carpeta a TMPDIR.</translation>
    </message>
    <message>
      <source>A voltage across 50 Ω as a power in dBm.</source>
      <translation>Una tensión sobre 50 Ω como potencia en dBm.</translation>
    </message>
    <message>
      <source>A worker cannot see the inputs as this machine does. Put them on a path that all machines share. {cause}</source>
      <translation>Un worker no ve las entradas como este equipo. Póngalas en una ruta que compartan todos los equipos. {cause}</translation>
    </message>
    <message>
      <source>AFTER minus BEFORE, in dB, where both have a value.</source>
      <translation>AFTER menos BEFORE, en dB, donde ambos tienen valor.</translation>
    </message>
    <message>
      <source>About RadioPath</source>
      <translation>Acerca de RadioPath</translation>
    </message>
    <message>
      <source>Above 10 GHz the air absorbs, which this loss leaves out. Set GASES to add it.</source>
      <translation>Por encima de 10 GHz el aire absorbe, y esta pérdida no lo incluye. Active GASES para añadirlo.</translation>
    </message>
    <message>
      <source>Above the basic MUF (skip zone)</source>
      <translation>Por encima de la MUF básica (zona de silencio)</translation>
    </message>
    <message>
      <source>Add a site</source>
      <translation>Añadir un emplazamiento</translation>
    </message>
    <message>
      <source>Add absorption by gases</source>
      <translation>Añadir la absorción por gases</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>Añadir archivos…</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>Añadir a la capa</translation>
    </message>
    <message>
      <source>Added to the loss, as calibrate fits it.</source>
      <translation>Se suma a la pérdida, según el ajuste de calibrate.</translation>
    </message>
    <message>
      <source>Addresses</source>
      <translation>Direcciones</translation>
    </message>
    <message>
      <source>Adds oxygen and water vapour by ITU-R P.676 to the loss, unless the model has them already.</source>
      <translation>Añade a la pérdida el oxígeno y el vapor de agua según UIT-R P.676, salvo que el modelo ya los incluya.</translation>
    </message>
    <message>
      <source>Adds the entry loss of ITU-R P.2109, for reception indoors.</source>
      <translation>Añade la pérdida de penetración en edificios de UIT-R P.2109, para la recepción en interiores.</translation>
    </message>
    <message>
      <source>Adds the link to the layer Planned links.</source>
      <translation>Añade el enlace a la capa «Enlaces planificados».</translation>
    </message>
    <message>
      <source>Adds the loss of ITU-R P.2108, unless the model's loss already holds clutter.</source>
      <translation>Añade la pérdida de UIT-R P.2108, salvo que la del modelo ya incluya el clutter.</translation>
    </message>
    <message>
      <source>After minus before is {mean_db:+.1f} dB on average, over {km2:,.2f} km².</source>
      <translation>La diferencia, después menos antes, es de {mean_db:+.1f} dB de media en {km2:,.2f} km².</translation>
    </message>
    <message>
      <source>Aimed</source>
      <translation>Alineada</translation>
    </message>
    <message>
      <source>Aimed at</source>
      <translation>Orientación</translation>
    </message>
    <message>
      <source>Air temperature (°C)</source>
      <translation>Temperatura del aire (°C)</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>All of this area is open sea. If that is wrong, check the signs and the order of longitude and latitude.</source>
      <translation>Toda esta área es mar abierto. Si no es así, compruebe los signos y el orden de la longitud y la latitud.</translation>
    </message>
    <message>
      <source>All transmitters to all receivers</source>
      <translation>Todos los transmisores con todos los receptores</translation>
    </message>
    <message>
      <source>Almost all of the DSM lies {height_m:.0f} m or more above the DEM, and buries antennas that are lower.</source>
      <translation>Casi todo el MDS está {height_m:.0f} m o más por encima del MDE, y sepulta las antenas más bajas.</translation>
    </message>
    <message>
      <source>Altitude + bulge ({near})</source>
      <translation>Altitud + curvatura ({near})</translation>
    </message>
    <message>
      <source>Amateur repeater, 2 m</source>
      <translation>Repetidor de aficionados, 2 m</translation>
    </message>
    <message>
      <source>Amateur repeater, 70 cm</source>
      <translation>Repetidor de aficionados, 70 cm</translation>
    </message>
    <message>
      <source>Among the candidates.</source>
      <translation>Entre los candidatos.</translation>
    </message>
    <message>
      <source>An antenna without a pattern is taken to have its full gain along the link.</source>
      <translation>Se supone que una antena sin diagrama tiene toda su ganancia en la dirección del enlace.</translation>
    </message>
    <message>
      <source>An antenna without a pattern is taken to have its gain in every direction.</source>
      <translation>Se supone que una antena sin diagrama tiene su ganancia en todas las direcciones.</translation>
    </message>
    <message>
      <source>An antenna's effective aperture in m².</source>
      <translation>La abertura efectiva de una antena en m².</translation>
    </message>
    <message>
      <source>An area for each threshold.</source>
      <translation>Un área por umbral.</translation>
    </message>
    <message>
      <source>An e.r.p. as an e.i.r.p., both in dBW.</source>
      <translation>Una p.r.a. como p.i.r.e., ambas en dBW.</translation>
    </message>
    <message>
      <source>An electric far field as the magnetic one, in dB(µA/m).</source>
      <translation>Un campo lejano eléctrico como magnético, en dB(µA/m).</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Análisis</translation>
    </message>
    <message>
      <source>Antenna</source>
      <translation>Antena</translation>
    </message>
    <message>
      <source>Antenna above ground</source>
      <translation>Antena sobre el suelo</translation>
    </message>
    <message>
      <source>Antenna gain (dBi)</source>
      <translation>Ganancia de la antena (dBi)</translation>
    </message>
    <message>
      <source>Antenna gains for troposcatter (dBi)</source>
      <translation>Ganancias de antena para la dispersión troposférica (dBi)</translation>
    </message>
    <message>
      <source>Antenna pattern</source>
      <translation>Diagrama de antena</translation>
    </message>
    <message>
      <source>Antennas</source>
      <translation>Antenas</translation>
    </message>
    <message>
      <source>Area by level</source>
      <translation>Área por nivel</translation>
    </message>
    <message>
      <source>Area covered</source>
      <translation>Área cubierta</translation>
    </message>
    <message>
      <source>Area gained (km²)</source>
      <translation>Área ganada (km²)</translation>
    </message>
    <message>
      <source>Area kept (km²)</source>
      <translation>Área conservada (km²)</translation>
    </message>
    <message>
      <source>Area lost (km²)</source>
      <translation>Área perdida (km²)</translation>
    </message>
    <message>
      <source>Area served (km²)</source>
      <translation>Área con servicio (km²)</translation>
    </message>
    <message>
      <source>Arguments</source>
      <translation>Argumentos</translation>
    </message>
    <message>
      <source>As in the site column of this name.</source>
      <translation>Como en la columna de emplazamientos del mismo nombre.</translation>
    </message>
    <message>
      <source>As in the site column of this name. Unless set, it is the pattern's own, or 0.</source>
      <translation>Como en la columna de emplazamientos del mismo nombre. Si no se indica, es la del diagrama, o 0.</translation>
    </message>
    <message>
      <source>Assign its CRS in the layer's properties in QGIS, or copy it with gdal_translate -a_srs.</source>
      <translation>Asigne su SRC en las propiedades de la capa en QGIS, o copie el archivo con gdal_translate -a_srs.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>At the peak of the pattern. Unless set, it is the pattern's own, or 0.</source>
      <translation>En el máximo del diagrama. Si no se indica, es la del diagrama, o 0.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Availability</source>
      <translation>Disponibilidad</translation>
    </message>
    <message>
      <source>Availability without multipath</source>
      <translation>Disponibilidad sin multitrayecto</translation>
    </message>
    <message>
      <source>Availability without rain</source>
      <translation>Disponibilidad sin lluvia</translation>
    </message>
    <message>
      <source>Availability, extrapolated</source>
      <translation>Disponibilidad, extrapolada</translation>
    </message>
    <message>
      <source>Average land: ε 15, σ 0.005 S/m</source>
      <translation>Suelo medio: ε 15, σ 0.005 S/m</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Acimut</translation>
    </message>
    <message>
      <source>BAND is {band}, but {source} has only {count} {count:band|bands}. Choose a lower number.</source>
      <translation>BAND es {band}, pero {source} solo tiene {count} {count:banda|bandas}. Elija un número menor.</translation>
    </message>
    <message>
      <source>BEFORE and AFTER have no place where both have a value. Check the CRS of each.</source>
      <translation>No hay ningún lugar donde BEFORE y AFTER tengan valor a la vez. Compruebe el SRC de ambos.</translation>
    </message>
    <message>
      <source>BEFORE holds “{first}”, but AFTER holds “{second}”. Map the same quantity twice.</source>
      <translation>BEFORE contiene «{first}», pero AFTER contiene «{second}». Cartografíe la misma magnitud en ambos.</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Bandwidth (Hz)</source>
      <translation>Ancho de banda (Hz)</translation>
    </message>
    <message>
      <source>Bandwidth (MHz)</source>
      <translation>Ancho de banda (MHz)</translation>
    </message>
    <message>
      <source>Bare ground</source>
      <translation>Suelo desnudo</translation>
    </message>
    <message>
      <source>Basic MUF</source>
      <translation>MUF básica</translation>
    </message>
    <message>
      <source>Basic transmission loss (dB)</source>
      <translation>Pérdida básica de transmisión (dB)</translation>
    </message>
    <message>
      <source>Beside the sea</source>
      <translation>Junto al mar</translation>
    </message>
    <message>
      <source>Best server</source>
      <translation>Mejor servidor</translation>
    </message>
    <message>
      <source>Beyond free space</source>
      <translation>Pérdida adicional</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <source>Blocked: the worst obstacle is {height} above the ray.</source>
      <translation>Bloqueado: el peor obstáculo está {height} por encima del rayo.</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Ambos</translation>
    </message>
    <message>
      <source>Bridge them with a straight line</source>
      <translation>Salvarlos con una recta</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Balance del enlace</translation>
    </message>
    <message>
      <source>Building around the receiver</source>
      <translation>Edificio en torno al receptor</translation>
    </message>
    <message>
      <source>Building footprints</source>
      <translation>Huellas de edificios</translation>
    </message>
    <message>
      <source>Built-up</source>
      <translation>Zona edificada</translation>
    </message>
    <message>
      <source>By row: first to first, second to second</source>
      <translation>Por filas: 1.º con 1.º, 2.º con 2.º</translation>
    </message>
    <message>
      <source>CLUTTER_HEIGHTS is empty.</source>
      <translation>CLUTTER_HEIGHTS está vacío.</translation>
    </message>
    <message>
      <source>CORINE</source>
      <translation>CORINE</translation>
    </message>
    <message>
      <source>CRITERION asks for no clearance.</source>
      <translation>CRITERION no exige despejamiento.</translation>
    </message>
    <message>
      <source>CRS of a DEM that states none</source>
      <translation>SRC de un MDE que no indica ninguno</translation>
    </message>
    <message>
      <source>CRS of sites that state none</source>
      <translation>SRC de los emplazamientos que no indican ninguno</translation>
    </message>
    <message>
      <source>Calibrate</source>
      <translation>Calibrar</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Calibración</translation>
    </message>
    <message>
      <source>Candidate links</source>
      <translation>Enlaces candidatos</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Emplazamientos candidatos</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <source>Cell size of the map (degrees)</source>
      <translation>Tamaño de celda del mapa (grados)</translation>
    </message>
    <message>
      <source>Cells farther than this from every transmitter are nodata.</source>
      <translation>Las celdas más alejadas que esto de todos los transmisores quedan sin datos.</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>Change it, or set MODEL to {models}.</source>
      <translation>Cambie el valor, o ponga MODEL en {models}.</translation>
    </message>
    <message>
      <source>Change it.</source>
      <translation>Cambie el valor.</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Cambiar…</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Check that both are above sea level, in one vertical datum, and check DSM_UNIT and DEM_UNIT. Heights above the ground belong in CLUTTER_HEIGHTS.</source>
      <translation>Compruebe que ambos dan alturas sobre el nivel del mar, en un mismo datum vertical, y revise DSM_UNIT y DEM_UNIT. Las alturas sobre el suelo van en CLUTTER_HEIGHTS.</translation>
    </message>
    <message>
      <source>Check the order of the coordinates: longitude and latitude may be swapped.</source>
      <translation>Compruebe el orden de las coordenadas: la longitud y la latitud pueden estar intercambiadas.</translation>
    </message>
    <message>
      <source>Check the positions.</source>
      <translation>Compruebe las posiciones.</translation>
    </message>
    <message>
      <source>Checks all candidate links, keeps those that pass a test, and writes a report on them. If none passes, there is no report.</source>
      <translation>Comprueba todos los enlaces candidatos, conserva los que cumplen un criterio y redacta un informe sobre ellos. Si ninguno cumple, no hay informe.</translation>
    </message>
    <message>
      <source>Checks the path between transmitters and receivers: Fresnel clearance, loss, received level and the mast heights that would clear it. A link that cannot be computed keeps its row, with the cause in the field warnings.</source>
      <translation>Comprueba el trayecto entre transmisores y receptores: despejamiento de Fresnel, pérdida, nivel recibido y las alturas de mástil que lo despejarían. Un enlace que no se puede calcular conserva su fila, con la causa en el campo warnings.</translation>
    </message>
    <message>
      <source>Choose the unit.</source>
      <translation>Elija la unidad.</translation>
    </message>
    <message>
      <source>Choose which of the project's rasters are the terrain.</source>
      <translation>Elija qué rásteres del proyecto son el terreno.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <source>Chosen sites</source>
      <translation>Emplazamientos elegidos</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Urbano</translation>
    </message>
    <message>
      <source>Classes of the land cover</source>
      <translation>Clases de la cobertura del suelo</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Despejado</translation>
    </message>
    <message>
      <source>Clear: the least clearance is {radii:.2f} Fresnel radii.</source>
      <translation>Despejado: el despejamiento mínimo es de {radii:.2f} radios de Fresnel.</translation>
    </message>
    <message>
      <source>Clearance (F1)</source>
      <translation>Despejamiento (F1)</translation>
    </message>
    <message>
      <source>Clearance at k = {k:.2f}</source>
      <translation>Despejamiento, k = {k:.2f}</translation>
    </message>
    <message>
      <source>Clearance needed (F1)</source>
      <translation>Despejamiento exigido (F1)</translation>
    </message>
    <message>
      <source>Clearance needed (share of the first Fresnel radius)</source>
      <translation>Despejamiento exigido (fracción del radio F1)</translation>
    </message>
    <message>
      <source>Clearance needed at the low k (share of the first Fresnel radius)</source>
      <translation>Despejamiento exigido con k bajo (fracción de F1)</translation>
    </message>
    <message>
      <source>Click the map to place a site, or type its position.</source>
      <translation>Haga clic en el mapa para situar un emplazamiento, o escriba su posición.</translation>
    </message>
    <message>
      <source>Click the map to place the new site.</source>
      <translation>Haga clic en el mapa para situar el nuevo emplazamiento.</translation>
    </message>
    <message>
      <source>Click the map, or type the latitude and longitude, or a locator.</source>
      <translation>Haga clic en el mapa, o escriba la latitud y la longitud, o un localizador.</translation>
    </message>
    <message>
      <source>Click the receiver on the map, or type its position.</source>
      <translation>Haga clic en el receptor en el mapa, o escriba su posición.</translation>
    </message>
    <message>
      <source>Click the transmitter on the map, type its position, or select a line that Links wrote.</source>
      <translation>Haga clic en el transmisor en el mapa, escriba su posición o seleccione una línea creada por «Enlaces».</translation>
    </message>
    <message>
      <source>Click two points or sites on the map, or drag an end.</source>
      <translation>Haga clic en dos puntos o emplazamientos del mapa, o arrastre un extremo.</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Clima</translation>
    </message>
    <message>
      <source>Clutter</source>
      <translation>Clutter</translation>
    </message>
    <message>
      <source>Clutter heights</source>
      <translation>Alturas del clutter</translation>
    </message>
    <message>
      <source>Clutter loss at the terminals</source>
      <translation>Pérdida por clutter en los terminales</translation>
    </message>
    <message>
      <source>Code page of text files</source>
      <translation>Codificación de los archivos de texto</translation>
    </message>
    <message>
      <source>Coefficients are read from {path}.</source>
      <translation>Los coeficientes se leen de {path}.</translation>
    </message>
    <message>
      <source>Coefficients are taken from {url}.</source>
      <translation>Los coeficientes se toman de {url}.</translation>
    </message>
    <message>
      <source>Columns and units</source>
      <translation>Columnas y unidades</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <source>Compare two maps</source>
      <translation>Comparar dos mapas</translation>
    </message>
    <message>
      <source>Compares models with measured field strengths, received powers or losses. It fits a calibration that other studies can apply, and also a plain offset and distance slope. It tests both on points held out of the fit.</source>
      <translation>Compara modelos con medidas de intensidad de campo, potencia recibida o pérdida. Ajusta una calibración que otros estudios pueden aplicar, y también un simple desplazamiento y una pendiente con la distancia. Valida ambos ajustes con puntos excluidos de ellos.</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>Continental subtropical (2)</source>
      <translation>Subtropical continental (2)</translation>
    </message>
    <message>
      <source>Continental temperate (5)</source>
      <translation>Templado continental (5)</translation>
    </message>
    <message>
      <source>Copernicus terrain already holds most of the forest, so trees from {keys} count twice on it. Leave the trees out, or give a DEM of bare ground.</source>
      <translation>El terreno de Copernicus ya incluye la mayor parte del bosque, así que los árboles de {keys} cuentan dos veces sobre él. Omita los árboles, o indique un MDE de suelo desnudo.</translation>
    </message>
    <message>
      <source>Copernicus terrain already holds the forest, so land cover adds no trees to it.</source>
      <translation>El terreno de Copernicus ya incluye el bosque, así que la cobertura del suelo no le añade árboles.</translation>
    </message>
    <message>
      <source>Correction at 1 km (dB)</source>
      <translation>Corrección a 1 km (dB)</translation>
    </message>
    <message>
      <source>Correction for each tenfold distance (dB)</source>
      <translation>Corrección por década de distancia (dB)</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Cobertura</translation>
    </message>
    <message>
      <source>Coverage maps</source>
      <translation>Mapas de cobertura</translation>
    </message>
    <message>
      <source>Coverage of zones</source>
      <translation>Cobertura de zonas</translation>
    </message>
    <message>
      <source>Coverage of {sites}</source>
      <translation>Cobertura de {sites}</translation>
    </message>
    <message>
      <source>Crops</source>
      <translation>Cultivos</translation>
    </message>
    <message>
      <source>Cross-polar discrimination (dB)</source>
      <translation>Discriminación por polarización cruzada (dB)</translation>
    </message>
    <message>
      <source>Cuts</source>
      <translation>Cortes</translation>
    </message>
    <message>
      <source>DEM is missing. Give elevation rasters, or set DOWNLOAD to terrain.</source>
      <translation>Falta DEM. Indique rásteres de elevación, o ponga DOWNLOAD en terrain.</translation>
    </message>
    <message>
      <source>DEM_CRS is not used, because the DEM states a CRS of its own.</source>
      <translation>DEM_CRS no se usa, porque el MDE indica su propio SRC.</translation>
    </message>
    <message>
      <source>DEM_CRS is of no use: {error}. Give one such as EPSG:27700.</source>
      <translation>DEM_CRS no sirve: {error}. Indique uno como EPSG:27700.</translation>
    </message>
    <message>
      <source>DEM_UNIT and DEM_CRS are not used without a DEM.</source>
      <translation>DEM_UNIT y DEM_CRS no se usan sin un MDE.</translation>
    </message>
    <message>
      <source>DISTANCES_KM is over the limit of {max_points:,}. Give fewer.</source>
      <translation>DISTANCES_KM supera el límite de {max_points:,}. Indique menos.</translation>
    </message>
    <message>
      <source>DVB-T television</source>
      <translation>Televisión DVB-T</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <source>Data and tools</source>
      <translation>Datos y herramientas</translation>
    </message>
    <message>
      <source>Decimal mark of numbers in text</source>
      <translation>Separador decimal de los números en texto</translation>
    </message>
    <message>
      <source>Delete this preset</source>
      <translation>Eliminar este preajuste</translation>
    </message>
    <message>
      <source>Delete {name}?</source>
      <translation>¿Eliminar {name}?</translation>
    </message>
    <message>
      <source>Dense urban</source>
      <translation>Urbano denso</translation>
    </message>
    <message>
      <source>Desert (4)</source>
      <translation>Desértico (4)</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <source>Detection margin</source>
      <translation>Margen de detección</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Parábola</translation>
    </message>
    <message>
      <source>Dish (ITU-R F.699)</source>
      <translation>Parábola (UIT-R F.699)</translation>
    </message>
    <message>
      <source>Dish or aperture size (m)</source>
      <translation>Tamaño de la parábola o abertura (m)</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>Distancia (km)</translation>
    </message>
    <message>
      <source>Distance ({far})</source>
      <translation>Distancia ({far})</translation>
    </message>
    <message>
      <source>Distances (km)</source>
      <translation>Distancias (km)</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Descarga</translation>
    </message>
    <message>
      <source>Download terrain</source>
      <translation>Descargar terreno</translation>
    </message>
    <message>
      <source>Download terrain, and add a base map</source>
      <translation>Descargar terreno y añadir un mapa base</translation>
    </message>
    <message>
      <source>Downloading {size_mb:,.1f} MB into the cache {folder}.</source>
      <translation>Descargando {size_mb:,.1f} MB en la caché {folder}.</translation>
    </message>
    <message>
      <source>Downloads cannot be kept in {folder}: {cause}. Make room there, or set RADIOPATH_CACHE to another folder.</source>
      <translation>No se pueden guardar las descargas en {folder}: {cause}. Libere espacio allí o asigne otra carpeta a RADIOPATH_CACHE.</translation>
    </message>
    <message>
      <source>Downtilt</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <source>Draws the horizontal and vertical cuts of an antenna pattern, as the other studies will use it.</source>
      <translation>Dibuja los cortes horizontal y vertical de un diagrama de antena, tal como lo usarán los demás estudios.</translation>
    </message>
    <message>
      <source>Draws the terrain and the Fresnel zone between two points, and works out the link's budget, mast heights and availability.</source>
      <translation>Dibuja el terreno y la zona de Fresnel entre dos puntos, y calcula el balance, las alturas de mástil y la disponibilidad del enlace.</translation>
    </message>
    <message>
      <source>Dry air pressure (hPa)</source>
      <translation>Presión del aire seco (hPa)</translation>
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
      <translation>P.r.a. (W)</translation>
    </message>
    <message>
      <source>E.r.p. (kW)</source>
      <translation>P.r.a. (kW)</translation>
    </message>
    <message>
      <source>ENCODING is {code_page!r}. Give one such as cp1250.</source>
      <translation>ENCODING es {code_page!r}. Indique una codificación como cp1250.</translation>
    </message>
    <message>
      <source>ESA WorldCover</source>
      <translation>ESA WorldCover</translation>
    </message>
    <message>
      <source>EXTENT is used in place of {keys}.</source>
      <translation>Se usa EXTENT en lugar de {keys}.</translation>
    </message>
    <message>
      <source>Each gets rows of its own.</source>
      <translation>Cada uno tiene sus propias filas.</translation>
    </message>
    <message>
      <source>Each line's ends are a link. Columns such as tx_height_m and rx_height_m describe the ends.</source>
      <translation>Los extremos de cada línea forman un enlace. Columnas como tx_height_m y rx_height_m describen los extremos.</translation>
    </message>
    <message>
      <source>Each link cut into clear, partial and blocked stretches.</source>
      <translation>Cada enlace dividido en tramos despejados, parciales y bloqueados.</translation>
    </message>
    <message>
      <source>Each measurement under each model.</source>
      <translation>Cada medida con cada modelo.</translation>
    </message>
    <message>
      <source>Each model gets its own curves.</source>
      <translation>Cada modelo tiene sus propias curvas.</translation>
    </message>
    <message>
      <source>Each place takes the best of the transmitters.</source>
      <translation>En cada lugar se toma el mejor de los transmisores.</translation>
    </message>
    <message>
      <source>Each receiver to its nearest transmitter</source>
      <translation>Cada receptor con su transmisor más cercano</translation>
    </message>
    <message>
      <source>Each zone at each threshold.</source>
      <translation>Cada zona con cada umbral.</translation>
    </message>
    <message>
      <source>Earth bulge</source>
      <translation>Curvatura terrestre</translation>
    </message>
    <message>
      <source>Effective Earth radius factor k</source>
      <translation>Factor k del radio efectivo de la Tierra</translation>
    </message>
    <message>
      <source>Effective height</source>
      <translation>Altura efectiva</translation>
    </message>
    <message>
      <source>Electrical downtilt (degrees)</source>
      <translation>Inclinación eléctrica hacia abajo (grados)</translation>
    </message>
    <message>
      <source>Elevation angle</source>
      <translation>Ángulo de elevación</translation>
    </message>
    <message>
      <source>Elevation rasters</source>
      <translation>Rásteres de elevación</translation>
    </message>
    <message>
      <source>Elevation rasters (DEM)</source>
      <translation>Rásteres de elevación (MDE)</translation>
    </message>
    <message>
      <source>Equatorial (1)</source>
      <translation>Ecuatorial (1)</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <source>Error against distance.</source>
      <translation>Error en función de la distancia.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <source>Exact: a profile for every cell</source>
      <translation>Exacto: un perfil por celda</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Modelos de ejemplo</translation>
    </message>
    <message>
      <source>Exceeded for 0.01 % of the year. Unless set, it comes from the map of ITU-R P.837, in ITU_DATA or in the package itur. Links below 5 GHz need none.</source>
      <translation>Rebasada durante el 0.01 % del año. Si no se indica, procede del mapa de UIT-R P.837, en ITU_DATA o en el paquete itur. No hace falta en enlaces por debajo de 5 GHz.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <source>FM broadcast</source>
      <translation>Radiodifusión FM</translation>
    </message>
    <message>
      <source>FOOTPRINT_COLUMNS has {left!r}. Write pairs such as height_ft=HGT, with height_m, height_ft, levels or name on the left.</source>
      <translation>FOOTPRINT_COLUMNS contiene {left!r}. Escriba pares como height_ft=HGT, con height_m, height_ft, levels o name a la izquierda.</translation>
    </message>
    <message>
      <source>FOOTPRINT_HEIGHT_M is used instead.</source>
      <translation>En su lugar se usa FOOTPRINT_HEIGHT_M.</translation>
    </message>
    <message>
      <source>FREQ_MHZ is over the limit of {most} values. Give fewer.</source>
      <translation>FREQ_MHZ supera el límite de {most} valores. Indique menos.</translation>
    </message>
    <message>
      <source>FROM_KM is {from_km:g}. Give less than TO_KM, {to_km:g}.</source>
      <translation>FROM_KM es {from_km:g}. Indique menos que TO_KM, {to_km:g}.</translation>
    </message>
    <message>
      <source>Fade margin</source>
      <translation>Margen de desvanecimiento</translation>
    </message>
    <message>
      <source>Fail</source>
      <translation>No cumple</translation>
    </message>
    <message>
      <source>Farther transmitters do not interfere. It is never less than the radius served.</source>
      <translation>Los transmisores más lejanos no interfieren. Nunca es menor que el radio de servicio.</translation>
    </message>
    <message>
      <source>Feeder loss</source>
      <translation>Pérdida alim.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Feet, miles</source>
      <translation>Pies, millas</translation>
    </message>
    <message>
      <source>Field of the receiver's antenna gain (dBi)</source>
      <translation>Campo de la ganancia de antena del receptor (dBi)</translation>
    </message>
    <message>
      <source>Field of the receiver's feeder loss (dB)</source>
      <translation>Campo de la pérdida del alimentador del receptor (dB)</translation>
    </message>
    <message>
      <source>Field of the receiver's height above ground (m)</source>
      <translation>Campo de la altura del receptor sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Field of the receiver's name</source>
      <translation>Campo del nombre del receptor</translation>
    </message>
    <message>
      <source>Field of the transmitter's antenna gain (dBi)</source>
      <translation>Campo de la ganancia de antena del transmisor (dBi)</translation>
    </message>
    <message>
      <source>Field of the transmitter's feeder loss (dB)</source>
      <translation>Campo de la pérdida del alimentador del transmisor (dB)</translation>
    </message>
    <message>
      <source>Field of the transmitter's frequency (MHz)</source>
      <translation>Campo de la frecuencia del transmisor (MHz)</translation>
    </message>
    <message>
      <source>Field of the transmitter's height above ground (m)</source>
      <translation>Campo de la altura del transmisor sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Field of the transmitter's name</source>
      <translation>Campo del nombre del transmisor</translation>
    </message>
    <message>
      <source>Field of the transmitter's polarization</source>
      <translation>Campo de la polarización del transmisor</translation>
    </message>
    <message>
      <source>Field of the transmitter's power</source>
      <translation>Campo de la potencia del transmisor</translation>
    </message>
    <message>
      <source>Field of the zone's name</source>
      <translation>Campo del nombre de la zona</translation>
    </message>
    <message>
      <source>Field strength</source>
      <translation>Intensidad de campo</translation>
    </message>
    <message>
      <source>Field strength for {erp_kw:g} kW e.r.p., dB(µV/m)</source>
      <translation>Intensidad de campo para {erp_kw:g} kW de p.r.a., dB(µV/m)</translation>
    </message>
    <message>
      <source>Field strength, dB(µV/m)</source>
      <translation>Intensidad de campo, dB(µV/m)</translation>
    </message>
    <message>
      <source>Fields and tables stay in metres.</source>
      <translation>Los campos y las tablas siguen en metros.</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Cifras</translation>
    </message>
    <message>
      <source>Fill the void, add a second DEM that covers it, or set VOIDS to bridge or sea.</source>
      <translation>Rellene el hueco, añada un segundo MDE que lo cubra, o ponga VOIDS en bridge o sea.</translation>
    </message>
    <message>
      <source>Fills in typical values.</source>
      <translation>Rellena con valores típicos.</translation>
    </message>
    <message>
      <source>Finds where to put masts. Given points to serve, it maps how many of them a mast in each cell would reach. Given candidates, it chooses the few that cover the most points or area.</source>
      <translation>Busca dónde colocar mástiles. Dados unos puntos a servir, cartografía cuántos alcanzaría un mástil en cada celda. Dados unos candidatos, elige los pocos que cubren más puntos o más superficie.</translation>
    </message>
    <message>
      <source>Finished pieces are kept here. A later run with this folder computes only those that are missing, or whose inputs have changed.</source>
      <translation>Las piezas terminadas se guardan aquí. Una ejecución posterior con esta carpeta solo calcula las que faltan o cuyas entradas han cambiado.</translation>
    </message>
    <message>
      <source>Fitted correction</source>
      <translation>Corrección ajustada</translation>
    </message>
    <message>
      <source>Fitted correction at 1 km (dB)</source>
      <translation>Corrección ajustada a 1 km (dB)</translation>
    </message>
    <message>
      <source>Fitted correction for each tenfold distance (dB)</source>
      <translation>Corrección ajustada por década de distancia (dB)</translation>
    </message>
    <message>
      <source>Fitting a calibration needs SciPy. Install the package scipy (on Debian, python3-scipy).</source>
      <translation>Para ajustar una calibración hace falta SciPy. Instale el paquete scipy (en Debian, python3-scipy).</translation>
    </message>
    <message>
      <source>Folder for resuming</source>
      <translation>Carpeta para reanudar</translation>
    </message>
    <message>
      <source>Folder of ITU data</source>
      <translation>Carpeta de datos de la UIT</translation>
    </message>
    <message>
      <source>Folder of ITU data (P.1546 curves, maps of ΔN and N0)</source>
      <translation>Carpeta de datos de la UIT (curvas de P.1546, mapas de ΔN y N0)</translation>
    </message>
    <message>
      <source>Follows the longer arc of the great circle.</source>
      <translation>Sigue el arco más largo del círculo máximo.</translation>
    </message>
    <message>
      <source>Foot of the mast above ground</source>
      <translation>Base del mástil sobre el suelo</translation>
    </message>
    <message>
      <source>Footprint columns and units</source>
      <translation>Columnas y unidades de las huellas</translation>
    </message>
    <message>
      <source>For CRITERION loss.</source>
      <translation>Para CRITERION loss.</translation>
    </message>
    <message>
      <source>For OUTPUT_UPLINK, at sites with no value in the column sensitivity_dbm.</source>
      <translation>Para OUTPUT_UPLINK, en emplazamientos sin valor en la columna sensitivity_dbm.</translation>
    </message>
    <message>
      <source>For OUTPUT_UPLINK. The mobile has the receiver's antenna.</source>
      <translation>Para OUTPUT_UPLINK. El móvil tiene la antena del receptor.</translation>
    </message>
    <message>
      <source>For a dipole, and for files with a pattern for each.</source>
      <translation>Para un dipolo, y para archivos con un diagrama por polarización.</translation>
    </message>
    <message>
      <source>For a first map, choose Plugins &gt; RadioPath &gt; Plan coverage, and click the map.</source>
      <translation>Para un primer mapa, elija Complementos &gt; RadioPath &gt; Planificar cobertura y haga clic donde esté un transmisor.</translation>
    </message>
    <message>
      <source>For a mast on a roof, set {key} to surface.</source>
      <translation>Para un mástil sobre un tejado, ponga {key} en surface.</translation>
    </message>
    <message>
      <source>For a table with x and y columns. Without it, coordinates are WGS 84 degrees.</source>
      <translation>Para una tabla con columnas x e y. Sin él, las coordenadas son grados WGS 84.</translation>
    </message>
    <message>
      <source>For absorption by gases.</source>
      <translation>Para la absorción por gases.</translation>
    </message>
    <message>
      <source>For an upper bound on the signal. It ignores obstacles.</source>
      <translation>Para una cota superior de la señal. Ignora los obstáculos.</translation>
    </message>
    <message>
      <source>For broadcast and mobile coverage, from 30 MHz to 6 GHz.</source>
      <translation>Para cobertura de radiodifusión y móvil, de 30 MHz a 6 GHz.</translation>
    </message>
    <message>
      <source>For broadcast coordination. It needs the ITU's curves.</source>
      <translation>Para la coordinación de radiodifusión. Necesita las curvas de la UIT.</translation>
    </message>
    <message>
      <source>For comparing with SPLAT!, Radio Mobile or FCC studies.</source>
      <translation>Para comparar con SPLAT!, Radio Mobile o estudios de la FCC.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column azimuth_deg.</source>
      <translation>Para todo receptor sin valor propio en la columna azimuth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column diameter_m.</source>
      <translation>Para todo receptor sin valor propio en la columna diameter_m.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column downtilt_deg.</source>
      <translation>Para todo receptor sin valor propio en la columna downtilt_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column electrical_tilt_deg.</source>
      <translation>Para todo receptor sin valor propio en la columna electrical_tilt_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column front_to_back_db.</source>
      <translation>Para todo receptor sin valor propio en la columna front_to_back_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column gain_dbi. Unless set, it is the pattern's own, or 0.</source>
      <translation>Para todo receptor sin valor propio en la columna gain_dbi. Si no se indica, es la del diagrama, o 0.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column h_beamwidth_deg.</source>
      <translation>Para todo receptor sin valor propio en la columna h_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column height_m.</source>
      <translation>Para todo receptor sin valor propio en la columna height_m.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column loss_db.</source>
      <translation>Para todo receptor sin valor propio en la columna loss_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column noise_figure_db.</source>
      <translation>Para todo receptor sin valor propio en la columna noise_figure_db.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column sensitivity_dbm.</source>
      <translation>Para todo receptor sin valor propio en la columna sensitivity_dbm.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column v_beamwidth_deg.</source>
      <translation>Para todo receptor sin valor propio en la columna v_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For every receiver that has no value of its own in the column vswr.</source>
      <translation>Para todo receptor sin valor propio en la columna vswr.</translation>
    </message>
    <message>
      <source>For fades and enhancements at any share of the year, from 30 MHz to 50 GHz. It needs the ITU's maps.</source>
      <translation>Para desvanecimientos y refuerzos en cualquier porcentaje del año, de 30 MHz a 50 GHz. Necesita los mapas de la UIT.</translation>
    </message>
    <message>
      <source>For files that are not Unicode, such as cp1250. Unless set, it is Windows-1252.</source>
      <translation>Para archivos que no son Unicode, por ejemplo cp1250. Si no se indica, es Windows-1252.</translation>
    </message>
    <message>
      <source>For first estimates, and for paths to aircraft.</source>
      <translation>Para primeras estimaciones y para trayectos hacia aeronaves.</translation>
    </message>
    <message>
      <source>For grids such as .asc files without a .prj. A file's own CRS is kept.</source>
      <translation>Para mallas como los archivos .asc sin .prj. Se conserva el SRC propio de un archivo.</translation>
    </message>
    <message>
      <source>For interference between stations, from 100 MHz to 50 GHz.</source>
      <translation>Para la interferencia entre estaciones, de 100 MHz a 50 GHz.</translation>
    </message>
    <message>
      <source>For links and a first map, at any frequency from 10 MHz.</source>
      <translation>Para enlaces y un primer mapa, a cualquier frecuencia desde 10 MHz.</translation>
    </message>
    <message>
      <source>For microwave links that are clear or nearly clear.</source>
      <translation>Para radioenlaces de microondas despejados o casi despejados.</translation>
    </message>
    <message>
      <source>For mobile cells in flat towns, from 150 MHz to 2 GHz.</source>
      <translation>Para células de telefonía móvil en ciudades llanas, de 150 MHz a 2 GHz.</translation>
    </message>
    <message>
      <source>For multipath fading. Unless set, it comes from the map LogK of ITU-R P.530-19, if that is in ITU_DATA.</source>
      <translation>Para el desvanecimiento por multitrayecto. Si no se indica, procede del mapa LogK de UIT-R P.530-19, si está en ITU_DATA.</translation>
    </message>
    <message>
      <source>For multipath fading. Unless set, it comes from the map dN75 of ITU-R P.530-19, if that is in ITU_DATA.</source>
      <translation>Para el desvanecimiento por multitrayecto. Si no se indica, procede del mapa dN75 de UIT-R P.530-19, si está en ITU_DATA.</translation>
    </message>
    <message>
      <source>For patterns that depend on it.</source>
      <translation>Para los diagramas que dependen de ella.</translation>
    </message>
    <message>
      <source>For receivers that state none. Unless set, it matches the transmitter's.</source>
      <translation>Para receptores que no indican ninguna. Si no se indica, coincide con la del transmisor.</translation>
    </message>
    <message>
      <source>For sites with no power in any column.</source>
      <translation>Para emplazamientos sin potencia en ninguna columna.</translation>
    </message>
    <message>
      <source>For sites with no value in the column azimuth_deg.</source>
      <translation>Para emplazamientos sin valor en la columna azimuth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column bandwidth_mhz.</source>
      <translation>Para emplazamientos sin valor en la columna bandwidth_mhz.</translation>
    </message>
    <message>
      <source>For sites with no value in the column diameter_m.</source>
      <translation>Para emplazamientos sin valor en la columna diameter_m.</translation>
    </message>
    <message>
      <source>For sites with no value in the column downtilt_deg.</source>
      <translation>Para emplazamientos sin valor en la columna downtilt_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column electrical_tilt_deg.</source>
      <translation>Para emplazamientos sin valor en la columna electrical_tilt_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column freq_mhz.</source>
      <translation>Para emplazamientos sin valor en la columna freq_mhz.</translation>
    </message>
    <message>
      <source>For sites with no value in the column front_to_back_db.</source>
      <translation>Para emplazamientos sin valor en la columna front_to_back_db.</translation>
    </message>
    <message>
      <source>For sites with no value in the column gain_dbi. Unless set, it is the pattern's own, or 0.</source>
      <translation>Para emplazamientos sin valor en la columna gain_dbi. Si no se indica, es la del diagrama, o 0.</translation>
    </message>
    <message>
      <source>For sites with no value in the column h_beamwidth_deg.</source>
      <translation>Para emplazamientos sin valor en la columna h_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column height_m.</source>
      <translation>Para emplazamientos sin valor en la columna height_m.</translation>
    </message>
    <message>
      <source>For sites with no value in the column loss_db.</source>
      <translation>Para emplazamientos sin valor en la columna loss_db.</translation>
    </message>
    <message>
      <source>For sites with no value in the column polarization.</source>
      <translation>Para emplazamientos sin valor en la columna polarization.</translation>
    </message>
    <message>
      <source>For sites with no value in the column v_beamwidth_deg.</source>
      <translation>Para emplazamientos sin valor en la columna v_beamwidth_deg.</translation>
    </message>
    <message>
      <source>For sites with no value in the column vswr.</source>
      <translation>Para emplazamientos sin valor en la columna vswr.</translation>
    </message>
    <message>
      <source>For the built-in patterns that it shapes, such as sector.</source>
      <translation>Para los diagramas integrados a los que da forma, como sector.</translation>
    </message>
    <message>
      <source>For the chart and the report.</source>
      <translation>Para el gráfico y el informe.</translation>
    </message>
    <message>
      <source>For the diffraction loss alone, without troposcatter.</source>
      <translation>Solo para la pérdida por difracción, sin dispersión troposférica.</translation>
    </message>
    <message>
      <source>For the field strength.</source>
      <translation>Para la intensidad de campo.</translation>
    </message>
    <message>
      <source>For the ground wave, from 10 kHz to 30 MHz.</source>
      <translation>Para la onda de superficie, de 10 kHz a 30 MHz.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {sites}, {text}.</source>
      <translation>En {count:,} de {total:,} {sites}, {text}.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {sites}, {text}: {names}.</source>
      <translation>En {count:,} de {total:,} {sites}, {text}: {names}.</translation>
    </message>
    <message>
      <source>For {count:,} of {total:,} {total:link|links}, {warning}.</source>
      <translation>En {count:,} de {total:,} {total:enlace|enlaces}, {warning}.</translation>
    </message>
    <message>
      <source>For {count:,} {count:cell|cells}, {warning}.</source>
      <translation>En {count:,} {count:celda|celdas}, {warning}.</translation>
    </message>
    <message>
      <source>For {sum:,} {sum:point|points} of {curve}, {warning}.</source>
      <translation>En {sum:,} {sum:punto|puntos} de {curve}, {warning}.</translation>
    </message>
    <message>
      <source>For {table}, {error}. Give one such as EPSG:32633.</source>
      <translation>Para {table}, {error}. Indique uno como EPSG:32633.</translation>
    </message>
    <message>
      <source>Forms</source>
      <translation>Formas de calibración</translation>
    </message>
    <message>
      <source>Free space</source>
      <translation>Espacio libre</translation>
    </message>
    <message>
      <source>Free space (free-space)</source>
      <translation>Espacio libre (free-space)</translation>
    </message>
    <message>
      <source>Frequencies (MHz)</source>
      <translation>Frecuencias (MHz)</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Frecuencia</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Frecuencia (MHz)</translation>
    </message>
    <message>
      <source>Fresh water: ε 81, σ 0.01 S/m</source>
      <translation>Agua dulce: ε 81, σ 0.01 S/m</translation>
    </message>
    <message>
      <source>Fresnel footprints</source>
      <translation>Huellas de Fresnel</translation>
    </message>
    <message>
      <source>Fresnel zone</source>
      <translation>Zona de Fresnel</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>De un archivo…</translation>
    </message>
    <message>
      <source>From coverage, network or another study.</source>
      <translation>De coverage, network u otro estudio.</translation>
    </message>
    <message>
      <source>From the .lrp file: {items}.</source>
      <translation>Del archivo .lrp: {items}.</translation>
    </message>
    <message>
      <source>From the mobile to its best server, in dB.</source>
      <translation>Del móvil a su mejor servidor, en dB.</translation>
    </message>
    <message>
      <source>From {tx} to {rx}: {km:,.0f} km, setting out at {azimuth_deg:.0f}°</source>
      <translation>De {tx} a {rx}: {km:,.0f} km, con acimut inicial de {azimuth_deg:.0f}°</translation>
    </message>
    <message>
      <source>Front-to-back ratio (dB)</source>
      <translation>Relación delante-atrás (dB)</translation>
    </message>
    <message>
      <source>GDAL gave no reason</source>
      <translation>GDAL no dio ningún motivo</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <source>Gained</source>
      <translation>Ganado</translation>
    </message>
    <message>
      <source>Gained and lost</source>
      <translation>Ganado y perdido</translation>
    </message>
    <message>
      <source>Gaps in the DEM</source>
      <translation>Huecos del MDE</translation>
    </message>
    <message>
      <source>Gases</source>
      <translation>Gases</translation>
    </message>
    <message>
      <source>Geoclimatic factor</source>
      <translation>Factor geoclimático</translation>
    </message>
    <message>
      <source>Geoclimatic factor (log10 K)</source>
      <translation>Factor geoclimático (log10 K)</translation>
    </message>
    <message>
      <source>German, Spanish and French texts are machine-translated.</source>
      <translation>Los textos en alemán, español y francés son traducciones automáticas.</translation>
    </message>
    <message>
      <source>Give RECEIVERS to serve, TRANSMITTERS to choose from, or both.</source>
      <translation>Indique RECEIVERS a los que servir, TRANSMITTERS entre los que elegir, o ambos.</translation>
    </message>
    <message>
      <source>Give a Maidenhead locator, such as JN58td.</source>
      <translation>Indique un localizador Maidenhead, como JN58td.</translation>
    </message>
    <message>
      <source>Give a channel from 2 to 69.</source>
      <translation>Indique un canal de 2 a 69.</translation>
    </message>
    <message>
      <source>Give a number</source>
      <translation>Indique un número</translation>
    </message>
    <message>
      <source>Give a number above {least:g}</source>
      <translation>Indique un número mayor que {least:g}</translation>
    </message>
    <message>
      <source>Give a number alone.</source>
      <translation>Indique solo un número.</translation>
    </message>
    <message>
      <source>Give a number from {least:g} to under {most:g}</source>
      <translation>Indique un número igual o mayor que {least:g} y menor que {most:g}</translation>
    </message>
    <message>
      <source>Give a number of {least:g} or more</source>
      <translation>Indique un número igual o mayor que {least:g}</translation>
    </message>
    <message>
      <source>Give a number.</source>
      <translation>Indique un número.</translation>
    </message>
    <message>
      <source>Give a power above 0.</source>
      <translation>Indique una potencia mayor que 0.</translation>
    </message>
    <message>
      <source>Give a sensitivity or a threshold to see the area that is served.</source>
      <translation>Indique una sensibilidad o un umbral para ver el área con servicio.</translation>
    </message>
    <message>
      <source>Give both coordinates, such as 44.27, -71.31 or 44°16'N 71°18'W.</source>
      <translation>Indique ambas coordenadas, como 44.27, -71.31 o 44°16'N 71°18'W.</translation>
    </message>
    <message>
      <source>Give degrees, such as -71.5033 or 71°30'12"W.</source>
      <translation>Indique grados, como -71.5033 o 71°30'12"W.</translation>
    </message>
    <message>
      <source>Give single numbers, not arrays.</source>
      <translation>Indique números sueltos, no matrices.</translation>
    </message>
    <message>
      <source>Give the frequency in MHz.</source>
      <translation>Indique la frecuencia en MHz.</translation>
    </message>
    <message>
      <source>Give the power in one of its forms.</source>
      <translation>Indique la potencia en una de sus formas.</translation>
    </message>
    <message>
      <source>Give {least:,g} to {most:,g}, or check its unit.</source>
      <translation>Indique de {least:,g} a {most:,g}, o compruebe su unidad.</translation>
    </message>
    <message>
      <source>Good land: ε 25, σ 0.02 S/m</source>
      <translation>Suelo buen conductor: ε 25, σ 0.02 S/m</translation>
    </message>
    <message>
      <source>Google Earth overlay</source>
      <translation>Superposición para Google Earth</translation>
    </message>
    <message>
      <source>Grass</source>
      <translation>Pastizal</translation>
    </message>
    <message>
      <source>Greatest path loss (dB)</source>
      <translation>Pérdida de trayecto máxima (dB)</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <source>Ground above sea level</source>
      <translation>Suelo sobre el nivel del mar</translation>
    </message>
    <message>
      <source>Ground conductivity (S/m)</source>
      <translation>Conductividad del suelo (S/m)</translation>
    </message>
    <message>
      <source>Ground permittivity (relative)</source>
      <translation>Permitividad del suelo (relativa)</translation>
    </message>
    <message>
      <source>Ground reflection</source>
      <translation>Reflexión en el suelo</translation>
    </message>
    <message>
      <source>HF coefficients</source>
      <translation>Coeficientes de HF</translation>
    </message>
    <message>
      <source>HF sky wave</source>
      <translation>Onda ionosférica en HF</translation>
    </message>
    <message>
      <source>HOUR_UTC is missing. A map is for one hour, from 0 to 23.</source>
      <translation>Falta HOUR_UTC. Un mapa corresponde a una hora, de 0 a 23.</translation>
    </message>
    <message>
      <source>Half-wave dipole</source>
      <translation>Dipolo de media onda</translation>
    </message>
    <message>
      <source>Hata's formula gives less than free space, which is taken instead</source>
      <translation>la fórmula de Hata da menos que el espacio libre, que se toma en su lugar</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Height above</source>
      <translation>Altura sobre</translation>
    </message>
    <message>
      <source>Height gain: dense urban, 20 m</source>
      <translation>Ganancia de altura: urbano denso, 20 m</translation>
    </message>
    <message>
      <source>Height gain: open, 10 m</source>
      <translation>Ganancia de altura: abierto, 10 m</translation>
    </message>
    <message>
      <source>Height gain: suburban, 10 m</source>
      <translation>Ganancia de altura: suburbano, 10 m</translation>
    </message>
    <message>
      <source>Height gain: urban, 15 m</source>
      <translation>Ganancia de altura: urbano, 15 m</translation>
    </message>
    <message>
      <source>Height needed, the other end unchanged</source>
      <translation>Altura necesaria, sin cambiar el otro extremo</translation>
    </message>
    <message>
      <source>Height of footprints that state none (m)</source>
      <translation>Altura de las huellas que no indican ninguna (m)</translation>
    </message>
    <message>
      <source>Height of trees (m)</source>
      <translation>Altura de los árboles (m)</translation>
    </message>
    <message>
      <source>Heights come from Copernicus and land cover from ESA WorldCover, as they are needed. The base map is OpenStreetMap.</source>
      <translation>Las alturas se obtienen de Copernicus y la cobertura del suelo de ESA WorldCover, según hacen falta. El mapa base es OpenStreetMap.</translation>
    </message>
    <message>
      <source>Heights of footprints that state no unit are metres.</source>
      <translation>Las alturas de las huellas que no indican unidad están en metros.</translation>
    </message>
    <message>
      <source>Holds your download of the ITU's HF coefficients. Unless set, it is the provider's setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.</source>
      <translation>Contiene su descarga de los coeficientes de HF de la UIT. Si no se indica, es el ajuste del proveedor en QGIS o, en su defecto, la variable de entorno RADIOPATH_ITU_DATA.</translation>
    </message>
    <message>
      <source>Holds your downloads of the ITU's curves and maps, as ZIPs or unpacked. It may also name one such file. Unless set, it is the provider's setting in QGIS, or else the environment variable RADIOPATH_ITU_DATA.</source>
      <translation>Contiene sus descargas de las curvas y los mapas de la UIT, en ZIP o descomprimidas. También puede ser uno de esos archivos. Si no se indica, es el ajuste del proveedor en QGIS o, en su defecto, la variable de entorno RADIOPATH_ITU_DATA.</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <source>Horizontal beamwidth (degrees)</source>
      <translation>Ancho de haz horizontal (grados)</translation>
    </message>
    <message>
      <source>Horizontal, from above, at {level_deg:g}° elevation</source>
      <translation>Horizontal, desde arriba, a {level_deg:g}° de elevación</translation>
    </message>
    <message>
      <source>Hour (UTC)</source>
      <translation>Hora (UTC)</translation>
    </message>
    <message>
      <source>Hour of the map (UTC)</source>
      <translation>Hora del mapa (UTC)</translation>
    </message>
    <message>
      <source>How far an end may move.</source>
      <translation>Cuánto puede desplazarse un extremo.</translation>
    </message>
    <message>
      <source>How far the terrain reaches from each site.</source>
      <translation>Hasta dónde llega el terreno desde cada emplazamiento.</translation>
    </message>
    <message>
      <source>How far two antennas see each other over a smooth Earth, in metres.</source>
      <translation>Hasta qué distancia se ven dos antenas sobre una Tierra lisa, en metros.</translation>
    </message>
    <message>
      <source>How large the target looks to the radar.</source>
      <translation>El tamaño aparente del blanco para el radar.</translation>
    </message>
    <message>
      <source>How many points a mast in each cell would serve.</source>
      <translation>A cuántos puntos serviría un mástil en cada celda.</translation>
    </message>
    <message>
      <source>How many processor cores to use; all unless set. The result is the same.</source>
      <translation>Cuántos núcleos del procesador usar; todos si no se indica. El resultado es el mismo.</translation>
    </message>
    <message>
      <source>How many reach THRESHOLD.</source>
      <translation>Cuántos alcanzan THRESHOLD.</translation>
    </message>
    <message>
      <source>How the loss of a path is worked out from its profile.</source>
      <translation>Cómo se calcula la pérdida de un trayecto a partir de su perfil.</translation>
    </message>
    <message>
      <source>How the profiles of the cells are taken. The log and the output's metadata name it.</source>
      <translation>Cómo se obtienen los perfiles de las celdas. El registro y los metadatos de la salida lo indican.</translation>
    </message>
    <message>
      <source>How to install {libraries}</source>
      <translation>Cómo instalar {libraries}</translation>
    </message>
    <message>
      <source>I/N</source>
      <translation>I/N</translation>
    </message>
    <message>
      <source>INPUT has no cell with a value. Choose another raster or band.</source>
      <translation>INPUT no tiene ninguna celda con valor. Elija otro ráster u otra banda.</translation>
    </message>
    <message>
      <source>INPUT has no value for part of the area, people or addresses of these zones: {zones}. That part counts as not covered. To judge it, compute a larger raster.</source>
      <translation>INPUT no tiene valor para parte del área, la población o las direcciones de estas zonas: {zones}. Esa parte cuenta como no cubierta. Para evaluarla, calcule un ráster mayor.</translation>
    </message>
    <message>
      <source>INPUT states no unit, so that of THRESHOLDS cannot be checked.</source>
      <translation>INPUT no indica unidad, así que no se puede comprobar la de THRESHOLDS.</translation>
    </message>
    <message>
      <source>ITU data</source>
      <translation>Datos de la UIT</translation>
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
      <translation>UIT-R P.2001, gran alcance</translation>
    </message>
    <message>
      <source>ITU-R P.2001 wide range (p2001)</source>
      <translation>UIT-R P.2001, gran alcance (p2001)</translation>
    </message>
    <message>
      <source>ITU-R P.368 ground wave</source>
      <translation>UIT-R P.368, onda de superficie</translation>
    </message>
    <message>
      <source>ITU-R P.368 ground wave (p368)</source>
      <translation>UIT-R P.368, onda de superficie (p368)</translation>
    </message>
    <message>
      <source>ITU-R P.452 interference</source>
      <translation>UIT-R P.452, interferencia</translation>
    </message>
    <message>
      <source>ITU-R P.452 interference (p452)</source>
      <translation>UIT-R P.452, interferencia (p452)</translation>
    </message>
    <message>
      <source>ITU-R P.526 delta-Bullington diffraction</source>
      <translation>UIT-R P.526, difracción delta-Bullington</translation>
    </message>
    <message>
      <source>ITU-R P.526 delta-Bullington diffraction (p526)</source>
      <translation>UIT-R P.526, difracción delta-Bullington (p526)</translation>
    </message>
    <message>
      <source>ITU-R P.530 and P.526, with troposcatter</source>
      <translation>UIT-R P.530 y P.526, con dispersión troposférica</translation>
    </message>
    <message>
      <source>ITU-R P.530 and P.526, with troposcatter (p530-p526)</source>
      <translation>UIT-R P.530 y P.526, con dispersión troposférica (p530-p526)</translation>
    </message>
    <message>
      <source>ITU-R P.530 asks 0 over a single obstacle, 0.3 over an extended one, and 0.6 on tropical paths over about 30 km.</source>
      <translation>UIT-R P.530 pide 0 sobre un obstáculo aislado, 0.3 sobre uno extenso y 0.6 en trayectos tropicales de más de unos 30 km.</translation>
    </message>
    <message>
      <source>ITU-R P.530 diffraction</source>
      <translation>UIT-R P.530, difracción</translation>
    </message>
    <message>
      <source>ITU-R P.530 diffraction (p530)</source>
      <translation>UIT-R P.530, difracción (p530)</translation>
    </message>
    <message>
      <source>ITU-R P.530, from {file}</source>
      <translation>UIT-R P.530, de {file}</translation>
    </message>
    <message>
      <source>ITU-R P.837, from {file}</source>
      <translation>UIT-R P.837, de {file}</translation>
    </message>
    <message>
      <source>ITU-R P.837-7, from the package itur</source>
      <translation>UIT-R P.837-7, del paquete itur</translation>
    </message>
    <message>
      <source>ITU_MAPS needs DN50.txt and N050.txt. Download the ZIP that comes with Recommendation ITU-R P.1812 or P.452 from https://www.itu.int/rec/R-REC-P.1812, and put it in a folder.</source>
      <translation>ITU_MAPS necesita DN50.txt y N050.txt. Descargue el ZIP que acompaña a la Recomendación UIT-R P.1812 o P.452 de https://www.itu.int/rec/R-REC-P.1812 y póngalo en una carpeta.</translation>
    </message>
    <message>
      <source>ITU_MAPS needs the path's middle. Set latitude_deg and longitude_deg.</source>
      <translation>ITU_MAPS necesita el punto medio del trayecto. Indique latitude_deg y longitude_deg.</translation>
    </message>
    <message>
      <source>If it is empty, a preset gives it: {values}.</source>
      <translation>Si queda vacío, un preajuste le da valor: {values}.</translation>
    </message>
    <message>
      <source>If they are a map's coordinates, set SITES_CRS. If they are packed as DDMMSS, map them as lon_dms and lat_dms in {key}.</source>
      <translation>Si son coordenadas proyectadas, indique SITES_CRS. Si están compactadas como DDMMSS, asígnelas como lon_dms y lat_dms en {key}.</translation>
    </message>
    <message>
      <source>Import sites</source>
      <translation>Importar emplazamientos</translation>
    </message>
    <message>
      <source>In all, {count:,} {role} have no result.</source>
      <translation>En total, {count:,} {role} no tienen resultado.</translation>
    </message>
    <message>
      <source>In dB, the best over all radars.</source>
      <translation>En dB, el mejor de todos los radares.</translation>
    </message>
    <message>
      <source>In order, with what each adds.</source>
      <translation>Por orden, con lo que aporta cada uno.</translation>
    </message>
    <message>
      <source>In place of RX_HEIGHT_M, for a choice by area. Higher ground does not count.</source>
      <translation>En lugar de RX_HEIGHT_M, para una elección por superficie. El terreno más alto no cuenta.</translation>
    </message>
    <message>
      <source>In place of RX_HEIGHT_M. Cells whose ground is higher have no result.</source>
      <translation>En lugar de RX_HEIGHT_M. Las celdas con el suelo más alto no tienen resultado.</translation>
    </message>
    <message>
      <source>In place of SITES. In QGIS, draw it on the map. Elsewhere, give its west, south, east and north in degrees, as in -84.4,36.4,-84.0,36.7.</source>
      <translation>En lugar de SITES. En QGIS, dibújela en el mapa. Fuera de QGIS, indique sus límites oeste, sur, este y norte en grados, como -84.4,36.4,-84.0,36.7.</translation>
    </message>
    <message>
      <source>In place of TRANSMITTERS. Click it on the map, or give its longitude and latitude, as in -84.23,36.49.</source>
      <translation>En lugar de TRANSMITTERS. Haga clic en el mapa, o indique su longitud y latitud, como -84.23,36.49.</translation>
    </message>
    <message>
      <source>In the .lrp file of {table}, {error}</source>
      <translation>En el archivo .lrp de {table}, {error}</translation>
    </message>
    <message>
      <source>In the cells of the map, and for candidates with no value in the column height_m.</source>
      <translation>En las celdas del mapa, y para candidatos sin valor en la columna height_m.</translation>
    </message>
    <message>
      <source>In the raster's unit, as in 54 66, or -95 dBm. Path losses and heights count below theirs.</source>
      <translation>En la unidad del ráster, como 54 66 o -95 dBm. Las pérdidas y las alturas cuentan por debajo del umbral.</translation>
    </message>
    <message>
      <source>In the unit of QUANTITY.</source>
      <translation>En la unidad de QUANTITY.</translation>
    </message>
    <message>
      <source>In the worst month</source>
      <translation>En el mes más desfavorable</translation>
    </message>
    <message>
      <source>In {key}, {lower} is wholly hidden by what comes before it, such as {upper}. Where rasters overlap, the first with data wins. For both to count, merge them by their maximum.</source>
      <translation>En {key}, {lower} queda totalmente oculto por lo que le precede, como {upper}. Donde los rásteres se solapan, prevalece el primero con datos. Para que cuenten ambos, combínelos tomando su máximo.</translation>
    </message>
    <message>
      <source>In {name}, every row has {count} cells under {count2} {count2:heading|headings}, and the last is empty. Check that no decimal comma has split a number.</source>
      <translation>En {name}, cada fila tiene {count} celdas bajo {count2} {count2:encabezado|encabezados}, y la última está vacía. Compruebe que ninguna coma decimal haya partido un número.</translation>
    </message>
    <message>
      <source>In {name}, {rows} {short:has|have} too few cells for the {count} headings. The last columns are taken as blank; check that no cell before them is missing.</source>
      <translation>En {name}, {rows} {short:tiene|tienen} muy pocas celdas para los {count} encabezados. Las últimas columnas se toman como vacías; compruebe que no falte ninguna celda antes de ellas.</translation>
    </message>
    <message>
      <source>In {path}: {error}</source>
      <translation>En {path}: {error}</translation>
    </message>
    <message>
      <source>In {table}, the column {name!r} is read with the latitude first. To say which comes first, map it as lat_lon or lon_lat in {key}.</source>
      <translation>En {table}, la columna {name!r} se lee con la latitud primero. Para indicar el orden, asígnela como lat_lon o lon_lat en {key}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} of {total:,} {total:footprint|footprints} {count:has|have} no height: {names}.</source>
      <translation>En {table}, {count:,} de {total:,} {total:huella|huellas} no {count:tiene|tienen} altura: {names}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} {count:footprint has|footprints have} a height or levels that cannot be read: {names}.</source>
      <translation>En {table}, {count:,} {count:huella tiene|huellas tienen} una altura o un número de plantas que no se puede leer: {names}.</translation>
    </message>
    <message>
      <source>In {table}, {count:,} {count:row is not a readable polygon|rows are not readable polygons}, and {count:is|are} left out: {names}.</source>
      <translation>En {table}, {count:,} {count:fila no es un polígono legible|filas no son polígonos legibles} y se {count:omite|omiten}: {names}.</translation>
    </message>
    <message>
      <source>In {table}, {names} {count:is|are} not understood and not used, but could hold the missing {values}. Map {count:it|them} in {key}, or put {pairs} there if no column holds that.</source>
      <translation>En {table}, {names} no se {count:reconoce|reconocen} y no se {count:usa|usan}, pero {count:podría|podrían} contener lo que falta: {values}. {count:Asigne esa columna|Asigne esas columnas} en {key}, o escriba allí {pairs} si ninguna columna lo contiene.</translation>
    </message>
    <message>
      <source>In {table}, {names} {count:is|are} not understood and not used. Map {count:it|them} in {key}.</source>
      <translation>En {table}, {names} no se {count:reconoce|reconocen} y no se {count:usa|usan}. {count:Asigne esa columna|Asigne esas columnas} en {key}.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:has|have} no minutes or seconds in {names}. A blank is read as 0, which may put the site kilometres off. Fill it in, even if it is 0.</source>
      <translation>En {table}, {rows} no {count:tiene|tienen} minutos o segundos en {names}. Una celda vacía se lee como 0, lo que puede desplazar el emplazamiento varios kilómetros. Rellénela, aunque sea 0.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is a disabled unit|are disabled units}, and {count:is|are} skipped. Set Enabled to 1 to use {count:it|them}.</source>
      <translation>En {table}, {rows} {count:es una unidad desactivada|son unidades desactivadas} y se {count:omite|omiten}. Ponga Enabled a 1 para {count:usarla|usarlas}.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is|are} commented out, and {count:is|are} skipped.</source>
      <translation>En {table}, {rows} {count:está comentada|están comentadas} y se {count:omite|omiten}.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:is|are} put in the middle of the locator's square, which may be kilometres from the site. Give coordinates, or a locator of 10 characters.</source>
      <translation>En {table}, {rows} se {count:sitúa|sitúan} en el centro de la cuadrícula del localizador, que puede estar a kilómetros del emplazamiento. Indique coordenadas o un localizador de 10 caracteres.</translation>
    </message>
    <message>
      <source>In {table}, {rows} {count:starts|start} with # and a number, and {count:is read as a site|are read as sites}. To comment a row out, start it with ##.</source>
      <translation>En {table}, {rows} {count:empieza|empiezan} por # y un número, y se {count:lee como un emplazamiento|leen como emplazamientos}. Para comentar una fila, empiécela por ##.</translation>
    </message>
    <message>
      <source>Inside QGIS, give {path} to the Processing algorithm as a layer.</source>
      <translation>Dentro de QGIS, pase {path} al algoritmo de Procesos como capa.</translation>
    </message>
    <message>
      <source>Inside QGIS, write {path} with the Processing algorithm.</source>
      <translation>Dentro de QGIS, escriba {path} con el algoritmo de Procesos.</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Interferencia</translation>
    </message>
    <message>
      <source>Interference from other transmitters is left out.</source>
      <translation>No se incluye la interferencia de otros transmisores.</translation>
    </message>
    <message>
      <source>It counts beside a transmitter power, and not beside a radiated one.</source>
      <translation>Cuenta si se indica la potencia del transmisor, y no si se indica una potencia radiada.</translation>
    </message>
    <message>
      <source>It counts where TERMINAL_CLUTTER is suburban, urban or dense-urban.</source>
      <translation>Cuenta cuando TERMINAL_CLUTTER es suburban, urban o dense-urban.</translation>
    </message>
    <message>
      <source>It finds other raster tiles under the same names.</source>
      <translation>Encuentra otras teselas ráster con los mismos nombres.</translation>
    </message>
    <message>
      <source>It gives the threshold, in any quantity, unless THRESHOLD is set.</source>
      <translation>Da el umbral, en cualquier magnitud, salvo que se indique THRESHOLD.</translation>
    </message>
    <message>
      <source>It has both a minus sign and a letter. Keep one.</source>
      <translation>Tiene a la vez un signo menos y una letra. Deje solo uno.</translation>
    </message>
    <message>
      <source>It has no unit.</source>
      <translation>No tiene unidad.</translation>
    </message>
    <message>
      <source>It is visible</source>
      <translation>es visible</translation>
    </message>
    <message>
      <source>It keeps {items}.</source>
      <translation>Conserva {items}.</translation>
    </message>
    <message>
      <source>It sets a dipole upright or level, and chooses among a file's patterns.</source>
      <translation>Pone un dipolo en vertical o en horizontal, y elige entre los diagramas de un archivo.</translation>
    </message>
    <message>
      <source>It sets how the loss varies over the year. The program and Python also take Longley-Rice's numbers, 1 to 7.</source>
      <translation>Determina cómo varía la pérdida a lo largo del año. El programa y Python aceptan también los números de Longley-Rice, de 1 a 7.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with its longitude and latitude swapped.</source>
      <translation>Caería en el MDE con la longitud y la latitud intercambiadas.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with the sign of its latitude changed.</source>
      <translation>Caería en el MDE con el signo de la latitud cambiado.</translation>
    </message>
    <message>
      <source>It would lie on the DEM with the sign of its longitude changed; if west is positive, map the column as lon_west.</source>
      <translation>Caería en el MDE con el signo de la longitud cambiado; si el oeste es positivo, asigne la columna como lon_west.</translation>
    </message>
    <message>
      <source>Its letter belongs to the other coordinate. Swap the two columns.</source>
      <translation>Su letra corresponde a la otra coordenada. Intercambie las dos columnas.</translation>
    </message>
    <message>
      <source>Its loss is corrected by a calibration, which was fitted to measurements.</source>
      <translation>Su pérdida se corrige con una calibración ajustada a medidas.</translation>
    </message>
    <message>
      <source>Its loss leaves out the hills along the path.</source>
      <translation>Su pérdida no tiene en cuenta el relieve del trayecto.</translation>
    </message>
    <message>
      <source>Its minutes or seconds are out of range. {remedy}</source>
      <translation>Sus minutos o segundos están fuera de rango. {remedy}</translation>
    </message>
    <message>
      <source>Its minutes or seconds have a sign. Put it on the degrees.</source>
      <translation>Sus minutos o segundos llevan signo. Póngalo en los grados.</translation>
    </message>
    <message>
      <source>Its name, for receivers with none in the column wanted. Unless set, it is the strongest.</source>
      <translation>Su nombre, para receptores sin ninguno en la columna wanted. Si no se indica, es el más fuerte.</translation>
    </message>
    <message>
      <source>Its path is clear</source>
      <translation>su trayecto está despejado</translation>
    </message>
    <message>
      <source>Its path loss is low enough</source>
      <translation>su pérdida de trayecto es suficientemente baja</translation>
    </message>
    <message>
      <source>Its separator may mark decimals or thousands. Set DECIMAL_MARK.</source>
      <translation>Su separador puede marcar decimales o miles. Indique DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>Its unit {unit!r} is unclear.</source>
      <translation>Su unidad {unit!r} no está clara.</translation>
    </message>
    <message>
      <source>Its unit {unit!r} is unknown. Map the column in {key}.</source>
      <translation>Su unidad {unit!r} es desconocida. Asigne la columna en {key}.</translation>
    </message>
    <message>
      <source>January is 1.</source>
      <translation>Enero es 1.</translation>
    </message>
    <message>
      <source>Just these, with spaces between them, in place of FROM_KM to TO_KM.</source>
      <translation>Solo estas, separadas por espacios, en lugar de FROM_KM a TO_KM.</translation>
    </message>
    <message>
      <source>Keep the map</source>
      <translation>Guardar el mapa</translation>
    </message>
    <message>
      <source>Keep…</source>
      <translation>Guardar…</translation>
    </message>
    <message>
      <source>Kept</source>
      <translation>Conservado</translation>
    </message>
    <message>
      <source>LINES and PAIRS say themselves what is linked. Leave PAIRING as it is.</source>
      <translation>LINES y PAIRS ya indican qué se enlaza. Deje PAIRING como está.</translation>
    </message>
    <message>
      <source>LINES stands in place of {given}. Give one or the other.</source>
      <translation>LINES sustituye a {given}. Indique una cosa u otra.</translation>
    </message>
    <message>
      <source>LOCATION_PERCENT has no effect, as the receiver is at sea</source>
      <translation>LOCATION_PERCENT no tiene efecto, pues el receptor está en el mar</translation>
    </message>
    <message>
      <source>LOCATION_PERCENT has no effect, as the receiver is at sea or 10 m above the clutter</source>
      <translation>LOCATION_PERCENT no tiene efecto, pues el receptor está en el mar o 10 m por encima del clutter</translation>
    </message>
    <message>
      <source>LTE, 800 MHz</source>
      <translation>LTE, 800 MHz</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Cobertura del suelo</translation>
    </message>
    <message>
      <source>Land mobile radio</source>
      <translation>Radio móvil terrestre</translation>
    </message>
    <message>
      <source>Land-cover classes are given, but no raster of them. Set LAND_COVER.</source>
      <translation>Se han indicado clases de cobertura del suelo, pero no su ráster. Indique LAND_COVER.</translation>
    </message>
    <message>
      <source>Latitude (degrees)</source>
      <translation>Latitud (grados)</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>Latitud, longitud</translation>
    </message>
    <message>
      <source>Least clear height</source>
      <translation>Altura mínima despejada</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Altura mínima visible</translation>
    </message>
    <message>
      <source>Left circular</source>
      <translation>Circular levógira</translation>
    </message>
    <message>
      <source>Left out as hillshades, previews, masks or results: {names}. To use one of them, name the file itself.</source>
      <translation>Omitidos por ser sombreados, vistas previas, máscaras o resultados: {names}. Para usar uno de ellos, indique el propio archivo.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Level land</source>
      <translation>Terreno llano</translation>
    </message>
    <message>
      <source>Level of the best server</source>
      <translation>Nivel del mejor servidor</translation>
    </message>
    <message>
      <source>Likewise, for the ITU's maps.</source>
      <translation>Igualmente, para los mapas de la UIT.</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Línea de vista</translation>
    </message>
    <message>
      <source>Line-of-sight areas</source>
      <translation>Áreas de línea de vista</translation>
    </message>
    <message>
      <source>Lines, in place of sites</source>
      <translation>Líneas, en lugar de emplazamientos</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Enlace</translation>
    </message>
    <message>
      <source>Link stretches</source>
      <translation>Tramos de los enlaces</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Enlaces</translation>
    </message>
    <message>
      <source>Links that pass</source>
      <translation>Enlaces que cumplen</translation>
    </message>
    <message>
      <source>Links without a result</source>
      <translation>Enlaces sin resultado</translation>
    </message>
    <message>
      <source>Links: {verdicts}.</source>
      <translation>Enlaces: {verdicts}.</translation>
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
      <translation>Variabilidad con la ubicación (dB)</translation>
    </message>
    <message>
      <source>Locations</source>
      <translation>Ubicaciones</translation>
    </message>
    <message>
      <source>Locations (%)</source>
      <translation>Ubicaciones (%)</translation>
    </message>
    <message>
      <source>Locations for the clutter loss (%)</source>
      <translation>Ubicaciones para la pérdida por clutter (%)</translation>
    </message>
    <message>
      <source>Locations for the entry loss (%)</source>
      <translation>Ubicaciones para la pérdida de penetración (%)</translation>
    </message>
    <message>
      <source>Longer pairs are left out.</source>
      <translation>Se omiten los pares más distantes.</translation>
    </message>
    <message>
      <source>Longest distance (km)</source>
      <translation>Distancia máxima (km)</translation>
    </message>
    <message>
      <source>Longest link (km)</source>
      <translation>Enlace más largo (km)</translation>
    </message>
    <message>
      <source>Longitude (degrees)</source>
      <translation>Longitud (grados)</translation>
    </message>
    <message>
      <source>Longitude and latitude, as in -84.14,36.56.</source>
      <translation>Longitud y latitud, como -84.14,36.56.</translation>
    </message>
    <message>
      <source>Longitude and latitude, as in -84.23,36.49.</source>
      <translation>Longitud y latitud, como -84.23,36.49.</translation>
    </message>
    <message>
      <source>Longitude and latitude. The table and the chart need it.</source>
      <translation>Longitud y latitud. La tabla y el gráfico las necesitan.</translation>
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
      <translation>Longley-Rice y P.368 obtienen de aquí su curvatura terrestre.</translation>
    </message>
    <message>
      <source>Longley-Rice is little tested outside 40 MHz to 10 GHz and masts of 1 to 1000 m</source>
      <translation>Longley-Rice está poco probado fuera de 40 MHz a 10 GHz y de mástiles de 1 a 1000 m</translation>
    </message>
    <message>
      <source>Loss (dB)</source>
      <translation>Pérdida (dB)</translation>
    </message>
    <message>
      <source>Loss against distance</source>
      <translation>Pérdida en función de la distancia</translation>
    </message>
    <message>
      <source>Loss decided by</source>
      <translation>Pérdida determinada por</translation>
    </message>
    <message>
      <source>Lost</source>
      <translation>Perdido</translation>
    </message>
    <message>
      <source>Low k for the clearance rules</source>
      <translation>k bajo para los criterios de despejamiento</translation>
    </message>
    <message>
      <source>MAX_LOSS_DB goes with CRITERION loss. Set both, or neither.</source>
      <translation>MAX_LOSS_DB va con CRITERION loss. Indique ambos, o ninguno.</translation>
    </message>
    <message>
      <source>MODEL is ignored unless CRITERION is loss.</source>
      <translation>MODEL se ignora salvo que CRITERION sea loss.</translation>
    </message>
    <message>
      <source>Man-made noise</source>
      <translation>Ruido artificial</translation>
    </message>
    <message>
      <source>Mangroves</source>
      <translation>Manglares</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map after</source>
      <translation>Mapa de después</translation>
    </message>
    <message>
      <source>Map before</source>
      <translation>Mapa de antes</translation>
    </message>
    <message>
      <source>Maps any column, with its unit, as in height_ft=HAGL; erp_kw=Power.</source>
      <translation>Asigna cualquier columna, con su unidad, como en height_ft=HAGL; erp_kw=Power.</translation>
    </message>
    <message>
      <source>Maps coverage, turns it into service areas, and gives the share of each zone that they cover.</source>
      <translation>Cartografía la cobertura, la convierte en zonas de servicio y da la parte de cada zona que cubren.</translation>
    </message>
    <message>
      <source>Maps field strength, received power, path loss or power density around transmitters. Each cell holds the strongest over all transmitters, for a receiver at its centre.</source>
      <translation>Cartografía la intensidad de campo, la potencia recibida, la pérdida de trayecto o la densidad de potencia en torno a los transmisores. Cada celda contiene la señal más fuerte de todos ellos, para un receptor en su centro.</translation>
    </message>
    <message>
      <source>Maps the best server of many transmitters, its level, how many serve each cell, the SINR and the uplink margin.</source>
      <translation>Cartografía el mejor servidor entre muchos transmisores, su nivel, cuántos sirven a cada celda, la SINR y el margen del enlace ascendente.</translation>
    </message>
    <message>
      <source>Maps the difference between two maps of levels, and the area that is gained, lost and kept at a threshold. The maps may lie on different grids.</source>
      <translation>Cartografía la diferencia entre dos mapas de niveles, y el área que se gana, se pierde y se conserva con un umbral. Los mapas pueden estar en mallas distintas.</translation>
    </message>
    <message>
      <source>Maps the margin by which the echo of a target exceeds a radar's threshold, by the two-way radar equation. Each target height is a band of the output.</source>
      <translation>Cartografía el margen por el que el eco de un blanco supera el umbral de un radar, según la ecuación del radar. Cada altura del blanco es una banda de la salida.</translation>
    </message>
    <message>
      <source>Maps where a receiver is blocked (0), sees a transmitter through an obstructed Fresnel zone (1), or has a clear path (2). Each cell holds the best over all transmitters.</source>
      <translation>Cartografía dónde un receptor está bloqueado (0), ve un transmisor con la zona de Fresnel obstruida (1) o tiene un trayecto despejado (2). Cada celda contiene el mejor valor de todos los transmisores.</translation>
    </message>
    <message>
      <source>Margin (dB)</source>
      <translation>Margen (dB)</translation>
    </message>
    <message>
      <source>Marginal</source>
      <translation>Al límite</translation>
    </message>
    <message>
      <source>Marine VHF</source>
      <translation>VHF marítima</translation>
    </message>
    <message>
      <source>Maritime subtropical (3)</source>
      <translation>Subtropical marítimo (3)</translation>
    </message>
    <message>
      <source>Maritime temperate land (6)</source>
      <translation>Templado marítimo, sobre tierra (6)</translation>
    </message>
    <message>
      <source>Maritime temperate sea (7)</source>
      <translation>Templado marítimo, sobre el mar (7)</translation>
    </message>
    <message>
      <source>Mast height (m)</source>
      <translation>Altura del mástil (m)</translation>
    </message>
    <message>
      <source>Mast needed, the other end unchanged</source>
      <translation>Mástil necesario, sin cambiar el otro extremo</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Medidas</translation>
    </message>
    <message>
      <source>Mechanical downtilt (degrees)</source>
      <translation>Inclinación mecánica hacia abajo (grados)</translation>
    </message>
    <message>
      <source>Mesh: the transmitters among themselves, each pair once</source>
      <translation>Malla: los transmisores entre sí</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Metres, km</source>
      <translation>Metros, km</translation>
    </message>
    <message>
      <source>Microwave link, 11 GHz</source>
      <translation>Radioenlace de microondas, 11 GHz</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Milímetros</translation>
    </message>
    <message>
      <source>Mode of variability (mdvar)</source>
      <translation>Modo de variabilidad (mdvar)</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Model and settings</source>
      <translation>Modelo y ajustes</translation>
    </message>
    <message>
      <source>Models to compare with it</source>
      <translation>Modelos con los que compararlo</translation>
    </message>
    <message>
      <source>Month (1 to 12)</source>
      <translation>Mes (1 a 12)</translation>
    </message>
    <message>
      <source>Month {month}, R12 {r12:g}, e.i.r.p. {eirp_dbw:.1f} dBW; {snr_db:g} dB needed in {bandwidth_hz:,g} Hz</source>
      <translation>Mes {month}, R12 {r12:g}, p.i.r.e. {eirp_dbw:.1f} dBW; {snr_db:g} dB necesarios en {bandwidth_hz:,g} Hz</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <source>Moss and lichen</source>
      <translation>Musgos y líquenes</translation>
    </message>
    <message>
      <source>Most of the DSM lies {depth_m:.0f} m or more under the DEM.</source>
      <translation>La mayor parte del MDS está {depth_m:.0f} m o más por debajo del MDE.</translation>
    </message>
    <message>
      <source>Moves an end to the highest ground nearby.</source>
      <translation>Lleva un extremo al punto más alto de las cercanías.</translation>
    </message>
    <message>
      <source>Multipath fading needs both GEOCLIMATIC_LOG_K and DN75.</source>
      <translation>El desvanecimiento por multitrayecto necesita tanto GEOCLIMATIC_LOG_K como DN75.</translation>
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
      <translation>NOISE_FLOOR es {noise_floor:g}, y ninguna medida es más fuerte. Indíquelo en la unidad de las medidas; para la pérdida de trayecto, como la pérdida máxima.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name of the preset</source>
      <translation>Nombre del preajuste</translation>
    </message>
    <message>
      <source>Name that folder in the option ITU_DATA, in the environment variable {variable}, or in QGIS under Settings &gt; Options &gt; Processing &gt; Providers &gt; RadioPath.</source>
      <translation>Indique esa carpeta en la opción ITU_DATA, en la variable de entorno {variable}, o en QGIS en Configuración &gt; Opciones &gt; Procesos &gt; Proveedores &gt; RadioPath.</translation>
    </message>
    <message>
      <source>Named pairs</source>
      <translation>Pares por nombre</translation>
    </message>
    <message>
      <source>Needed only for other columns or units, as in height_ft=HGT; levels=FLOORS.</source>
      <translation>Solo hace falta para otras columnas o unidades, como en height_ft=HGT; levels=FLOORS.</translation>
    </message>
    <message>
      <source>Needed only if a table leaves it open whether 1,234 or 1.234 is a thousand.</source>
      <translation>Solo hace falta si una tabla no aclara si el separador de miles es el de 1,234 o el de 1.234.</translation>
    </message>
    <message>
      <source>Needed only if the field is not found by its name.</source>
      <translation>Solo hace falta si el campo no se reconoce por su nombre.</translation>
    </message>
    <message>
      <source>Needed with TX_POWER_FIELD, unless its name or its cells give the unit.</source>
      <translation>Necesario con TX_POWER_FIELD, salvo que su nombre o sus celdas den la unidad.</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <source>No cell within RADIUS_KM has a result. Raise it, lower CELL_M, or raise the receivers.</source>
      <translation>Ninguna celda dentro de RADIUS_KM tiene resultado. Auméntelo, reduzca CELL_M o eleve los receptores.</translation>
    </message>
    <message>
      <source>No cell's centre is within RADIUS_KM. Lower CELL_DEG.</source>
      <translation>Ninguna celda tiene su centro dentro de RADIUS_KM. Reduzca CELL_DEG.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Sin datos</translation>
    </message>
    <message>
      <source>No folder is set. Name one under Settings &gt; Options &gt; Processing &gt; Providers.</source>
      <translation>No se ha indicado ninguna carpeta. Indique una en Configuración &gt; Opciones &gt; Procesos &gt; Proveedores.</translation>
    </message>
    <message>
      <source>No folder of ITU data is set.</source>
      <translation>No se ha indicado ninguna carpeta de datos de la UIT.</translation>
    </message>
    <message>
      <source>No footprint in {table} has a height. Its columns are {names}. Name one with its unit in FOOTPRINT_COLUMNS, as in height_ft=HGT, or set FOOTPRINT_HEIGHT_M.</source>
      <translation>Ninguna huella de {table} tiene altura. Sus columnas son {names}. Indique una con su unidad en FOOTPRINT_COLUMNS, como en height_ft=HGT, o indique FOOTPRINT_HEIGHT_M.</translation>
    </message>
    <message>
      <source>No installed font has all the letters of some names, so pictures show boxes in their place. Install a font for that script, such as one of the Noto family.</source>
      <translation>Ninguna fuente instalada tiene todos los caracteres de algunos nombres, por lo que las imágenes muestran recuadros en su lugar. Instale una fuente para esa escritura, por ejemplo de la familia Noto.</translation>
    </message>
    <message>
      <source>No measurement is a received power.</source>
      <translation>Ninguna medida es una potencia recibida.</translation>
    </message>
    <message>
      <source>No measurement reaches NOISE_FLOOR, so it changes nothing. Check that it is in the unit of the measurements.</source>
      <translation>Ninguna medida llega a NOISE_FLOOR, así que este no cambia nada. Compruebe que está en la unidad de las medidas.</translation>
    </message>
    <message>
      <source>No other candidate adds anything to the {rank} {rank:site|sites} chosen.</source>
      <translation>Ningún otro candidato aporta nada tras elegir {rank} {rank:emplazamiento|emplazamientos}.</translation>
    </message>
    <message>
      <source>No output is asked for. Set OUTPUT_SERVER.</source>
      <translation>No se ha pedido ninguna salida. Indique OUTPUT_SERVER.</translation>
    </message>
    <message>
      <source>No pair of sites is left to link. Add sites, or raise MAX_DISTANCE_KM.</source>
      <translation>No queda ningún par de emplazamientos que enlazar. Añada emplazamientos o aumente MAX_DISTANCE_KM.</translation>
    </message>
    <message>
      <source>No pattern</source>
      <translation>Sin diagrama</translation>
    </message>
    <message>
      <source>No point of ADDRESSES lies on INPUT. Check the CRS of each.</source>
      <translation>Ningún punto de ADDRESSES cae en INPUT. Compruebe el SRC de ambos.</translation>
    </message>
    <message>
      <source>No power is given for {names}, so field_dbuvm and rx_power_dbm stay empty. Fill in a column such as power_w, or set an option such as POWER_W.</source>
      <translation>No hay potencia para {names}, así que field_dbuvm y rx_power_dbm quedan vacíos. Rellene una columna como power_w, o indique una opción como POWER_W.</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Sin resultado</translation>
    </message>
    <message>
      <source>No terrain is saved for these sites: {causes}</source>
      <translation>No se guarda terreno para estos emplazamientos: {causes}</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <source>Noise and interference count only in OUTPUT_SINR.</source>
      <translation>El ruido y la interferencia solo cuentan en OUTPUT_SINR.</translation>
    </message>
    <message>
      <source>Noise floor (in the unit of the measurements)</source>
      <translation>Nivel de ruido de fondo (en la unidad de las medidas)</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <source>None: outdoors</source>
      <translation>Ninguno: en exteriores</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Sin definir</translation>
    </message>
    <message>
      <source>Not used: {keys}. {reason}</source>
      <translation>No se usa: {keys}. {reason}</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Nada</translation>
    </message>
    <message>
      <source>Number of servers</source>
      <translation>Número de servidores</translation>
    </message>
    <message>
      <source>Number of sites to choose</source>
      <translation>Número de emplazamientos a elegir</translation>
    </message>
    <message>
      <source>OFFSET_DB and SLOPE_DB are added on top of the calibration, which has an offset and a slope of its own. Leave them out, unless they are a margin.</source>
      <translation>OFFSET_DB y SLOPE_DB se suman a la calibración, que ya tiene su propio desplazamiento y su propia pendiente. Omítalos, salvo que sean un margen.</translation>
    </message>
    <message>
      <source>OUTPUT is missing. Without TRANSMITTERS, the result is that map.</source>
      <translation>Falta OUTPUT. Sin TRANSMITTERS, el resultado es ese mapa.</translation>
    </message>
    <message>
      <source>OUTPUT, the map, needs RECEIVERS and FREQ_MHZ. Set them, or skip it.</source>
      <translation>OUTPUT, el mapa, necesita RECEIVERS y FREQ_MHZ. Indíquelos, u omítalo.</translation>
    </message>
    <message>
      <source>OUTPUT_CHANGE needs THRESHOLD. Set it, or skip that output.</source>
      <translation>OUTPUT_CHANGE necesita THRESHOLD. Indíquelo, u omita esa salida.</translation>
    </message>
    <message>
      <source>OUTPUT_PICTURE shows the map. Set OUTPUT too.</source>
      <translation>OUTPUT_PICTURE muestra el mapa. Indique también OUTPUT.</translation>
    </message>
    <message>
      <source>OUTPUT_PROBABILITY needs a level to reach. Set THRESHOLD.</source>
      <translation>OUTPUT_PROBABILITY necesita un nivel que alcanzar. Indique THRESHOLD.</translation>
    </message>
    <message>
      <source>OUTPUT_SITES needs TRANSMITTERS to choose from. Set them, or skip it.</source>
      <translation>OUTPUT_SITES necesita TRANSMITTERS entre los que elegir. Indíquelos, u omita esa salida.</translation>
    </message>
    <message>
      <source>OUTPUT_STANDARD_ERROR and OUTPUT_PROBABILITY come from measurements. Set CALIBRATION to a file that calibrate wrote.</source>
      <translation>OUTPUT_STANDARD_ERROR y OUTPUT_PROBABILITY proceden de medidas. Indique en CALIBRATION un archivo escrito por calibrate.</translation>
    </message>
    <message>
      <source>Of both antennas.</source>
      <translation>De ambas antenas.</translation>
    </message>
    <message>
      <source>Of the middle of the path, for ducting and the ITU's maps.</source>
      <translation>Del punto medio del trayecto, para los conductos y los mapas de la UIT.</translation>
    </message>
    <message>
      <source>Of the path at its middle, for p2001.</source>
      <translation>Del trayecto en su punto medio, para p2001.</translation>
    </message>
    <message>
      <source>Okumura-Hata with COST 231</source>
      <translation>Okumura-Hata con COST 231</translation>
    </message>
    <message>
      <source>Okumura-Hata with COST 231 (hata)</source>
      <translation>Okumura-Hata con COST 231 (hata)</translation>
    </message>
    <message>
      <source>Omnidirectional</source>
      <translation>Omnidireccional</translation>
    </message>
    <message>
      <source>Omnidirectional (ITU-R F.1336)</source>
      <translation>Omnidireccional (UIT-R F.1336)</translation>
    </message>
    <message>
      <source>On so short a path the ground wave, which is not counted, may be the stronger. The model p368 gives it.</source>
      <translation>En un trayecto tan corto, la onda de superficie, que no se incluye, puede ser la más fuerte. El modelo p368 la calcula.</translation>
    </message>
    <message>
      <source>On some paths, {warning}.</source>
      <translation>En algunos trayectos, {warning}.</translation>
    </message>
    <message>
      <source>On the finer of their grids, BEFORE and AFTER take {cells:,} cells; the limit is {max_cells:,}. Cut the larger one, or make the finer one coarser.</source>
      <translation>En la más fina de sus mallas, BEFORE y AFTER ocupan {cells:,} celdas; el límite es {max_cells:,}. Recorte el mayor, o reduzca la resolución del más fino.</translation>
    </message>
    <message>
      <source>On this link, {warning}.</source>
      <translation>En este enlace, {warning}.</translation>
    </message>
    <message>
      <source>One or more from 2 to 30, with spaces between them.</source>
      <translation>Una o varias de 2 a 30, separadas por espacios.</translation>
    </message>
    <message>
      <source>One or more rasters of ground height in any CRS, or folders or ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.</source>
      <translation>Uno o varios rásteres de altura del terreno en cualquier SRC, o carpetas o archivos ZIP que los contengan. Las teselas forman un mosaico; donde se solapan, prevalece la primera con datos.</translation>
    </message>
    <message>
      <source>One or more, with spaces between them.</source>
      <translation>Uno o varios valores, separados por espacios.</translation>
    </message>
    <message>
      <source>One transmitter at a point</source>
      <translation>Un transmisor en un punto</translation>
    </message>
    <message>
      <source>Only the model p2001 uses LONGITUDE_DEG.</source>
      <translation>Solo el modelo p2001 usa LONGITUDE_DEG.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Terreno abierto</translation>
    </message>
    <message>
      <source>Open the sample project</source>
      <translation>Abrir el proyecto de ejemplo</translation>
    </message>
    <message>
      <source>Opens the same run in Processing, which has all the options.</source>
      <translation>Abre el mismo cálculo en Procesos, que tiene todas las opciones.</translation>
    </message>
    <message>
      <source>Operational MUF</source>
      <translation>MUF de explotación</translation>
    </message>
    <message>
      <source>Optimum working frequency</source>
      <translation>Frecuencia óptima de trabajo</translation>
    </message>
    <message>
      <source>Out of memory. Make the study smaller, or use a coarser DEM.</source>
      <translation>Memoria insuficiente. Reduzca el estudio o use un MDE de menor resolución.</translation>
    </message>
    <message>
      <source>Outage a year</source>
      <translation>Interrupción anual</translation>
    </message>
    <message>
      <source>Outage from multipath</source>
      <translation>Interrupción por multitrayecto</translation>
    </message>
    <message>
      <source>Outage from rain</source>
      <translation>Interrupción por lluvia</translation>
    </message>
    <message>
      <source>Outages from multipath fading are left out.</source>
      <translation>No se incluyen las interrupciones debidas al desvanecimiento por multitrayecto.</translation>
    </message>
    <message>
      <source>Outages from rain are left out.</source>
      <translation>No se incluyen las interrupciones por lluvia.</translation>
    </message>
    <message>
      <source>Output cell size (m)</source>
      <translation>Tamaño de celda de la salida (m)</translation>
    </message>
    <message>
      <source>Over level land</source>
      <translation>Sobre terreno llano</translation>
    </message>
    <message>
      <source>Over the sea</source>
      <translation>Sobre el mar</translation>
    </message>
    <message>
      <source>Overrides that of GROUND.</source>
      <translation>Prevalece sobre la de GROUND.</translation>
    </message>
    <message>
      <source>Overrides what the files say. Files that say nothing are read as metres.</source>
      <translation>Prevalece sobre lo que indiquen los archivos. Los que no indican nada se leen en metros.</translation>
    </message>
    <message>
      <source>Own land-cover classes</source>
      <translation>Clases propias de cobertura del suelo</translation>
    </message>
    <message>
      <source>P.1546 curves</source>
      <translation>Curvas de P.1546</translation>
    </message>
    <message>
      <source>P.2001 maps</source>
      <translation>Mapas de P.2001</translation>
    </message>
    <message>
      <source>P.530 clearance rules</source>
      <translation>Criterios de despejamiento de P.530</translation>
    </message>
    <message>
      <source>P.530 diffraction loss is past {figure_ends_db:g} dB, where the Recommendation's figure ends, and is unreliable; the model p530-p526 handles deep shadow</source>
      <translation>la pérdida por difracción de P.530 supera {figure_ends_db:g} dB, donde termina la figura de la Recomendación, y no es fiable; el modelo p530-p526 trata la sombra profunda</translation>
    </message>
    <message>
      <source>P.530 maps</source>
      <translation>Mapas de P.530</translation>
    </message>
    <message>
      <source>P.530's formula for average terrain is over {far_off_db:g} dB off the loss of the actual terrain; the model p530-p526 follows the terrain</source>
      <translation>la fórmula de P.530 para terreno medio difiere en más de {far_off_db:g} dB de la pérdida del terreno real; el modelo p530-p526 sigue el terreno</translation>
    </message>
    <message>
      <source>P.530's multipath method is not made for so blocked a path or so low a frequency</source>
      <translation>el método de multitrayecto de P.530 no está pensado para un trayecto tan bloqueado o una frecuencia tan baja</translation>
    </message>
    <message>
      <source>P.837 rain rate</source>
      <translation>Intensidad de lluvia de P.837</translation>
    </message>
    <message>
      <source>PAIRING by-row needs as many transmitters as receivers, not {count:,} and {count2:,}. Choose another pairing.</source>
      <translation>PAIRING by-row necesita tantos transmisores como receptores, no {count:,} y {count2:,}. Elija otro emparejamiento.</translation>
    </message>
    <message>
      <source>PAIRING mesh links the transmitters among themselves. Leave RECEIVERS empty.</source>
      <translation>PAIRING mesh enlaza los transmisores entre sí. Deje RECEIVERS vacío.</translation>
    </message>
    <message>
      <source>PERMITTIVITY and CONDUCTIVITY_S_M describe the ground.</source>
      <translation>PERMITTIVITY y CONDUCTIVITY_S_M describen el suelo.</translation>
    </message>
    <message>
      <source>POPULATION does not overlap INPUT. Check the CRS of each, or choose another tile.</source>
      <translation>POPULATION no se solapa con INPUT. Compruebe el SRC de ambos, o elija otra tesela.</translation>
    </message>
    <message>
      <source>Pairing</source>
      <translation>Emparejamiento</translation>
    </message>
    <message>
      <source>Part of the {area_km2:,.1f} km² within RADIUS_KM has no DEM, and so no result: about {shares}. Add tiles, lower RADIUS_KM, or set VOIDS to sea if that part is sea.</source>
      <translation>Parte de los {area_km2:,.1f} km² dentro de RADIUS_KM no tiene MDE, y por tanto tampoco resultado: cerca del {shares}. Añada teselas, reduzca RADIUS_KM o ponga VOIDS en sea si esa parte es mar.</translation>
    </message>
    <message>
      <source>Pass</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Trayecto</translation>
    </message>
    <message>
      <source>Path loss</source>
      <translation>Pérdida de trayecto</translation>
    </message>
    <message>
      <source>Path loss (dB)</source>
      <translation>Pérdida de trayecto (dB)</translation>
    </message>
    <message>
      <source>Path loss, dB</source>
      <translation>Pérdida de trayecto, dB</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Imagen</translation>
    </message>
    <message>
      <source>Picture of the map</source>
      <translation>Imagen del mapa</translation>
    </message>
    <message>
      <source>Place and drag sites on the map.</source>
      <translation>Sitúe y arrastre emplazamientos en el mapa.</translation>
    </message>
    <message>
      <source>Plan a link</source>
      <translation>Planificar un enlace</translation>
    </message>
    <message>
      <source>Plan coverage</source>
      <translation>Planificar cobertura</translation>
    </message>
    <message>
      <source>Planned links</source>
      <translation>Enlaces planificados</translation>
    </message>
    <message>
      <source>Planned sites</source>
      <translation>Emplazamientos planificados</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Gráfica</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Point at the map for a level, and click for its path.</source>
      <translation>Señale un punto del mapa para ver su nivel, y haga clic para ver su trayecto.</translation>
    </message>
    <message>
      <source>Point-to-point links</source>
      <translation>Enlaces punto a punto</translation>
    </message>
    <message>
      <source>Points of a curve</source>
      <translation>Puntos por curva</translation>
    </message>
    <message>
      <source>Points served</source>
      <translation>Puntos con servicio</translation>
    </message>
    <message>
      <source>Points to choose among.</source>
      <translation>Puntos entre los que elegir.</translation>
    </message>
    <message>
      <source>Points to count.</source>
      <translation>Puntos que se cuentan.</translation>
    </message>
    <message>
      <source>Points to serve</source>
      <translation>Puntos a servir</translation>
    </message>
    <message>
      <source>Points with field_dbuvm, rx_power_dbm or path_loss_db, and with tx_name if there are several transmitters.</source>
      <translation>Puntos con field_dbuvm, rx_power_dbm o path_loss_db, y con tx_name si hay varios transmisores.</translation>
    </message>
    <message>
      <source>Polarization</source>
      <translation>Polarización</translation>
    </message>
    <message>
      <source>Polygons of the sea and of very large lakes. They replace the water of the land cover. Under every model, a sea bed inside them is raised to the water's surface.</source>
      <translation>Polígonos del mar y de lagos muy grandes. Sustituyen al agua de la cobertura del suelo. Con cualquier modelo, el fondo marino en su interior se eleva hasta la superficie del agua.</translation>
    </message>
    <message>
      <source>Polygons to report on. Without them, the zone is all the cells that have a value.</source>
      <translation>Polígonos sobre los que informar. Sin ellos, la zona son todas las celdas con valor.</translation>
    </message>
    <message>
      <source>Polygons with a height or a number of levels, as from OpenStreetMap or Overture.</source>
      <translation>Polígonos con una altura o un número de plantas, como los de OpenStreetMap u Overture.</translation>
    </message>
    <message>
      <source>Poor land: ε 4, σ 0.001 S/m</source>
      <translation>Suelo mal conductor: ε 4, σ 0.001 S/m</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posición</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <source>Power density</source>
      <translation>Densidad de potencia</translation>
    </message>
    <message>
      <source>Power density, dB(W/m²)</source>
      <translation>Densidad de potencia, dB(W/m²)</translation>
    </message>
    <message>
      <source>Power of the mobile (dBm)</source>
      <translation>Potencia del móvil (dBm)</translation>
    </message>
    <message>
      <source>Power, sensitivity</source>
      <translation>Potencia, sensib.</translation>
    </message>
    <message>
      <source>Predicted less measured signal (dB)</source>
      <translation>Señal prevista menos medida (dB)</translation>
    </message>
    <message>
      <source>Predicts HF sky wave from 2 to 30 MHz by the method of ITU-R P.533, without a DEM. With a receiver, it gives the MUF, the signal and the reliability for every hour. With an hour, it maps the area around the transmitter.</source>
      <translation>Predice la onda ionosférica en HF de 2 a 30 MHz con el método de UIT-R P.533, sin MDE. Con un receptor, da la MUF, la señal y la fiabilidad para cada hora. Con una hora, cartografía el área en torno al transmisor.</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Preajuste</translation>
    </message>
    <message>
      <source>Probability of service</source>
      <translation>Probabilidad de servicio</translation>
    </message>
    <message>
      <source>Processing…</source>
      <translation>Procesos…</translation>
    </message>
    <message>
      <source>Profile of a link</source>
      <translation>Perfil de un enlace</translation>
    </message>
    <message>
      <source>Profile points</source>
      <translation>Puntos del perfil</translation>
    </message>
    <message>
      <source>Profile points are at most {step_m:g} m apart.</source>
      <translation>Los puntos del perfil distan como máximo {step_m:g} m.</translation>
    </message>
    <message>
      <source>Profile step (m)</source>
      <translation>Paso del perfil (m)</translation>
    </message>
    <message>
      <source>Profiles are scanned with {name}.</source>
      <translation>Los perfiles se recorren con {name}.</translation>
    </message>
    <message>
      <source>Propagation model</source>
      <translation>Modelo de propagación</translation>
    </message>
    <message>
      <source>Propagation models</source>
      <translation>Modelos de propagación</translation>
    </message>
    <message>
      <source>QGIS cannot open what it has written</source>
      <translation>QGIS no puede abrir lo que ha escrito</translation>
    </message>
    <message>
      <source>QUANTITY is the path loss, which no power or antenna changes.</source>
      <translation>QUANTITY es la pérdida de trayecto, que no depende de la potencia ni de la antena.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <source>Quantity of the map</source>
      <translation>Magnitud del mapa</translation>
    </message>
    <message>
      <source>Quiet rural</source>
      <translation>Rural tranquilo</translation>
    </message>
    <message>
      <source>R12 is over {most:g}, which few solar cycles reach, and the F2 layer is held at that value. If it is on today's scale, multiply it by 0.7.</source>
      <translation>R12 supera {most:g}, valor que pocos ciclos solares alcanzan, y la capa F2 se limita a ese valor. Si es el número de manchas solares en la escala actual, multiplíquelo por 0.7.</translation>
    </message>
    <message>
      <source>RADIOPATH_RASTERS is {choice!r}. Set it to gdal or rasterio.</source>
      <translation>RADIOPATH_RASTERS es {choice!r}. Póngalo en gdal o rasterio.</translation>
    </message>
    <message>
      <source>RECEIVERS is missing. Give them, or set PAIRING to mesh.</source>
      <translation>Falta RECEIVERS. Indíquelos, o ponga PAIRING en mesh.</translation>
    </message>
    <message>
      <source>RX_AMSL_M gives the height of the receivers.</source>
      <translation>RX_AMSL_M da la altura de los receptores.</translation>
    </message>
    <message>
      <source>RX_AMSL_M is for a choice by area. Give RECEIVERS a column amsl_m instead.</source>
      <translation>RX_AMSL_M es para una elección por superficie. En su lugar, añada a RECEIVERS una columna amsl_m.</translation>
    </message>
    <message>
      <source>RX_POINT is missing, which the table and the chart need. For a map alone, set HOUR_UTC and OUTPUT_MAP.</source>
      <translation>Falta RX_POINT, que la tabla y el gráfico necesitan. Para obtener solo un mapa, indique HOUR_UTC y OUTPUT_MAP.</translation>
    </message>
    <message>
      <source>RX_SENSITIVITY_DBM gives no threshold of path loss, because a transmitter lacks a power or has a directional antenna. Set THRESHOLD, or map the received power.</source>
      <translation>RX_SENSITIVITY_DBM no da un umbral de pérdida de trayecto, porque un transmisor carece de potencia o tiene una antena directiva. Indique THRESHOLD, o cartografíe la potencia recibida.</translation>
    </message>
    <message>
      <source>RX_SENSITIVITY_DBM gives the sensitivity.</source>
      <translation>RX_SENSITIVITY_DBM da la sensibilidad.</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>Radar</translation>
    </message>
    <message>
      <source>Radar cross-section (m²)</source>
      <translation>Sección equivalente radar (m²)</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>Radares</translation>
    </message>
    <message>
      <source>Radial: cells share radials, which is faster</source>
      <translation>Radial: las celdas comparten radiales, lo que es más rápido</translation>
    </message>
    <message>
      <source>Radio climate</source>
      <translation>Clima radioeléctrico</translation>
    </message>
    <message>
      <source>Radio coverage, line of sight and link checks. Licence: GPL-2.0-or-later.</source>
      <translation>Cobertura radioeléctrica, línea de vista y comprobación de enlaces. Licencia: GPL-2.0-or-later.</translation>
    </message>
    <message>
      <source>Radio horizon</source>
      <translation>Horizonte radioeléctrico</translation>
    </message>
    <message>
      <source>RadioPath coverage planner</source>
      <translation>Planificador de cobertura de RadioPath</translation>
    </message>
    <message>
      <source>RadioPath link planner</source>
      <translation>Planificador de enlaces de RadioPath</translation>
    </message>
    <message>
      <source>RadioPath needs {libraries}, which the Python of this QGIS lacks. Install that, and restart QGIS. On {platform}, type {where}: {command}</source>
      <translation>RadioPath necesita {libraries}, que falta en el Python de este QGIS. Instálelo y reinicie QGIS. En {platform}, escriba {where}: {command}</translation>
    </message>
    <message>
      <source>RadioPath sample</source>
      <translation>Ejemplo de RadioPath</translation>
    </message>
    <message>
      <source>Radios</source>
      <translation>Equipos</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <source>Radius (km)</source>
      <translation>Radio (km)</translation>
    </message>
    <message>
      <source>Radius of the map (km)</source>
      <translation>Radio del mapa (km)</translation>
    </message>
    <message>
      <source>Rain rate</source>
      <translation>Intensidad de lluvia</translation>
    </message>
    <message>
      <source>Rain rate (mm/h)</source>
      <translation>Intensidad de lluvia (mm/h)</translation>
    </message>
    <message>
      <source>Rain, 0.01 % of the year</source>
      <translation>Lluvia, 0.01 % del año</translation>
    </message>
    <message>
      <source>Raise both ends to clear</source>
      <translation>Elevar ambos extremos para despejar</translation>
    </message>
    <message>
      <source>Raising both ends by {height} would clear it.</source>
      <translation>Elevar ambos extremos {height} lo despejaría.</translation>
    </message>
    <message>
      <source>Raster for each transmitter</source>
      <translation>Ráster por transmisor</translation>
    </message>
    <message>
      <source>Rasters of an earlier run remain in {folder}: {names}. Delete them, or choose an empty OUTPUT_FOLDER.</source>
      <translation>En {folder} quedan rásteres de una ejecución anterior: {names}. Elimínelos o elija una OUTPUT_FOLDER vacía.</translation>
    </message>
    <message>
      <source>Rasters of canopy or building height above ground. Where they have data, they override the heights of the land cover.</source>
      <translation>Rásteres de altura de la vegetación o de los edificios sobre el suelo. Donde tienen datos, prevalecen sobre las alturas de la cobertura del suelo.</translation>
    </message>
    <message>
      <source>Rasters of land-cover classes, in any CRS. They give clutter heights and water.</source>
      <translation>Rásteres de clases de cobertura del suelo, en cualquier SRC. Aportan las alturas del clutter y el agua.</translation>
    </message>
    <message>
      <source>Rasters of roofs and tree tops, in heights above sea level. They obstruct, while antennas stand on the DEM.</source>
      <translation>Rásteres de tejados y copas de árboles, en alturas sobre el nivel del mar. Actúan como obstáculos, mientras que las antenas se apoyan en el MDE.</translation>
    </message>
    <message>
      <source>Ratio to test</source>
      <translation>Relación a comprobar</translation>
    </message>
    <message>
      <source>Reach of interferers (km)</source>
      <translation>Alcance de los interferentes (km)</translation>
    </message>
    <message>
      <source>Reads them at the middle of each path, in place of K_FACTOR and N0.</source>
      <translation>Los lee en el punto medio de cada trayecto, en lugar de K_FACTOR y N0.</translation>
    </message>
    <message>
      <source>Received (dBm)</source>
      <translation>Recibido (dBm)</translation>
    </message>
    <message>
      <source>Received power</source>
      <translation>Potencia recibida</translation>
    </message>
    <message>
      <source>Received power, dBm</source>
      <translation>Potencia recibida, dBm</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>Receptor</translation>
    </message>
    <message>
      <source>Receiver "{name}" ({origin})</source>
      <translation>Receptor «{name}» ({origin})</translation>
    </message>
    <message>
      <source>Receiver VSWR</source>
      <translation>ROE del receptor</translation>
    </message>
    <message>
      <source>Receiver antenna</source>
      <translation>Antena receptora</translation>
    </message>
    <message>
      <source>Receiver antenna gain (dBi)</source>
      <translation>Ganancia de la antena receptora (dBi)</translation>
    </message>
    <message>
      <source>Receiver azimuth (degrees from true north)</source>
      <translation>Acimut del receptor (grados desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Receiver columns and units</source>
      <translation>Columnas y unidades de los receptores</translation>
    </message>
    <message>
      <source>Receiver dish or aperture size (m)</source>
      <translation>Tamaño de la parábola o abertura del receptor (m)</translation>
    </message>
    <message>
      <source>Receiver electrical downtilt (degrees)</source>
      <translation>Inclinación eléctrica del receptor hacia abajo (grados)</translation>
    </message>
    <message>
      <source>Receiver feeder</source>
      <translation>Alimentador del receptor</translation>
    </message>
    <message>
      <source>Receiver feeder loss (dB)</source>
      <translation>Pérdida del alimentador del receptor (dB)</translation>
    </message>
    <message>
      <source>Receiver front-to-back ratio (dB)</source>
      <translation>Relación delante-atrás del receptor (dB)</translation>
    </message>
    <message>
      <source>Receiver gain</source>
      <translation>Ganancia receptor</translation>
    </message>
    <message>
      <source>Receiver height</source>
      <translation>Altura del receptor</translation>
    </message>
    <message>
      <source>Receiver height above</source>
      <translation>Receptor sobre</translation>
    </message>
    <message>
      <source>Receiver height above ground (m)</source>
      <translation>Altura del receptor sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Receiver height above sea level (m)</source>
      <translation>Altura del receptor sobre el nivel del mar (m)</translation>
    </message>
    <message>
      <source>Receiver height counts from</source>
      <translation>Referencia de la altura del receptor</translation>
    </message>
    <message>
      <source>Receiver horizontal beamwidth (degrees)</source>
      <translation>Ancho de haz horizontal del receptor (grados)</translation>
    </message>
    <message>
      <source>Receiver mechanical downtilt (degrees)</source>
      <translation>Inclinación mecánica del receptor hacia abajo (grados)</translation>
    </message>
    <message>
      <source>Receiver name</source>
      <translation>Nombre del receptor</translation>
    </message>
    <message>
      <source>Receiver noise (dBm)</source>
      <translation>Ruido del receptor (dBm)</translation>
    </message>
    <message>
      <source>Receiver noise figure (dB)</source>
      <translation>Factor de ruido del receptor (dB)</translation>
    </message>
    <message>
      <source>Receiver polarization</source>
      <translation>Polarización del receptor</translation>
    </message>
    <message>
      <source>Receiver sensitivity</source>
      <translation>Sensibilidad del receptor</translation>
    </message>
    <message>
      <source>Receiver sensitivity (dBm)</source>
      <translation>Sensibilidad del receptor (dBm)</translation>
    </message>
    <message>
      <source>Receiver vertical beamwidth (degrees)</source>
      <translation>Ancho de haz vertical del receptor (grados)</translation>
    </message>
    <message>
      <source>Receiver's distance to the coast (km)</source>
      <translation>Distancia del receptor a la costa (km)</translation>
    </message>
    <message>
      <source>Receiver's feeder</source>
      <translation>Alim. del receptor</translation>
    </message>
    <message>
      <source>Receiver's threshold</source>
      <translation>Umbral del receptor</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Receptores</translation>
    </message>
    <message>
      <source>Receivers {receivers}</source>
      <translation>Receptores a {receivers}</translation>
    </message>
    <message>
      <source>Receivers: {verdicts}.</source>
      <translation>Receptores: {verdicts}.</translation>
    </message>
    <message>
      <source>Reception is indoors, with the building entry loss of ITU-R P.2109.</source>
      <translation>La recepción es en interiores, con la pérdida de penetración en edificios de UIT-R P.2109.</translation>
    </message>
    <message>
      <source>Reception is outdoors.</source>
      <translation>La recepción es en exteriores.</translation>
    </message>
    <message>
      <source>Refuse to run</source>
      <translation>No ejecutar</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Fiabilidad</translation>
    </message>
    <message>
      <source>Remove this site</source>
      <translation>Quitar este emplazamiento</translation>
    </message>
    <message>
      <source>Replace {name}?</source>
      <translation>¿Reemplazar {name}?</translation>
    </message>
    <message>
      <source>Replaced by a later run</source>
      <translation>Reemplazada por una ejecución posterior</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Informe…</translation>
    </message>
    <message>
      <source>Residential</source>
      <translation>Residencial</translation>
    </message>
    <message>
      <source>Result raster</source>
      <translation>Ráster de resultado</translation>
    </message>
    <message>
      <source>Right circular</source>
      <translation>Circular dextrógira</translation>
    </message>
    <message>
      <source>Rough map: about {km2:,.0f} km² are served, at {criterion}.</source>
      <translation>Mapa aproximado: unos {km2:,.0f} km² tienen servicio, con {criterion}.</translation>
    </message>
    <message>
      <source>Rows of class, height in metres, and water (yes or no); on the command line, a CSV file. They add to the table, or override it.</source>
      <translation>Filas de clase, altura en metros y agua (yes o no); en la línea de órdenes, un archivo CSV. Amplían la tabla o prevalecen sobre ella.</translation>
    </message>
    <message>
      <source>Rural</source>
      <translation>Rural</translation>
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
      <translation>S/I y SINR cumplen en el umbral o por encima; I/N, en el umbral o por debajo.</translation>
    </message>
    <message>
      <source>SCHEDULER needs Dask. Install it with: pip install 'radiopath[cluster]'</source>
      <translation>SCHEDULER necesita Dask. Instálelo con: pip install 'radiopath[cluster]'</translation>
    </message>
    <message>
      <source>SINR</source>
      <translation>SINR</translation>
    </message>
    <message>
      <source>SITES is missing. Give the sites, or set EXTENT.</source>
      <translation>Falta SITES. Indique los emplazamientos, o EXTENT.</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Guardar informe</translation>
    </message>
    <message>
      <source>Save report…</source>
      <translation>Guardar informe…</translation>
    </message>
    <message>
      <source>Save these values as a preset</source>
      <translation>Guardar estos valores como preajuste</translation>
    </message>
    <message>
      <source>Saves Copernicus terrain, and if asked ESA WorldCover land cover, around sites or within an extent. The files hold what the other studies download, for work without a network.</source>
      <translation>Guarda el terreno de Copernicus y, si se pide, la cobertura del suelo de ESA WorldCover, en torno a emplazamientos o dentro de una extensión. Los archivos contienen lo que descargan los demás estudios, para trabajar sin conexión.</translation>
    </message>
    <message>
      <source>Saves the map and its sites, as layers.</source>
      <translation>Guarda el mapa y sus emplazamientos como capas.</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>Mar</translation>
    </message>
    <message>
      <source>Sea level</source>
      <translation>Nivel del mar</translation>
    </message>
    <message>
      <source>Sea water: ε 81, σ 5 S/m</source>
      <translation>Agua de mar: ε 81, σ 5 S/m</translation>
    </message>
    <message>
      <source>Sea-level refractivity N0 (N-units)</source>
      <translation>Refractividad a nivel del mar N0 (unidades N)</translation>
    </message>
    <message>
      <source>Search for high ground</source>
      <translation>Búsqueda de punto alto</translation>
    </message>
    <message>
      <source>Sector</source>
      <translation>Sectorial</translation>
    </message>
    <message>
      <source>Sector (ITU-R F.1336)</source>
      <translation>Sectorial (UIT-R F.1336)</translation>
    </message>
    <message>
      <source>Sector, 120°</source>
      <translation>Sectorial, 120°</translation>
    </message>
    <message>
      <source>Sector, 60°</source>
      <translation>Sectorial, 60°</translation>
    </message>
    <message>
      <source>Sector, 90°</source>
      <translation>Sectorial, 90°</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensibilidad</translation>
    </message>
    <message>
      <source>Sensitivity of the transmitter sites (dBm)</source>
      <translation>Sensibilidad de los emplazamientos transmisores (dBm)</translation>
    </message>
    <message>
      <source>Served by neither</source>
      <translation>Sin servicio en ninguno</translation>
    </message>
    <message>
      <source>Servers at {threshold:g} {unit} or more</source>
      <translation>Servidores con {threshold:g} {unit} o más</translation>
    </message>
    <message>
      <source>Service areas</source>
      <translation>Zonas de servicio</translation>
    </message>
    <message>
      <source>Set DEM_CRS, or assign its CRS in the layer's properties in QGIS.</source>
      <translation>Defina DEM_CRS, o asigne su SRC en las propiedades de la capa en QGIS.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <source>Several workers died on the same piece, most likely for want of memory. Give each more, or fewer threads.</source>
      <translation>Varios workers cayeron en la misma pieza, probablemente por falta de memoria. Dé a cada uno más memoria o menos hilos.</translation>
    </message>
    <message>
      <source>Share of the map</source>
      <translation>Porcentaje del mapa</translation>
    </message>
    <message>
      <source>Share of the year in which the loss is not exceeded (%)</source>
      <translation>Porcentaje del año en que no se rebasa la pérdida (%)</translation>
    </message>
    <message>
      <source>Shortest distance (km)</source>
      <translation>Distancia mínima (km)</translation>
    </message>
    <message>
      <source>Shrubs</source>
      <translation>Matorral</translation>
    </message>
    <message>
      <source>Signal to noise</source>
      <translation>Relación señal/ruido</translation>
    </message>
    <message>
      <source>Signal-to-noise ratio</source>
      <translation>Relación señal/ruido</translation>
    </message>
    <message>
      <source>Signal-to-noise ratio needed (dB)</source>
      <translation>Relación señal/ruido necesaria (dB)</translation>
    </message>
    <message>
      <source>Since the stored run, the terrain changed around {names}.</source>
      <translation>Desde la ejecución guardada, el terreno cambió alrededor de {names}.</translation>
    </message>
    <message>
      <source>Since the stored run, these transmitters changed: {names}.</source>
      <translation>Desde la ejecución guardada, cambiaron estos transmisores: {names}.</translation>
    </message>
    <message>
      <source>Since the stored run, {keys} changed. Its pieces do not apply.</source>
      <translation>Cambios desde la ejecución guardada: {keys}. Sus piezas no sirven.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Emplazamiento</translation>
    </message>
    <message>
      <source>Site "{name}" ({table}, {label}) {problem}</source>
      <translation>El emplazamiento «{name}» ({table}, {label}) {problem}</translation>
    </message>
    <message>
      <source>Site table</source>
      <translation>Tabla de emplazamientos</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Emplazamiento {number}</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Emplazamientos</translation>
    </message>
    <message>
      <source>Sites and equipment</source>
      <translation>Emplazamientos y equipos</translation>
    </message>
    <message>
      <source>Siting</source>
      <translation>Selección de emplazamientos</translation>
    </message>
    <message>
      <source>Situations (%)</source>
      <translation>Situaciones (%)</translation>
    </message>
    <message>
      <source>Sky wave needs the ITU's HF coefficients. Set DOWNLOAD to fetch them, or save COEFF01W.txt to COEFF12W.txt and P1239-3 Decile Factors.txt from P533/Data at https://github.com/ITU-R-Study-Group-3/ITU-R-HF in a folder.</source>
      <translation>La onda ionosférica necesita los coeficientes de HF de la UIT. Active DOWNLOAD para descargarlos, o guarde en una carpeta los archivos COEFF01W.txt a COEFF12W.txt y P1239-3 Decile Factors.txt, de P533/Data en https://github.com/ITU-R-Study-Group-3/ITU-R-HF.</translation>
    </message>
    <message>
      <source>Slant minus</source>
      <translation>Oblicua −45°</translation>
    </message>
    <message>
      <source>Slant plus</source>
      <translation>Oblicua +45°</translation>
    </message>
    <message>
      <source>Smooth Earth</source>
      <translation>Tierra lisa</translation>
    </message>
    <message>
      <source>Smooth Earth (smooth-earth)</source>
      <translation>Tierra lisa (smooth-earth)</translation>
    </message>
    <message>
      <source>Snow and ice</source>
      <translation>Nieve y hielo</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Error típico</translation>
    </message>
    <message>
      <source>Statistical, for towns</source>
      <translation>Estadística, para ciudades</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <source>Stopped. Change a field or move a site to start again.</source>
      <translation>Cálculo detenido. Cambie un campo o mueva un emplazamiento para empezar de nuevo.</translation>
    </message>
    <message>
      <source>Street width (m)</source>
      <translation>Anchura de la calle (m)</translation>
    </message>
    <message>
      <source>Subrefraction</source>
      <translation>Subrefracción</translation>
    </message>
    <message>
      <source>Subrefraction dN75 (N-units)</source>
      <translation>Subrefracción dN75 (unidades N)</translation>
    </message>
    <message>
      <source>Suburban</source>
      <translation>Suburbano</translation>
    </message>
    <message>
      <source>Such as 25 W e.r.p.</source>
      <translation>P. ej., 25 W p.r.a.</translation>
    </message>
    <message>
      <source>Sunrise and sunset</source>
      <translation>Salida y puesta del sol</translation>
    </message>
    <message>
      <source>Sunspot number R12 (old scale)</source>
      <translation>Número de manchas solares R12 (escala antigua)</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <source>Surface model (DSM)</source>
      <translation>Modelo de superficie (MDS)</translation>
    </message>
    <message>
      <source>Surroundings of the receiver</source>
      <translation>Entorno del receptor</translation>
    </message>
    <message>
      <source>Swaps the two ends.</source>
      <translation>Intercambia los dos extremos.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Sintaxis</translation>
    </message>
    <message>
      <source>TARGET_HEIGHTS_M has {count} heights; the limit is {max_heights}.</source>
      <translation>TARGET_HEIGHTS_M tiene {count} alturas; el límite es {max_heights}.</translation>
    </message>
    <message>
      <source>TERMINAL_CLUTTER is left out, as the model's loss already holds clutter</source>
      <translation>se omite TERMINAL_CLUTTER, pues la pérdida del modelo ya incluye el clutter</translation>
    </message>
    <message>
      <source>THRESHOLD gives the least useful level.</source>
      <translation>THRESHOLD da el nivel útil mínimo.</translation>
    </message>
    <message>
      <source>THRESHOLD is {threshold:g}, but the values are path losses. Give the greatest loss that is of use, in dB, or map another QUANTITY.</source>
      <translation>THRESHOLD es {threshold:g}, pero los valores son pérdidas de trayecto. Indique la pérdida máxima admisible, en dB, o cartografíe otra QUANTITY.</translation>
    </message>
    <message>
      <source>THRESHOLDS must be at most {max_thresholds} values in the unit of INPUT, {unit}. A path loss is above 0.</source>
      <translation>THRESHOLDS debe tener como máximo {max_thresholds} valores en la unidad de INPUT, {unit}. Una pérdida de trayecto es mayor que 0.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is missing. Give sites, or LINES.</source>
      <translation>Falta TRANSMITTERS. Indique emplazamientos, o LINES.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is missing. Give the sites, or set TX_POINT.</source>
      <translation>Falta TRANSMITTERS. Indique los emplazamientos, o TX_POINT.</translation>
    </message>
    <message>
      <source>TRANSMITTERS is not used, because TX_POINT is set. Clear one of them.</source>
      <translation>TRANSMITTERS no se usa, porque se ha indicado TX_POINT. Deje vacío uno de los dos.</translation>
    </message>
    <message>
      <source>TX_GAIN_DBI is not used, because the power is an e.r.p. or e.i.r.p., which holds the gain already. To add the gain, give POWER_W in its place.</source>
      <translation>TX_GAIN_DBI no se usa, porque la potencia es una p.r.a. o una p.i.r.e., que ya incluye la ganancia. Para sumar la ganancia, indique POWER_W en lugar de esa potencia.</translation>
    </message>
    <message>
      <source>TX_NAME is not used without TX_POINT.</source>
      <translation>TX_NAME no se usa sin TX_POINT.</translation>
    </message>
    <message>
      <source>TX_POWER_UNIT is set, but not the field that it is for. Set TX_POWER_FIELD.</source>
      <translation>Se ha indicado TX_POWER_UNIT, pero no el campo al que se refiere. Indique TX_POWER_FIELD.</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>Tabulates and draws loss or field strength against distance, without a DEM. There is a curve for each model, frequency and pair of heights.</source>
      <translation>Tabula y dibuja la pérdida o la intensidad de campo en función de la distancia, sin MDE. Hay una curva por modelo, frecuencia y par de alturas.</translation>
    </message>
    <message>
      <source>Take the long way round</source>
      <translation>Tomar el trayecto largo</translation>
    </message>
    <message>
      <source>Take them as sea, at 0 m</source>
      <translation>Tomarlos como mar, a 0 m</translation>
    </message>
    <message>
      <source>Take ΔN and N0 from the ITU's maps</source>
      <translation>Tomar ΔN y N0 de los mapas de la UIT</translation>
    </message>
    <message>
      <source>Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover (10 m), from the internet. No DEM is then needed; if one is given, the download fills what it lacks.</source>
      <translation>Obtiene de internet el terreno de Copernicus (30 m) y, si se pide, la cobertura del suelo de ESA WorldCover (10 m). Así no hace falta un MDE; si se indica uno, la descarga completa lo que le falte.</translation>
    </message>
    <message>
      <source>Takes the ITU's coefficients for the month (0.3 MB) from the internet, unless the folder of ITU data has them. They are kept for later runs.</source>
      <translation>Obtiene de internet los coeficientes de la UIT para el mes (0.3 MB), salvo que estén en la carpeta de datos de la UIT. Se conservan para ejecuciones posteriores.</translation>
    </message>
    <message>
      <source>Target heights (m)</source>
      <translation>Alturas del blanco (m)</translation>
    </message>
    <message>
      <source>Target heights are above</source>
      <translation>Referencia de las alturas del blanco</translation>
    </message>
    <message>
      <source>Terminals in clutter</source>
      <translation>Terminales dentro del clutter</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>Terrain and land cover</source>
      <translation>Terreno y cobertura del suelo</translation>
    </message>
    <message>
      <source>Terrain of this project</source>
      <translation>Terreno de este proyecto</translation>
    </message>
    <message>
      <source>Terrain: not chosen</source>
      <translation>Terreno: sin elegir</translation>
    </message>
    <message>
      <source>Terrain: {names}</source>
      <translation>Terreno: {names}</translation>
    </message>
    <message>
      <source>That is {cells:,} cells to search; the limit is {max_searched_cells:,}. Lower the radius.</source>
      <translation>Son {cells:,} celdas en las que buscar; el límite es {max_searched_cells:,}. Reduzca el radio.</translation>
    </message>
    <message>
      <source>That makes {count:,} {what}; the limit is {limit:,}. Split the receivers.</source>
      <translation>Eso da {count:,} {what}; el límite es {limit:,}. Divida los receptores.</translation>
    </message>
    <message>
      <source>That makes {count:,} {what}; the limit is {limit:,}. Use fewer sites, or set MAX_DISTANCE_KM or another PAIRING.</source>
      <translation>Eso da {count:,} {what}; el límite es {limit:,}. Use menos emplazamientos, o indique MAX_DISTANCE_KM u otro PAIRING.</translation>
    </message>
    <message>
      <source>That needs the terrain of {area_km2:,.0f} km² or more; the limit for a download is {most:,} km². Lower RADIUS_KM, make the area smaller, or run distant sites apart.</source>
      <translation>Eso necesita el terreno de {area_km2:,.0f} km² o más; el límite de una descarga es {most:,} km². Reduzca RADIUS_KM, reduzca el área, o calcule por separado los emplazamientos distantes.</translation>
    </message>
    <message>
      <source>The .lrp files in {path} differ in their model settings, which are not used.</source>
      <translation>Los archivos .lrp de {path} difieren en sus ajustes del modelo, que no se usan.</translation>
    </message>
    <message>
      <source>The DEM</source>
      <translation>El MDE</translation>
    </message>
    <message>
      <source>The DEM {lower} is wholly hidden by what comes before it, such as {upper}. Where rasters overlap, the first with data wins: list the better one first.</source>
      <translation>El MDE {lower} queda totalmente oculto por lo que le precede, como {upper}. Donde los ráster se solapan, vale el primero con datos: ponga primero el mejor.</translation>
    </message>
    <message>
      <source>The DSM</source>
      <translation>El MDS</translation>
    </message>
    <message>
      <source>The DSM is at 0 m where the DEM is higher, so it seems to hold heights above the ground. Give it as CLUTTER_HEIGHTS. If 0 marks its voids, make that its nodata value.</source>
      <translation>El MDS está a 0 m donde el MDE es más alto, así que parece contener alturas sobre el suelo. Indíquelo como CLUTTER_HEIGHTS. Si 0 marca sus huecos, defínalo como su valor sin datos.</translation>
    </message>
    <message>
      <source>The DSM meets the DEM only if its heights are feet. If they are, set DSM_UNIT to ft.</source>
      <translation>El MDS solo concuerda con el MDE si sus alturas están en pies. Si es así, ponga DSM_UNIT en ft.</translation>
    </message>
    <message>
      <source>The Doppler shift in Hz; negative while the distance grows.</source>
      <translation>El desplazamiento Doppler en Hz; negativo mientras crece la distancia.</translation>
    </message>
    <message>
      <source>The Doppler shift of an echo in Hz; negative while the distance grows.</source>
      <translation>El desplazamiento Doppler de un eco en Hz; negativo mientras crece la distancia.</translation>
    </message>
    <message>
      <source>The ITU data lacks {name}, so the optimum working frequency and muf90_mhz are rough: the F2 layer's MUF times {share:g}. Add that file, or set DOWNLOAD.</source>
      <translation>En los datos de la UIT falta {name}, así que la frecuencia óptima de trabajo y muf90_mhz son aproximadas: la MUF de la capa F2 multiplicada por {share:g}. Añada ese archivo, o active DOWNLOAD.</translation>
    </message>
    <message>
      <source>The ITU data {path} does not exist.</source>
      <translation>Los datos de la UIT {path} no existen.</translation>
    </message>
    <message>
      <source>The ITU's HF coefficients</source>
      <translation>Los coeficientes de HF de la UIT</translation>
    </message>
    <message>
      <source>The MUF and the reliability, by frequency and hour. It needs RX_POINT.</source>
      <translation>La MUF y la fiabilidad, por frecuencia y hora. Necesita RX_POINT.</translation>
    </message>
    <message>
      <source>The address of a dask.distributed scheduler, as in tcp://host:8786. Its workers compute the cells, and must see the rasters under the same paths.</source>
      <translation>La dirección de un planificador de dask.distributed, como tcp://host:8786. Sus workers calculan las celdas y deben ver los rásteres en las mismas rutas.</translation>
    </message>
    <message>
      <source>The air's absorption counts only with GASES.</source>
      <translation>La absorción del aire solo cuenta con GASES.</translation>
    </message>
    <message>
      <source>The antennas in the cells are to stand on the surface, but there is none. Set DSM, FOOTPRINTS or CLUTTER_HEIGHTS.</source>
      <translation>Las antenas de las celdas deben apoyarse en la superficie, pero no hay ninguna. Indique DSM, FOOTPRINTS o CLUTTER_HEIGHTS.</translation>
    </message>
    <message>
      <source>The areas and their legend.</source>
      <translation>Las áreas y su leyenda.</translation>
    </message>
    <message>
      <source>The areas gained, lost and kept, and the mean.</source>
      <translation>Las áreas ganada, perdida y conservada, y la media.</translation>
    </message>
    <message>
      <source>The arrays make {count:,} paths. Give from 1 to {most:,} at a time.</source>
      <translation>Las matrices dan {count:,} trayectos. Indique de 1 a {most:,} cada vez.</translation>
    </message>
    <message>
      <source>The band to read from both maps.</source>
      <translation>La banda que se lee de ambos mapas.</translation>
    </message>
    <message>
      <source>The band to read from the result raster.</source>
      <translation>La banda que se lee del ráster de resultado.</translation>
    </message>
    <message>
      <source>The best server over noise and all others in its channel, in dB.</source>
      <translation>El mejor servidor frente al ruido y a todos los demás de su canal, en dB.</translation>
    </message>
    <message>
      <source>The building entry loss is not exceeded at this share of the locations.</source>
      <translation>La pérdida de penetración en edificios no se rebasa en este porcentaje de las ubicaciones.</translation>
    </message>
    <message>
      <source>The calibration is for the model {fitted}, and may not hold for {name}. Set MODEL to {fitted}, or calibrate again.</source>
      <translation>La calibración es para el modelo {fitted}, y puede no ser válida para {name}. Ponga MODEL en {fitted}, o calibre de nuevo.</translation>
    </message>
    <message>
      <source>The calibration is {name}. Held out, its RMS is {rms_db:.1f} dB, and {percent:.0f} % of the measurements lie within its 90 % interval.</source>
      <translation>La calibración es {name}. Con puntos excluidos del ajuste, su RMS es de {rms_db:.1f} dB, y el {percent:.0f} % de las medidas queda dentro de su intervalo del 90 %.</translation>
    </message>
    <message>
      <source>The cells are {cell_m:.0f} m wide, and each stands for its centre alone, so the map misses many roofs. To see them all, set CELL_M to 2 or so.</source>
      <translation>Las celdas miden {cell_m:.0f} m de ancho y cada una representa solo su centro, así que el mapa pasa por alto muchos tejados. Para verlos todos, ponga CELL_M en 2, aproximadamente.</translation>
    </message>
    <message>
      <source>The classes as polygons.</source>
      <translation>Las clases como polígonos.</translation>
    </message>
    <message>
      <source>The classes of LAND_COVER are unknown. Set LAND_COVER_TABLE or LAND_COVER_CLASSES.</source>
      <translation>Se desconocen las clases de LAND_COVER. Indique LAND_COVER_TABLE o LAND_COVER_CLASSES.</translation>
    </message>
    <message>
      <source>The climate of P.2001 comes from the maps in {source}.</source>
      <translation>El clima de P.2001 procede de los mapas de {source}.</translation>
    </message>
    <message>
      <source>The cluster has {what} {theirs}, but this machine has {ours}. Install the same version on all machines.</source>
      <translation>El clúster tiene {what} {theirs}, pero este equipo tiene {ours}. Instale la misma versión en todos los equipos.</translation>
    </message>
    <message>
      <source>The clutter raster</source>
      <translation>El ráster de clutter</translation>
    </message>
    <message>
      <source>The column {name!r} has {side!r} for it. Give {letters}, to match its sign.</source>
      <translation>La columna {name!r} tiene {side!r} para ese valor. Indique {letters}, de acuerdo con su signo.</translation>
    </message>
    <message>
      <source>The confidence that the loss is not exceeded.</source>
      <translation>La confianza en que la pérdida no se rebase.</translation>
    </message>
    <message>
      <source>The connection to the scheduler was lost. Run again; with RESUME_FOLDER, finished pieces are kept.</source>
      <translation>Se perdió la conexión con el planificador. Ejecute de nuevo; con RESUME_FOLDER se conservan las piezas terminadas.</translation>
    </message>
    <message>
      <source>The coordinate {name} of {key} needs two or more evenly spaced values. Resample it.</source>
      <translation>La coordenada {name} de {key} necesita dos o más valores equidistantes. Remuestree los datos.</translation>
    </message>
    <message>
      <source>The coordinates of {table} are not longitudes and latitudes. Give the file its CRS, or set SITES_CRS.</source>
      <translation>Las coordenadas de {table} no son longitudes y latitudes. Asigne al archivo su SRC, o indique SITES_CRS.</translation>
    </message>
    <message>
      <source>The curves of P.1546 come from {source}.</source>
      <translation>Las curvas de P.1546 proceden de {source}.</translation>
    </message>
    <message>
      <source>The curves, beside free space.</source>
      <translation>Las curvas, junto al espacio libre.</translation>
    </message>
    <message>
      <source>The e.i.r.p. that gives a field strength in free space, in dBW.</source>
      <translation>La p.i.r.e. que produce una intensidad de campo en el espacio libre, en dBW.</translation>
    </message>
    <message>
      <source>The effective Earth radius over 6371 km. 4/3 is the standard atmosphere.</source>
      <translation>El radio efectivo de la Tierra dividido por 6371 km. 4/3 es la atmósfera normal.</translation>
    </message>
    <message>
      <source>The electrical constants of the ground.</source>
      <translation>Las constantes eléctricas del suelo.</translation>
    </message>
    <message>
      <source>The ends are almost antipodes, so signals arrive from all directions. Only one route is computed, and another may be much stronger.</source>
      <translation>Los extremos son casi antípodas, por lo que las señales llegan de todas las direcciones. Solo se calcula una ruta, y otra puede ser mucho más intensa.</translation>
    </message>
    <message>
      <source>The ends that TERMINAL_CLUTTER applies to.</source>
      <translation>Los extremos a los que se aplica TERMINAL_CLUTTER.</translation>
    </message>
    <message>
      <source>The field from which an antenna takes a power, in dB(µV/m).</source>
      <translation>El campo del que una antena capta una potencia, en dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength at the end of a path with a given loss, in dB(µV/m).</source>
      <translation>La intensidad de campo al final de un trayecto con una pérdida dada, en dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength in free space, in dB(µV/m).</source>
      <translation>La intensidad de campo en el espacio libre, en dB(µV/m).</translation>
    </message>
    <message>
      <source>The field strength over the voltage across 50 Ω, in dB/m.</source>
      <translation>La intensidad de campo dividida por la tensión sobre 50 Ω, en dB/m.</translation>
    </message>
    <message>
      <source>The first Fresnel zone of each link, seen from above.</source>
      <translation>La primera zona de Fresnel de cada enlace, vista desde arriba.</translation>
    </message>
    <message>
      <source>The first band over shaded relief, with its legend.</source>
      <translation>La primera banda sobre un relieve sombreado, con su leyenda.</translation>
    </message>
    <message>
      <source>The first of the rasters over shaded relief, with its legend.</source>
      <translation>El primero de los rásteres sobre un relieve sombreado, con su leyenda.</translation>
    </message>
    <message>
      <source>The first {shown} of {count:,} rows.</source>
      <translation>Las primeras {shown} de {count:,} filas.</translation>
    </message>
    <message>
      <source>The fit of MODEL, for CALIBRATION in other studies.</source>
      <translation>El ajuste de MODEL, para CALIBRATION en otros estudios.</translation>
    </message>
    <message>
      <source>The folder is {folder}.</source>
      <translation>La carpeta es {folder}.</translation>
    </message>
    <message>
      <source>The gain of a flat reflector toward each leg, in dBi. A path over it gains this twice.</source>
      <translation>La ganancia de un reflector plano hacia cada tramo, en dBi. Un trayecto que pasa por él la obtiene dos veces.</translation>
    </message>
    <message>
      <source>The gains every 0.1°. As a CSV, it is a pattern file too.</source>
      <translation>Las ganancias cada 0.1°. Como CSV, sirve también de archivo de diagrama.</translation>
    </message>
    <message>
      <source>The greatest spacing of profile points; about one cell of the first DEM unless set, or less with a DSM or footprints.</source>
      <translation>La separación máxima entre puntos del perfil; si no se indica, cerca de una celda del primer MDE, o menos con un MDS o con huellas de edificios.</translation>
    </message>
    <message>
      <source>The ground</source>
      <translation>El suelo</translation>
    </message>
    <message>
      <source>The height above sea level puts the antenna of {names} almost on the ground. If it is that of the ground, give the antenna's height above it.</source>
      <translation>La altura sobre el nivel del mar deja la antena de {names} casi en el suelo. Si es la del terreno, indique la altura de la antena sobre él.</translation>
    </message>
    <message>
      <source>The height of the Earth's bulge at a point of a path, in metres.</source>
      <translation>La altura del abultamiento terrestre en un punto de un trayecto, en metros.</translation>
    </message>
    <message>
      <source>The heights and clearances along the path.</source>
      <translation>Las alturas y los despejamientos a lo largo del trayecto.</translation>
    </message>
    <message>
      <source>The heights in {table} are read as metres, but against its levels they look like feet. If they are, say so in FOOTPRINT_COLUMNS, as in height_ft=height.</source>
      <translation>Las alturas de {table} se leen en metros, pero por el número de plantas parecen pies. Si lo son, indíquelo en FOOTPRINT_COLUMNS, como en height_ft=height.</translation>
    </message>
    <message>
      <source>The held-out error of each form of calibration that was tried.</source>
      <translation>El error de cada forma de calibración probada, con puntos excluidos del ajuste.</translation>
    </message>
    <message>
      <source>The land cover</source>
      <translation>El ráster de cobertura del suelo</translation>
    </message>
    <message>
      <source>The land cover has trees at {names}, where Copernicus terrain is the top of the forest. An antenna under the trees gets too good a result; give a DEM of bare ground for it.</source>
      <translation>La cobertura del suelo tiene árboles en {names}, donde el terreno de Copernicus es la parte superior del bosque. Una antena bajo los árboles obtiene un resultado demasiado bueno; indique para ella un MDE de suelo desnudo.</translation>
    </message>
    <message>
      <source>The land cover has unknown classes: {codes}. They count as open land. Check LAND_COVER_TABLE, or add them to LAND_COVER_CLASSES.</source>
      <translation>La cobertura del suelo tiene clases desconocidas: {codes}. Cuentan como terreno abierto. Compruebe LAND_COVER_TABLE, o añádalas a LAND_COVER_CLASSES.</translation>
    </message>
    <message>
      <source>The layer {name} gave no cells. Check its source, or export it as a GeoTIFF.</source>
      <translation>La capa {name} no devolvió celdas. Compruebe su origen o expórtela como GeoTIFF.</translation>
    </message>
    <message>
      <source>The layer {name} is a web map or another picture, not a raster file. Download the data as a raster, and use that.</source>
      <translation>La capa {name} es un mapa web u otra imagen, no un archivo ráster. Descargue los datos como ráster y use ese.</translation>
    </message>
    <message>
      <source>The layer {name} states no cell size. Export it as a GeoTIFF, and use that.</source>
      <translation>La capa {name} no indica el tamaño de celda. Expórtela como GeoTIFF y use ese archivo.</translation>
    </message>
    <message>
      <source>The least level of a server, for OUTPUT_COUNT, as in 54 or -95 dBm.</source>
      <translation>El nivel mínimo de un servidor, para OUTPUT_COUNT, como 54 o -95 dBm.</translation>
    </message>
    <message>
      <source>The least receiver height, in metres, that a transmitter sees. It counts from the ground, or as RX_HEIGHT_ABOVE says.</source>
      <translation>La menor altura del receptor, en metros, que ve un transmisor. Se mide desde el suelo, o según indique RX_HEIGHT_ABOVE.</translation>
    </message>
    <message>
      <source>The least receiver height, in metres, with a clear path. It counts from the ground, or as RX_HEIGHT_ABOVE says.</source>
      <translation>La menor altura del receptor, en metros, con trayecto despejado. Se mide desde el suelo, o según indique RX_HEIGHT_ABOVE.</translation>
    </message>
    <message>
      <source>The least usable signal at 290 K, in dBm.</source>
      <translation>La señal mínima utilizable a 290 K, en dBm.</translation>
    </message>
    <message>
      <source>The least useful level, in the unit of the maps, as in 54 or -95 dBm; for path loss, the greatest. It decides what is gained and lost.</source>
      <translation>El nivel útil mínimo, en la unidad de los mapas, como 54 o -95 dBm; para la pérdida de trayecto, el máximo. Determina lo que se gana y se pierde.</translation>
    </message>
    <message>
      <source>The least useful level, in the unit of the quantity, as in 54 or -95 dBm; for path loss, the greatest. The colours start at it, and weaker cells are transparent.</source>
      <translation>El nivel útil mínimo, en la unidad de la magnitud, como 54 o -95 dBm; para la pérdida de trayecto, el máximo. Los colores empiezan en él, y las celdas más débiles son transparentes.</translation>
    </message>
    <message>
      <source>The level that RX_SENSITIVITY_DBM needs differs by {spread_db:.1f} dB between the transmitters. The strictest is taken, so the area served is too small. Map the received power to judge each by its own.</source>
      <translation>El nivel que requiere RX_SENSITIVITY_DBM difiere en {spread_db:.1f} dB entre los transmisores. Se toma el más estricto, así que el área con servicio resulta demasiado pequeña. Cartografíe la potencia recibida para evaluar cada uno con su propio nivel.</translation>
    </message>
    <message>
      <source>The levels are median values, without fading.</source>
      <translation>Los niveles son valores medianos, sin desvanecimiento.</translation>
    </message>
    <message>
      <source>The levels are predicted, not measured. The model is {model}.</source>
      <translation>Los niveles son previstos, no medidos. El modelo es {model}.</translation>
    </message>
    <message>
      <source>The levels are reached for {time:.10g} % of the time, at {locations:g} % of locations.</source>
      <translation>Los niveles se alcanzan durante el {time:.10g} % del tiempo, en el {locations:g} % de las ubicaciones.</translation>
    </message>
    <message>
      <source>The levels are reached for {time:.10g} % of the time.</source>
      <translation>Los niveles se alcanzan durante el {time:.10g} % del tiempo.</translation>
    </message>
    <message>
      <source>The line, with the fields of links.</source>
      <translation>La línea, con los campos de links.</translation>
    </message>
    <message>
      <source>The link from {tx} to {rx}</source>
      <translation>El enlace de {tx} a {rx}</translation>
    </message>
    <message>
      <source>The link from {tx} to {rx} crosses a void of the DEM, and VOIDS is refuse.</source>
      <translation>El enlace de {tx} a {rx} cruza un hueco del MDE, y VOIDS es refuse.</translation>
    </message>
    <message>
      <source>The loss against the percentage of the year</source>
      <translation>La pérdida en función del porcentaje del año</translation>
    </message>
    <message>
      <source>The loss between isotropic antennas in free space, in dB (ITU-R P.525).</source>
      <translation>La pérdida entre antenas isótropas en el espacio libre, en dB (UIT-R P.525).</translation>
    </message>
    <message>
      <source>The loss between opposite polarizations where two antennas face each other. It shrinks off their axes. A pattern file's own cross-polar cuts replace it.</source>
      <translation>La pérdida entre polarizaciones opuestas cuando dos antenas se apuntan entre sí. Disminuye fuera de sus ejes. Los cortes contrapolares de un archivo de diagrama la sustituyen.</translation>
    </message>
    <message>
      <source>The loss is not exceeded at this share of the locations.</source>
      <translation>La pérdida no se rebasa en este porcentaje de las ubicaciones.</translation>
    </message>
    <message>
      <source>The loss is not exceeded for this share of the time.</source>
      <translation>La pérdida no se rebasa durante este porcentaje del tiempo.</translation>
    </message>
    <message>
      <source>The loss of two clear legs over a flat reflector, in dB. It refuses the near field.</source>
      <translation>La pérdida de dos tramos despejados a través de un reflector plano, en dB. No admite el campo cercano.</translation>
    </message>
    <message>
      <source>The loss of two clear legs over back-to-back dishes, in dB. It refuses the near field.</source>
      <translation>La pérdida de dos tramos despejados a través de parábolas adosadas, en dB. No admite el campo cercano.</translation>
    </message>
    <message>
      <source>The loss to a target and back, between isotropic antennas, in dB (ITU-R P.525).</source>
      <translation>La pérdida de ida y vuelta hasta un blanco, entre antenas isótropas, en dB (UIT-R P.525).</translation>
    </message>
    <message>
      <source>The manual's page on ITU data says which file to get.</source>
      <translation>La página del manual sobre los datos de la UIT indica qué archivo obtener.</translation>
    </message>
    <message>
      <source>The map covers {km2:,.2f} km², up to {radius_km:g} km from a site.</source>
      <translation>El mapa abarca {km2:,.2f} km², hasta {radius_km:g} km de un emplazamiento.</translation>
    </message>
    <message>
      <source>The map is for this hour and for the first frequency.</source>
      <translation>El mapa corresponde a esta hora y a la primera frecuencia.</translation>
    </message>
    <message>
      <source>The map is for {title}.</source>
      <translation>El mapa corresponde a {title}.</translation>
    </message>
    <message>
      <source>The map over shaded relief, with its legend.</source>
      <translation>El mapa sobre un relieve sombreado, con su leyenda.</translation>
    </message>
    <message>
      <source>The map would have {cells:,} cells; the limit is {most:,}. Raise CELL_DEG, or lower RADIUS_KM.</source>
      <translation>El mapa tendría {cells:,} celdas; el límite es {most:,}. Aumente CELL_DEG, o reduzca RADIUS_KM.</translation>
    </message>
    <message>
      <source>The map {path} cannot be opened.</source>
      <translation>No se puede abrir el mapa {path}.</translation>
    </message>
    <message>
      <source>The map, its legend and its sites.</source>
      <translation>El mapa, su leyenda y sus emplazamientos.</translation>
    </message>
    <message>
      <source>The map, with its skip zone hatched. It needs HOUR_UTC.</source>
      <translation>El mapa, con su zona de silencio rayada. Necesita HOUR_UTC.</translation>
    </message>
    <message>
      <source>The measurements are of several quantities, so NOISE_FLOOR has no one unit. Give them all as one quantity.</source>
      <translation>Las medidas son de varias magnitudes, así que NOISE_FLOOR no tiene una unidad única. Indíquelas todas en una misma magnitud.</translation>
    </message>
    <message>
      <source>The measurements are of {count:,} transmitters, and a calibration takes up to {most:,}. Fit one for each region.</source>
      <translation>Las medidas son de {count:,} transmisores, y una calibración admite hasta {most:,}. Ajuste una por región.</translation>
    </message>
    <message>
      <source>The model is {model}, calibrated.</source>
      <translation>El modelo es {model}, calibrado.</translation>
    </message>
    <message>
      <source>The model is {model}.</source>
      <translation>El modelo es {model}.</translation>
    </message>
    <message>
      <source>The model p1546 needs the ITU's curves, which RadioPath may not ship. Download the workbook of tabulated field strengths (.xls) for Recommendation ITU-R P.1546 from the software page of ITU-R Study Group 3 at https://www.itu.int, and put it, or a CSV of all its 24 sheets, into a folder.</source>
      <translation>El modelo p1546 necesita las curvas de la UIT, que RadioPath no puede distribuir. Descargue el libro de intensidades de campo tabuladas (.xls) de la Recomendación UIT-R P.1546 de la página de software de la Comisión de Estudio 3 del UIT-R en https://www.itu.int y póngalo, o un CSV de sus 24 hojas, en una carpeta.</translation>
    </message>
    <message>
      <source>The model p2001 needs the maps of Recommendation ITU-R P.2001. Download its ZIP from https://www.itu.int/rec/R-REC-P.2001, and put it in a folder, as it is or unpacked.</source>
      <translation>El modelo p2001 necesita los mapas de la Recomendación UIT-R P.2001. Descargue su ZIP de https://www.itu.int/rec/R-REC-P.2001 y póngalo en una carpeta, tal cual o descomprimido.</translation>
    </message>
    <message>
      <source>The model p368 needs SciPy. Install the package scipy (on Debian, python3-scipy).</source>
      <translation>El modelo p368 necesita SciPy. Instale el paquete scipy (en Debian, python3-scipy).</translation>
    </message>
    <message>
      <source>The model {name} ignores SEA, except that it covers the sea bed. Models with a loss over sea: {items}.</source>
      <translation>El modelo {name} ignora SEA, salvo que cubre el fondo marino. Modelos con una pérdida sobre el mar: {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores SURFACE in its loss.</source>
      <translation>El modelo {name} ignora SURFACE en su pérdida.</translation>
    </message>
    <message>
      <source>The model {name} ignores the downloaded land cover in its loss. Models that use it: {items}.</source>
      <translation>El modelo {name} ignora en su pérdida la cobertura del suelo descargada. Modelos que la usan: {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} in its loss.</source>
      <translation>El modelo {name} ignora {key} en su pérdida.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} in its loss. Models that use it: {items}.</source>
      <translation>El modelo {name} ignora {key} en su pérdida. Modelos que lo usan: {items}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key} {reason}.</source>
      <translation>El modelo {name} ignora {key} {reason}.</translation>
    </message>
    <message>
      <source>The model {name} ignores {key}.</source>
      <translation>El modelo {name} ignora {key}.</translation>
    </message>
    <message>
      <source>The model {name} needs even steps, so the profile was resampled.</source>
      <translation>El modelo {name} necesita pasos iguales, así que se ha remuestreado el perfil.</translation>
    </message>
    <message>
      <source>The model {name} takes the climate at latitude {lat:g}°, longitude {lon:g}°. Set LATITUDE_DEG and LONGITUDE_DEG to your own place.</source>
      <translation>El modelo {name} toma el clima de la latitud {lat:g}°, longitud {lon:g}°. Indique su propia ubicación en LATITUDE_DEG y LONGITUDE_DEG.</translation>
    </message>
    <message>
      <source>The models, frequencies and heights make {count:,} curves; the limit is {max_curves}. Give fewer.</source>
      <translation>Los modelos, frecuencias y alturas dan {count:,} curvas; el límite es {max_curves}. Indique menos.</translation>
    </message>
    <message>
      <source>The name of the transmitter at TX_POINT.</source>
      <translation>El nombre del transmisor situado en TX_POINT.</translation>
    </message>
    <message>
      <source>The noise at a receiver's input, in dBm.</source>
      <translation>El ruido a la entrada de un receptor, en dBm.</translation>
    </message>
    <message>
      <source>The noise figure of a stage and what follows it, in dB. Nest it for more stages.</source>
      <translation>El factor de ruido de una etapa y lo que la sigue, en dB. Anídela para más etapas.</translation>
    </message>
    <message>
      <source>The noise needs both BANDWIDTH_MHZ and RX_NOISE_FIGURE_DB, or their columns.</source>
      <translation>El ruido necesita tanto BANDWIDTH_MHZ como RX_NOISE_FIGURE_DB, o sus columnas.</translation>
    </message>
    <message>
      <source>The number of the strongest transmitter, from 1.</source>
      <translation>El número del transmisor más fuerte, desde 1.</translation>
    </message>
    <message>
      <source>The open sea lies under {names}. If that is wrong, check the signs and the order of longitude and latitude.</source>
      <translation>Hay mar abierto bajo {names}. Si no es así, compruebe los signos y el orden de la longitud y la latitud.</translation>
    </message>
    <message>
      <source>The output has {width:,} × {height:,} cells. The method is {method}.</source>
      <translation>La salida tiene {width:,} × {height:,} celdas. El método es {method}.</translation>
    </message>
    <message>
      <source>The output would have {cells:,} cells; the limit is {max_output_cells:,}. Lower RADIUS_KM, raise CELL_M, or run distant transmitters apart.</source>
      <translation>La salida tendría {cells:,} celdas; el límite es {max_output_cells:,}. Reduzca RADIUS_KM, aumente CELL_M, o calcule por separado los transmisores distantes.</translation>
    </message>
    <message>
      <source>The output would have {cells:,} cells; the limit is {most:,}. Save distant sites apart.</source>
      <translation>La salida tendría {cells:,} celdas; el límite es {most:,}. Guarde por separado los emplazamientos distantes.</translation>
    </message>
    <message>
      <source>The output {path} cannot be replaced, because {file} is in use. Remove its layer from QGIS, close it in other programs, or choose another file.</source>
      <translation>No se puede reemplazar la salida {path} porque {file} está en uso. Quite su capa de QGIS, ciérrelo en otros programas o elija otro archivo.</translation>
    </message>
    <message>
      <source>The output {path} cannot be written: {cause}. Choose another file or folder.</source>
      <translation>No se puede escribir la salida {path}: {cause}. Elija otro archivo u otra carpeta.</translation>
    </message>
    <message>
      <source>The output {path} has no known format. End its name in {extensions}.</source>
      <translation>La salida {path} no tiene un formato conocido. Termine su nombre en {extensions}.</translation>
    </message>
    <message>
      <source>The outputs could not all be replaced, nor the old files put back. Those are kept as {paths}.</source>
      <translation>No se pudieron reemplazar todas las salidas ni restaurar los archivos anteriores. Estos se conservan como {paths}.</translation>
    </message>
    <message>
      <source>The parts of {key} differ in their CRS. Give them one.</source>
      <translation>Las partes de {key} tienen SRC distintos. Use el mismo en todas.</translation>
    </message>
    <message>
      <source>The path loss holds no gain of any antenna.</source>
      <translation>La pérdida de trayecto no incluye la ganancia de ninguna antena.</translation>
    </message>
    <message>
      <source>The pattern {name} depends on the frequency. Set FREQ_MHZ.</source>
      <translation>El diagrama {name} depende de la frecuencia. Indique FREQ_MHZ.</translation>
    </message>
    <message>
      <source>The pattern {name} needs {what}.</source>
      <translation>El diagrama {name} necesita {what}.</translation>
    </message>
    <message>
      <source>The point of least Fresnel clearance on each link.</source>
      <translation>El punto de menor despejamiento de Fresnel de cada enlace.</translation>
    </message>
    <message>
      <source>The population raster</source>
      <translation>El ráster de población</translation>
    </message>
    <message>
      <source>The position {text} cannot be read. Give the latitude and then the longitude, such as 44.27, -71.31 or 44°16'N 71°18'W, or a locator such as FN44ig.</source>
      <translation>No se puede leer la posición {text}. Indique la latitud y después la longitud, como 44.27, -71.31 o 44°16'N 71°18'W, o un localizador como FN44ig.</translation>
    </message>
    <message>
      <source>The power is missing. Set POWER_W, or another form such as EIRP_W.</source>
      <translation>Falta la potencia. Indique POWER_W, u otra forma como EIRP_W.</translation>
    </message>
    <message>
      <source>The power lost to a mismatch, in dB.</source>
      <translation>La potencia perdida por desadaptación, en dB.</translation>
    </message>
    <message>
      <source>The power that an antenna takes from a field, in dBm.</source>
      <translation>La potencia que una antena capta de un campo, en dBm.</translation>
    </message>
    <message>
      <source>The power {text} cannot be read. Give a number and its unit, such as 20 mW, 43 dBm or 25 W e.r.p.</source>
      <translation>No se puede leer la potencia {text}. Indique un número y su unidad, como 20 mW, 43 dBm o 25 W p.r.a.</translation>
    </message>
    <message>
      <source>The preset {name} sets {values}.</source>
      <translation>El preajuste {name} establece {values}.</translation>
    </message>
    <message>
      <source>The profile as a picture.</source>
      <translation>El perfil como imagen.</translation>
    </message>
    <message>
      <source>The profile of the path</source>
      <translation>El perfil del trayecto</translation>
    </message>
    <message>
      <source>The project has no terrain. Download it, or choose your own files.</source>
      <translation>El proyecto no tiene terreno. Descárguelo, o elija sus propios archivos.</translation>
    </message>
    <message>
      <source>The proxy {host} is of the kind {kind}, but downloads need an HTTP proxy. Set one, or give a DEM.</source>
      <translation>El proxy {host} es de tipo {kind}, pero las descargas necesitan un proxy HTTP. Configure uno, o indique un MDE.</translation>
    </message>
    <message>
      <source>The radius of a Fresnel zone at a point of a path, in metres (ITU-R P.526).</source>
      <translation>El radio de una zona de Fresnel en un punto de un trayecto, en metros (UIT-R P.526).</translation>
    </message>
    <message>
      <source>The received power of a link budget, in dBm.</source>
      <translation>La potencia recibida de un balance de enlace, en dBm.</translation>
    </message>
    <message>
      <source>The receiver sites: points in any CRS.</source>
      <translation>Los emplazamientos receptores: puntos en cualquier SRC.</translation>
    </message>
    <message>
      <source>The receiver's antenna and feeder count only if QUANTITY is the received power.</source>
      <translation>La antena y el alimentador del receptor solo cuentan si QUANTITY es la potencia recibida.</translation>
    </message>
    <message>
      <source>The receiver's antenna faces the transmitter.</source>
      <translation>La antena del receptor apunta al transmisor.</translation>
    </message>
    <message>
      <source>The reliability says how often it is reached.</source>
      <translation>La fiabilidad indica cuán a menudo se alcanza.</translation>
    </message>
    <message>
      <source>The report is saved.</source>
      <translation>Se ha guardado el informe.</translation>
    </message>
    <message>
      <source>The result</source>
      <translation>El resultado</translation>
    </message>
    <message>
      <source>The return loss in dB; infinite for a perfect match.</source>
      <translation>La pérdida de retorno en dB; infinita con adaptación perfecta.</translation>
    </message>
    <message>
      <source>The run has ended, because RadioPath was turned off.</source>
      <translation>La ejecución ha terminado porque se ha desactivado RadioPath.</translation>
    </message>
    <message>
      <source>The run of {name} was cancelled.</source>
      <translation>Se ha cancelado la ejecución de {name}.</translation>
    </message>
    <message>
      <source>The run that saved {path} had {keys}, which was not a file and could not be saved. Give it as well.</source>
      <translation>La ejecución que guardó {path} tenía {keys}, que no era un archivo y no se pudo guardar. Indíquelo también.</translation>
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation>Se ha cancelado la ejecución.</translation>
    </message>
    <message>
      <source>The scheduler has no workers. The run waits for one.</source>
      <translation>El planificador no tiene workers. La ejecución espera a uno.</translation>
    </message>
    <message>
      <source>The scheduler {address} cannot be reached. Check that it runs, and that SCHEDULER is its address, as in tcp://host:8786. Dask says: {error}</source>
      <translation>No se puede contactar con el planificador {address}. Compruebe que está en marcha y que SCHEDULER es su dirección, como tcp://host:8786. Dask dice: {error}</translation>
    </message>
    <message>
      <source>The sea is like the Mediterranean, not like the North Sea.</source>
      <translation>El mar es como el Mediterráneo, no como el mar del Norte.</translation>
    </message>
    <message>
      <source>The settings file cannot hold {keys}, which is not a file as it lies on disk, but for instance a temporary layer, a selection or data in memory. Save that as a file, and give it when you run the settings again.</source>
      <translation>El archivo de configuración no puede contener {keys}, que no es un archivo tal como está en el disco, sino, por ejemplo, una capa temporal, una selección o datos en memoria. Guárdelo como archivo, e indíquelo cuando vuelva a ejecutar la configuración.</translation>
    </message>
    <message>
      <source>The shapes of the arrays do not fit together: {shapes}. Give them one length, or make one a column to get every combination.</source>
      <translation>Las formas de las matrices no encajan: {shapes}. Deles la misma longitud, o convierta una en columna para obtener todas las combinaciones.</translation>
    </message>
    <message>
      <source>The share of the voltage that a mismatch reflects.</source>
      <translation>La fracción de la tensión que refleja una desadaptación.</translation>
    </message>
    <message>
      <source>The shortest leg for which a flat reflector has its gain, in metres.</source>
      <translation>El tramo más corto con el que un reflector plano tiene su ganancia, en metros.</translation>
    </message>
    <message>
      <source>The side of the square over which locations vary.</source>
      <translation>El lado del cuadrado en el que varían las ubicaciones.</translation>
    </message>
    <message>
      <source>The signal is {margin} above the receiver's threshold.</source>
      <translation>La señal está {margin} por encima del umbral del receptor.</translation>
    </message>
    <message>
      <source>The signal is {margin} below the receiver's threshold.</source>
      <translation>La señal está {margin} por debajo del umbral del receptor.</translation>
    </message>
    <message>
      <source>The signal-to-noise ratio is stated in it.</source>
      <translation>La relación señal/ruido se refiere a él.</translation>
    </message>
    <message>
      <source>The site in {table} {problem}</source>
      <translation>El emplazamiento de {table} {problem}</translation>
    </message>
    <message>
      <source>The sites are too far apart for one map in the planner: it would have {cells:,} cells, and the limit is {most:,}. Plan them apart, or in Processing.</source>
      <translation>Los emplazamientos están demasiado separados para un solo mapa en el planificador: tendría {cells:,} celdas, y el límite es {most:,}. Planifíquelos por separado, o en Procesos.</translation>
    </message>
    <message>
      <source>The smoothed number on the scale that was used until 2015. Multiply the smoothed number that SILSO and NOAA publish today by 0.7.</source>
      <translation>El número suavizado, en la escala que se usó hasta 2015. Multiplique por 0.7 el número suavizado que publican hoy SILSO y la NOAA.</translation>
    </message>
    <message>
      <source>The standard deviation among locations. Unless set, it follows from LOCATION_WIDTH_M.</source>
      <translation>La desviación típica entre ubicaciones. Si no se indica, se deduce de LOCATION_WIDTH_M.</translation>
    </message>
    <message>
      <source>The standard error is that of the places as they were measured, so it and the probability do not hold with {keys}.</source>
      <translation>El error típico es el de los lugares tal como se midieron, así que ni él ni la probabilidad son válidos con {keys}.</translation>
    </message>
    <message>
      <source>The statistical clutter loss is not exceeded at this share of the locations.</source>
      <translation>La pérdida estadística por clutter no se rebasa en este porcentaje de las ubicaciones.</translation>
    </message>
    <message>
      <source>The sum of both antennas' gains toward the horizon, for their coupling loss.</source>
      <translation>La suma de las ganancias de ambas antenas hacia el horizonte, para su pérdida de acoplamiento.</translation>
    </message>
    <message>
      <source>The surface is the roof that a DSM or footprints give, or else the top of the clutter heights. For every receiver that has no value of its own in the column height_above.</source>
      <translation>La superficie es el tejado que dan un MDS o las huellas de edificios o, en su defecto, la parte superior de las alturas del clutter. Para todo receptor sin valor propio en la columna height_above.</translation>
    </message>
    <message>
      <source>The surface is the roof that a DSM or footprints give, or else the top of the clutter heights. For sites with no value in the column height_above.</source>
      <translation>La superficie es el tejado que dan un MDS o las huellas de edificios o, en su defecto, la parte superior de las alturas del clutter. Para emplazamientos sin valor en la columna height_above.</translation>
    </message>
    <message>
      <source>The surface, for a mast on a roof</source>
      <translation>La superficie, para un mástil en un tejado</translation>
    </message>
    <message>
      <source>The surroundings of the receiver, as ITU-R P.372 classes them.</source>
      <translation>El entorno del receptor, según lo clasifica UIT-R P.372.</translation>
    </message>
    <message>
      <source>The terrain within RADIUS_KM of each is saved.</source>
      <translation>Se guarda el terreno dentro de RADIUS_KM de cada uno.</translation>
    </message>
    <message>
      <source>The tile {count:index|indexes} {names} {count:has|have} no nodata value, so any gap between its tiles is read as 0 m. Give the folder of its tiles, or make it again with gdaltindex -nodata.</source>
      <translation>{count:El índice|Los índices} de teselas {names} no {count:tiene|tienen} valor sin datos, así que todo hueco entre sus teselas se lee como 0 m. Indique la carpeta de sus teselas, o {count:créelo|créelos} de nuevo con gdaltindex -nodata.</translation>
    </message>
    <message>
      <source>The tiles have cells of several sizes, and the coarser ones are interpolated.</source>
      <translation>Las teselas tienen celdas de varios tamaños, y las de menor resolución se interpolan.</translation>
    </message>
    <message>
      <source>The tiles of POPULATION lie on different grids, and could count people twice. Merge them first.</source>
      <translation>Las teselas de POPULATION están en mallas distintas y podrían contar habitantes dos veces. Combínelas antes.</translation>
    </message>
    <message>
      <source>The transmitter sites: points in any CRS.</source>
      <translation>Los emplazamientos transmisores: puntos en cualquier SRC.</translation>
    </message>
    <message>
      <source>The transmitter's antenna has no azimuth, so on the map it points north. Set TX_AZIMUTH_DEG.</source>
      <translation>La antena del transmisor no tiene acimut, así que en el mapa apunta al norte. Indique TX_AZIMUTH_DEG.</translation>
    </message>
    <message>
      <source>The two cuts.</source>
      <translation>Los dos cortes.</translation>
    </message>
    <message>
      <source>The wavelength in metres.</source>
      <translation>La longitud de onda en metros.</translation>
    </message>
    <message>
      <source>The way back from the mobile counts only in OUTPUT_UPLINK.</source>
      <translation>El trayecto de vuelta desde el móvil solo cuenta en OUTPUT_UPLINK.</translation>
    </message>
    <message>
      <source>The weakest level that the receiver can read, or for path loss the greatest. To the calibration, a reading at it or past it says only that the signal is no stronger.</source>
      <translation>El nivel más débil que puede leer el receptor o, para la pérdida de trayecto, la pérdida máxima. Para la calibración, una lectura en ese límite o más allá solo indica que la señal no es más fuerte.</translation>
    </message>
    <message>
      <source>The worst {count:,} links</source>
      <translation>Los {count:,} peores enlaces</translation>
    </message>
    <message>
      <source>The worst {max_detailed} that have a result follow in detail.</source>
      <translation>Siguen en detalle los {max_detailed} peores con resultado.</translation>
    </message>
    <message>
      <source>The {count:DEM|DEMs} {names} {count:has|have} 8-bit cells, as a hillshade or a mask has. Check that they are heights.</source>
      <translation>{count:El|Los} MDE {names} {count:tiene|tienen} celdas de 8 bits, como un sombreado o una máscara. Compruebe que son alturas.</translation>
    </message>
    <message>
      <source>The {count:antenna|antennas} of {names} {count:is|are} directional but {count:has|have} no azimuth, so {count:it points|they point} north. Fill in the column azimuth_deg, or set TX_AZIMUTH_DEG.</source>
      <translation>{count:La antena|Las antenas} de {names} {count:es directiva|son directivas} pero no {count:tiene|tienen} acimut, así que {count:apunta|apuntan} al norte. Rellene la columna azimuth_deg, o indique TX_AZIMUTH_DEG.</translation>
    </message>
    <message>
      <source>The {sites} {total:does|do} not use {keys}, because {total:it|each} has its own value in a column, and columns win. To change it, edit the table.</source>
      <translation>{total:El|Los} {sites} no {total:usa|usan} {keys}, porque {total:tiene|cada uno tiene} su propio valor en una columna, y las columnas prevalecen. Para cambiarlo, edite la tabla.</translation>
    </message>
    <message>
      <source>Their loss is not exceeded for this share of the time. Unless set, it is TIME_PERCENT.</source>
      <translation>Su pérdida no se rebasa durante este porcentaje del tiempo. Si no se indica, es TIME_PERCENT.</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Después, reinicie QGIS.</translation>
    </message>
    <message>
      <source>There are {count:,} transmitters; the limit is {max_transmitters:,}. Split them.</source>
      <translation>Hay {count:,} transmisores; el límite es {max_transmitters:,}. Divídalos.</translation>
    </message>
    <message>
      <source>Thermally efficient</source>
      <translation>Térmicamente eficiente</translation>
    </message>
    <message>
      <source>These models use it in their formulas: {models}.</source>
      <translation>Estos modelos lo usan en sus fórmulas: {models}.</translation>
    </message>
    <message>
      <source>They are evenly spaced on a logarithmic scale.</source>
      <translation>Se reparten uniformemente en escala logarítmica.</translation>
    </message>
    <message>
      <source>They are left out, unless you set FOOTPRINT_HEIGHT_M.</source>
      <translation>Se omiten, salvo que indique FOOTPRINT_HEIGHT_M.</translation>
    </message>
    <message>
      <source>They count only in a map, which needs HOUR_UTC and OUTPUT_MAP.</source>
      <translation>Solo cuentan en un mapa, que necesita HOUR_UTC y OUTPUT_MAP.</translation>
    </message>
    <message>
      <source>This QGIS cannot read the altitudes of selected KML features, so they are not used. Run on the whole layer, or check the heights.</source>
      <translation>Este QGIS no puede leer las altitudes de los objetos KML seleccionados, por lo que no se usan. Ejecute con la capa entera o compruebe las alturas.</translation>
    </message>
    <message>
      <source>This is the pattern up to 6 GHz. Set FREQ_MHZ for the pattern above 6 GHz.</source>
      <translation>Este es el diagrama hasta 6 GHz. Indique FREQ_MHZ para el diagrama por encima de 6 GHz.</translation>
    </message>
    <message>
      <source>This release has corrected how patterns are read, and the gains of presets, which may be what changed {names}.</source>
      <translation>Esta versión ha corregido la lectura de los diagramas y las ganancias de los ajustes predefinidos, lo que puede haber cambiado {names}.</translation>
    </message>
    <message>
      <source>This result does not come from a study, so it has no outputs.</source>
      <translation>Este resultado no procede de un estudio, así que no tiene salidas.</translation>
    </message>
    <message>
      <source>This run differs from the calibration in {keys}, so clutter may count twice or not at all. Give the same inputs as for the fit, or calibrate again.</source>
      <translation>Esta ejecución difiere de la calibración en {keys}, así que el clutter puede contar dos veces o ninguna. Indique las mismas entradas que en el ajuste, o calibre de nuevo.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <source>Threshold (dB)</source>
      <translation>Umbral (dB)</translation>
    </message>
    <message>
      <source>Threshold used</source>
      <translation>Umbral utilizado</translation>
    </message>
    <message>
      <source>Thresholds</source>
      <translation>Umbrales</translation>
    </message>
    <message>
      <source>Tick all</source>
      <translation>Marcar todos</translation>
    </message>
    <message>
      <source>Tick the rasters that hold ground heights. Where they overlap, the upper one wins; drag to reorder them.</source>
      <translation>Marque los rásteres que contienen alturas del terreno. Donde se solapan, prevalece el de más arriba; arrástrelos para reordenarlos.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tiempo</translation>
    </message>
    <message>
      <source>Time (%)</source>
      <translation>Tiempo (%)</translation>
    </message>
    <message>
      <source>Time for interferers (%)</source>
      <translation>Tiempo para los interferentes (%)</translation>
    </message>
    <message>
      <source>To high ground</source>
      <translation>A punto alto</translation>
    </message>
    <message>
      <source>To save this calibration, set OUTPUT_CALIBRATION.</source>
      <translation>Para guardar esta calibración, indique OUTPUT_CALIBRATION.</translation>
    </message>
    <message>
      <source>Traditional</source>
      <translation>Tradicional</translation>
    </message>
    <message>
      <source>Transmitter</source>
      <translation>Transmisor</translation>
    </message>
    <message>
      <source>Transmitter "{name}" ({origin})</source>
      <translation>Transmisor «{name}» ({origin})</translation>
    </message>
    <message>
      <source>Transmitter VSWR</source>
      <translation>ROE del transmisor</translation>
    </message>
    <message>
      <source>Transmitter antenna</source>
      <translation>Antena transmisora</translation>
    </message>
    <message>
      <source>Transmitter antenna gain (dBi)</source>
      <translation>Ganancia de la antena transmisora (dBi)</translation>
    </message>
    <message>
      <source>Transmitter azimuth (degrees from true north)</source>
      <translation>Acimut del transmisor (grados desde el norte geográfico)</translation>
    </message>
    <message>
      <source>Transmitter columns and units</source>
      <translation>Columnas y unidades de los transmisores</translation>
    </message>
    <message>
      <source>Transmitter dish or aperture size (m)</source>
      <translation>Tamaño de la parábola o abertura del transmisor (m)</translation>
    </message>
    <message>
      <source>Transmitter electrical downtilt (degrees)</source>
      <translation>Inclinación eléctrica del transmisor hacia abajo (grados)</translation>
    </message>
    <message>
      <source>Transmitter feeder</source>
      <translation>Alimentador del transmisor</translation>
    </message>
    <message>
      <source>Transmitter feeder loss (dB)</source>
      <translation>Pérdida del alimentador del transmisor (dB)</translation>
    </message>
    <message>
      <source>Transmitter front-to-back ratio (dB)</source>
      <translation>Relación delante-atrás del transmisor (dB)</translation>
    </message>
    <message>
      <source>Transmitter height above ground (m)</source>
      <translation>Altura del transmisor sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Transmitter height counts from</source>
      <translation>Referencia de la altura del transmisor</translation>
    </message>
    <message>
      <source>Transmitter horizontal beamwidth (degrees)</source>
      <translation>Ancho de haz horizontal del transmisor (grados)</translation>
    </message>
    <message>
      <source>Transmitter mechanical downtilt (degrees)</source>
      <translation>Inclinación mecánica del transmisor hacia abajo (grados)</translation>
    </message>
    <message>
      <source>Transmitter name</source>
      <translation>Nombre del transmisor</translation>
    </message>
    <message>
      <source>Transmitter power</source>
      <translation>Potencia del transmisor</translation>
    </message>
    <message>
      <source>Transmitter power (W)</source>
      <translation>Potencia del transmisor (W)</translation>
    </message>
    <message>
      <source>Transmitter power (dBm)</source>
      <translation>Potencia del transmisor (dBm)</translation>
    </message>
    <message>
      <source>Transmitter vertical beamwidth (degrees)</source>
      <translation>Ancho de haz vertical del transmisor (grados)</translation>
    </message>
    <message>
      <source>Transmitter's distance to the coast (km)</source>
      <translation>Distancia del transmisor a la costa (km)</translation>
    </message>
    <message>
      <source>Transmitters</source>
      <translation>Transmisores</translation>
    </message>
    <message>
      <source>Trees</source>
      <translation>Árboles</translation>
    </message>
    <message>
      <source>Trees and buildings are left out of the loss, unless the elevation data holds them.</source>
      <translation>Los árboles y los edificios no se incluyen en la pérdida, salvo que estén en los datos de elevación.</translation>
    </message>
    <message>
      <source>Trees and buildings are left out of the loss.</source>
      <translation>Los árboles y los edificios no se incluyen en la pérdida.</translation>
    </message>
    <message>
      <source>Trees and buildings are not mapped, and count only as a typical loss.</source>
      <translation>Los árboles y los edificios no están cartografiados, y solo cuentan como una pérdida típica.</translation>
    </message>
    <message>
      <source>Trees and buildings count only as far as the run's inputs describe them.</source>
      <translation>Los árboles y los edificios solo cuentan en la medida en que los describen las entradas de la ejecución.</translation>
    </message>
    <message>
      <source>Trees of this height stand on all land that no raster describes. With a land cover, it is the height of its classes of trees.</source>
      <translation>Se suponen árboles de esta altura en toda la tierra que ningún ráster describe. Con una cobertura del suelo, es la altura de sus clases de árboles.</translation>
    </message>
    <message>
      <source>Trees, buildings and sea</source>
      <translation>Árboles, edificios y mar</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Acimut verdadero</translation>
    </message>
    <message>
      <source>Turn on the plugin Processing, under Manage and Install Plugins.</source>
      <translation>Active el complemento Processing en «Administrar e instalar complementos».</translation>
    </message>
    <message>
      <source>Turns a result raster into polygons at thresholds, with their true areas. It also gives the share of each zone, and of its people or addresses, that is covered.</source>
      <translation>Convierte un ráster de resultado en polígonos según umbrales, con sus superficies reales. Da también la parte cubierta de cada zona, y de sus habitantes o direcciones.</translation>
    </message>
    <message>
      <source>Turns a table of sites into a clean point layer. It reads CSV, workbooks, KML, GPX, GIS formats, and the files of SPLAT! and Radio Mobile, and converts their units. A bad row is kept without a point, with the cause in the field warnings.</source>
      <translation>Convierte una tabla de emplazamientos en una capa de puntos limpia. Lee CSV, libros de hojas de cálculo, KML, GPX, formatos SIG y los archivos de SPLAT! y Radio Mobile, y convierte sus unidades. Una fila errónea se conserva sin punto, con la causa en el campo warnings.</translation>
    </message>
    <message>
      <source>Type a number and its unit.</source>
      <translation>Escriba un número y su unidad.</translation>
    </message>
    <message>
      <source>Typical values of a service, for the options that you leave unset. Your own values and the sites' columns win. The log lists what it set.</source>
      <translation>Valores típicos de un servicio, para las opciones que deje sin definir. Sus propios valores y las columnas de los emplazamientos prevalecen. El registro indica lo que se ha establecido.</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation>Unidad de las alturas del MDE</translation>
    </message>
    <message>
      <source>Unit of the DSM's heights</source>
      <translation>Unidad de las alturas del MDS</translation>
    </message>
    <message>
      <source>Unit of the clutter heights</source>
      <translation>Unidad de las alturas del clutter</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Units of charts and reports</source>
      <translation>Unidades de gráficos e informes</translation>
    </message>
    <message>
      <source>Unless set, Hata takes urban, and P.1546 goes by the clutter at the receiver.</source>
      <translation>Si no se indica, Hata toma urbano, y P.1546 se guía por el clutter en el receptor.</translation>
    </message>
    <message>
      <source>Unless set, it follows from the bandwidth and the noise figure.</source>
      <translation>Si no se indica, se deduce del ancho de banda y del factor de ruido.</translation>
    </message>
    <message>
      <source>Unless set, it is 2°, or a sixtieth of the radius if that is less. It is rounded so that whole cells reach from pole to pole.</source>
      <translation>Si no se indica, es 2°, o la sesentava parte del radio si es menor. Se redondea para que quepa un número entero de celdas de polo a polo.</translation>
    </message>
    <message>
      <source>Unless set, it is measured along each path.</source>
      <translation>Si no se indica, se mide a lo largo de cada trayecto.</translation>
    </message>
    <message>
      <source>Unless set, it is name.</source>
      <translation>Si no se indica, es name.</translation>
    </message>
    <message>
      <source>Unless set, it is that of ITU-R P.530 for the path's length.</source>
      <translation>Si no se indica, es el de UIT-R P.530 para la longitud del trayecto.</translation>
    </message>
    <message>
      <source>Unless set, the antenna faces the other end; a map's transmitter faces north.</source>
      <translation>Si no se indica, la antena apunta al otro extremo; el transmisor de un mapa apunta al norte.</translation>
    </message>
    <message>
      <source>Unless set, the map covers the world.</source>
      <translation>Si no se indica, el mapa abarca todo el mundo.</translation>
    </message>
    <message>
      <source>Unless set, the output lies on the cells of the first DEM. It always has that DEM's CRS.</source>
      <translation>Si no se indica, la salida coincide con las celdas del primer MDE. Siempre tiene el SRC de ese MDE.</translation>
    </message>
    <message>
      <source>Unless set, they are left out.</source>
      <translation>Si no se indica, se omiten.</translation>
    </message>
    <message>
      <source>Uplink margin</source>
      <translation>Margen del enlace ascendente</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbano</translation>
    </message>
    <message>
      <source>VSWR</source>
      <translation>ROE</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <source>Vertical</source>
      <translation>Vertical</translation>
    </message>
    <message>
      <source>Vertical beamwidth (degrees)</source>
      <translation>Ancho de haz vertical (grados)</translation>
    </message>
    <message>
      <source>Vertical, from the side, at {peak_azimuth_deg:g}° azimuth</source>
      <translation>Vertical, de lado, a {peak_azimuth_deg:g}° de acimut</translation>
    </message>
    <message>
      <source>Visible, Fresnel zone obstructed</source>
      <translation>Visible, zona de Fresnel obstruida</translation>
    </message>
    <message>
      <source>Visible, but the Fresnel zone is only {share:.0%} free.</source>
      <translation>Visible, pero la zona de Fresnel solo está libre en un {share:.0%}.</translation>
    </message>
    <message>
      <source>WISP sector, 5.8 GHz</source>
      <translation>Sector WISP, 5.8 GHz</translation>
    </message>
    <message>
      <source>Wanted transmitter</source>
      <translation>Transmisor deseado</translation>
    </message>
    <message>
      <source>Warm sea</source>
      <translation>Mar cálido</translation>
    </message>
    <message>
      <source>Warning: {warning}.</source>
      <translation>Advertencia: {warning}.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Agua</translation>
    </message>
    <message>
      <source>Water vapour density (g/m³)</source>
      <translation>Densidad de vapor de agua (g/m³)</translation>
    </message>
    <message>
      <source>Wetland</source>
      <translation>Humedal</translation>
    </message>
    <message>
      <source>What a path must have.</source>
      <translation>Lo que debe cumplir un trayecto.</translation>
    </message>
    <message>
      <source>What its cells hold.</source>
      <translation>Lo que contienen sus celdas.</translation>
    </message>
    <message>
      <source>What servers are ranked by, and the unit of THRESHOLD.</source>
      <translation>Aquello por lo que se ordenan los servidores, y la unidad de THRESHOLD.</translation>
    </message>
    <message>
      <source>What the cells hold. Path loss is the basic transmission loss, and needs no power.</source>
      <translation>Lo que contienen las celdas. La pérdida de trayecto es la pérdida básica de transmisión, y no necesita potencia.</translation>
    </message>
    <message>
      <source>What the chart shows. The table holds both.</source>
      <translation>Lo que muestra el gráfico. La tabla contiene ambas.</translation>
    </message>
    <message>
      <source>What the field of the transmitter's power holds</source>
      <translation>Contenido del campo de la potencia del transmisor</translation>
    </message>
    <message>
      <source>What the heights count from.</source>
      <translation>Desde dónde se miden las alturas.</translation>
    </message>
    <message>
      <source>What the numbers in LAND_COVER mean.</source>
      <translation>Qué significan los números de LAND_COVER.</translation>
    </message>
    <message>
      <source>What the presets set</source>
      <translation>Lo que establecen los preajustes</translation>
    </message>
    <message>
      <source>What the whole path runs over. GROUND says what kind of land.</source>
      <translation>Sobre qué discurre todo el trayecto. GROUND indica el tipo de suelo.</translation>
    </message>
    <message>
      <source>What to do where the DEM has no data.</source>
      <translation>Qué hacer donde el MDE no tiene datos.</translation>
    </message>
    <message>
      <source>Where an antenna's far field starts, in metres: at 2D²/λ, and no nearer than 3λ.</source>
      <translation>Dónde empieza el campo lejano de una antena, en metros: a 2D²/λ, y no antes de 3λ.</translation>
    </message>
    <message>
      <source>Where no power is given, the received level is not worked out.</source>
      <translation>Donde no se indica potencia, no se calcula el nivel recibido.</translation>
    </message>
    <message>
      <source>Where no sensitivity is given, the fade margin is not worked out.</source>
      <translation>Donde no se indica sensibilidad, no se calcula el margen de desvanecimiento.</translation>
    </message>
    <message>
      <source>Where the curves end.</source>
      <translation>Dónde terminan las curvas.</translation>
    </message>
    <message>
      <source>Where the curves start.</source>
      <translation>Dónde empiezan las curvas.</translation>
    </message>
    <message>
      <source>Where the paths start, eastward. It bears on the ducting of p1812 and p452, and on the climate of p2001.</source>
      <translation>Dónde empiezan los trayectos, hacia el este. Influye en la propagación por conductos de p1812 y p452, y en el clima de p2001.</translation>
    </message>
    <message>
      <source>Where the paths start, for the climate of p2001.</source>
      <translation>Dónde empiezan los trayectos, para el clima de p2001.</translation>
    </message>
    <message>
      <source>Which transmitters are linked to which receivers.</source>
      <translation>Qué transmisores se enlazan con qué receptores.</translation>
    </message>
    <message>
      <source>Wi-Fi bridge, 5.8 GHz</source>
      <translation>Puente Wi-Fi, 5.8 GHz</translation>
    </message>
    <message>
      <source>Width of a location's area (m)</source>
      <translation>Anchura del área de una ubicación (m)</translation>
    </message>
    <message>
      <source>With its minutes and seconds, it is {cell!r}.</source>
      <translation>Con sus minutos y segundos, es {cell!r}.</translation>
    </message>
    <message>
      <source>With profile points {step_m:g} m apart, narrower buildings and trees can fall between them, and paths may look clearer than they are. Set STEP_M to {better_m:g}.</source>
      <translation>Con puntos del perfil separados {step_m:g} m, los edificios y árboles más estrechos pueden quedar entre ellos, y los trayectos pueden parecer más despejados de lo que están. Ponga STEP_M en {better_m:g}.</translation>
    </message>
    <message>
      <source>With the noise, it gives the sensitivity of receivers that state none.</source>
      <translation>Junto con el ruido, da la sensibilidad de los receptores que no indican ninguna.</translation>
    </message>
    <message>
      <source>With these inputs, the study gives no {name}.</source>
      <translation>Con estas entradas, el estudio no produce {name}.</translation>
    </message>
    <message>
      <source>With {name}, for {count:,} {count:measurement|measurements}, {warning}.</source>
      <translation>Con {name}, en {count:,} {count:medida|medidas}, {warning}.</translation>
    </message>
    <message>
      <source>With {name}, {count:,} {count:measurement has|measurements have} no prediction. {failures}</source>
      <translation>Con {name}, {count:,} {count:medida no tiene|medidas no tienen} predicción. {failures}</translation>
    </message>
    <message>
      <source>Without RX_POLARIZATION, the polarizations match.</source>
      <translation>Sin RX_POLARIZATION, las polarizaciones coinciden.</translation>
    </message>
    <message>
      <source>Without TRANSMITTERS, there are no sites to choose from.</source>
      <translation>Sin TRANSMITTERS, no hay emplazamientos entre los que elegir.</translation>
    </message>
    <message>
      <source>Without it there is no verdict.</source>
      <translation>Sin él no hay veredicto.</translation>
    </message>
    <message>
      <source>Without them, candidates are chosen by area.</source>
      <translation>Sin ellos, los candidatos se eligen por superficie.</translation>
    </message>
    <message>
      <source>Works out the wanted signal, the noise and the interference at receivers, names the worst interferer, and tests a ratio against a threshold.</source>
      <translation>Calcula la señal deseada, el ruido y la interferencia en los receptores, identifica el peor interferente y compara una relación con un umbral.</translation>
    </message>
    <message>
      <source>Worst obstacle</source>
      <translation>Peor obstáculo</translation>
    </message>
    <message>
      <source>Worst obstacles</source>
      <translation>Peores obstáculos</translation>
    </message>
    <message>
      <source>Writes a PDF or a web page.</source>
      <translation>Crea un PDF o una página web.</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <source>Your own values</source>
      <translation>Sus propios valores</translation>
    </message>
    <message>
      <source>Your own values replace its {options}.</source>
      <translation>Sus propios valores sustituyen a los de {options}.</translation>
    </message>
    <message>
      <source>Your own values replace the .lrp file's {keys}.</source>
      <translation>Sus propios valores sustituyen a los de {keys} del archivo .lrp.</translation>
    </message>
    <message>
      <source>ZONES do not overlap INPUT. Check the CRS of each.</source>
      <translation>ZONES no se solapa con INPUT. Compruebe el SRC de ambos.</translation>
    </message>
    <message>
      <source>Zone shares</source>
      <translation>Porcentajes por zona</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>a dish over 0.63 wavelengths wide, with a gain above its first side lobe</source>
      <translation>una parábola de más de 0.63 longitudes de onda, con una ganancia superior a la de su primer lóbulo lateral</translation>
    </message>
    <message>
      <source>a frequency from 100 MHz to 86 GHz</source>
      <translation>una frecuencia de 100 MHz a 86 GHz</translation>
    </message>
    <message>
      <source>a frequency in MHz</source>
      <translation>una frecuencia en MHz</translation>
    </message>
    <message>
      <source>a horizon is steeper, nearer or farther than Longley-Rice was made for</source>
      <translation>un horizonte es más empinado, cercano o lejano de lo que prevé Longley-Rice</translation>
    </message>
    <message>
      <source>a layer cannot be called {name!r}</source>
      <translation>una capa no puede llamarse {name!r}</translation>
    </message>
    <message>
      <source>a location percentage</source>
      <translation>un porcentaje de ubicaciones</translation>
    </message>
    <message>
      <source>a long stretch at 0 m is taken as land, and the loss would differ if it is sea; say which it is with SEA or LAND_COVER, or with the zones of your own profile</source>
      <translation>un tramo largo a 0 m se toma como tierra, y la pérdida sería otra si es mar; indique qué es con SEA o LAND_COVER, o con las zonas de su propio perfil</translation>
    </message>
    <message>
      <source>a long stretch lies far below 0 m, and is taken as land; if it is the sea bed, give SEA or LAND_COVER, so that the water's surface counts</source>
      <translation>un tramo largo está muy por debajo de 0 m y se toma como tierra; si es el fondo marino, indique SEA o LAND_COVER para que cuente la superficie del agua</translation>
    </message>
    <message>
      <source>a refractivity</source>
      <translation>una refractividad</translation>
    </message>
    <message>
      <source>a time percentage</source>
      <translation>un porcentaje de tiempo</translation>
    </message>
    <message>
      <source>among {items}</source>
      <translation>de entre {items}</translation>
    </message>
    <message>
      <source>an HTML page came in its place, such as a network's login page</source>
      <translation>en su lugar llegó una página HTML, como la de inicio de sesión de una red</translation>
    </message>
    <message>
      <source>an antenna at sea is under 3 m, where P.1546 is not reliable</source>
      <translation>una antena en el mar está a menos de 3 m, donde P.1546 no es fiable</translation>
    </message>
    <message>
      <source>an antenna height in metres</source>
      <translation>una altura de antena en metros</translation>
    </message>
    <message>
      <source>an antenna is over 8,000 m above sea level, where P.2001 is not reliable</source>
      <translation>una antena está a más de 8000 m sobre el nivel del mar, donde P.2001 no es fiable</translation>
    </message>
    <message>
      <source>an effective height is over the {highest_m:,} m of smooth-earth</source>
      <translation>una altura efectiva supera los {highest_m:,} m de smooth-earth</translation>
    </message>
    <message>
      <source>and</source>
      <translation>y</translation>
    </message>
    <message>
      <source>another file came in its place, or a damaged one</source>
      <translation>en su lugar llegó otro archivo, o uno dañado</translation>
    </message>
    <message>
      <source>another part of the file came than was asked for</source>
      <translation>llegó una parte del archivo distinta de la pedida</translation>
    </message>
    <message>
      <source>another program changed it in the meantime</source>
      <translation>otro programa lo modificó entretanto</translation>
    </message>
    <message>
      <source>another program, such as QGIS, has it open. Close it there</source>
      <translation>otro programa, como QGIS, tiene abierto el archivo. Ciérrelo allí</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>según lo indicado</translation>
    </message>
    <message>
      <source>at longitude {lon:.6f}, latitude {lat:.6f} is on a void of the DEM. Move it, fill the void, or set VOIDS to sea if it is at sea.</source>
      <translation>en longitud {lon:.6f}, latitud {lat:.6f} está en un hueco del MDE. Muévalo, rellene el hueco, o ponga VOIDS en sea si está en el mar.</translation>
    </message>
    <message>
      <source>at longitude {lon:.6f}, latitude {lat:.6f} is outside the DEM. Check its coordinates and their CRS, or add a DEM that covers it.</source>
      <translation>en longitud {lon:.6f}, latitud {lat:.6f} está fuera del MDE. Compruebe sus coordenadas y su SRC, o añada un MDE que lo cubra.</translation>
    </message>
    <message>
      <source>at {reflection_m}</source>
      <translation>a {reflection_m}</translation>
    </message>
    <message>
      <source>because it has its own absorption by gases</source>
      <translation>porque tiene su propia absorción por gases</translation>
    </message>
    <message>
      <source>below {level}</source>
      <translation>menos de {level}</translation>
    </message>
    <message>
      <source>beside LOCATION_SIGMA_DB</source>
      <translation>junto con LOCATION_SIGMA_DB</translation>
    </message>
    <message>
      <source>better than {percent:.5f} %</source>
      <translation>mejor que {percent:.5f} %</translation>
    </message>
    <message>
      <source>blocked</source>
      <translation>bloqueada</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>despejada</translation>
    </message>
    <message>
      <source>clutter_m is negative. Give heights above the ground.</source>
      <translation>clutter_m es negativo. Indique alturas sobre el suelo.</translation>
    </message>
    <message>
      <source>diffraction</source>
      <translation>difracción</translation>
    </message>
    <message>
      <source>distance_m must rise from point to point, over at least {shortest_path_m:g} m.</source>
      <translation>distance_m debe crecer de un punto a otro, a lo largo de al menos {shortest_path_m:g} m.</translation>
    </message>
    <message>
      <source>does not say which transmitter it is of. Fill in the column tx_name.</source>
      <translation>no indica a qué transmisor corresponde. Rellene la columna tx_name.</translation>
    </message>
    <message>
      <source>downloaded as needed</source>
      <translation>se descarga según haga falta</translation>
    </message>
    <message>
      <source>downloaded for {count} of 12 months</source>
      <translation>descargados para {count} de 12 meses</translation>
    </message>
    <message>
      <source>ducting</source>
      <translation>conductos</translation>
    </message>
    <message>
      <source>e.i.r.p.</source>
      <translation>p.i.r.e.</translation>
    </message>
    <message>
      <source>e.r.p.</source>
      <translation>p.r.a.</translation>
    </message>
    <message>
      <source>empirical</source>
      <translation>empírica</translation>
    </message>
    <message>
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>no cumple</translation>
    </message>
    <message>
      <source>feature {number}</source>
      <translation>objeto {number}</translation>
    </message>
    <message>
      <source>feature {n}</source>
      <translation>objeto {n}</translation>
    </message>
    <message>
      <source>for outages from multipath</source>
      <translation>para las interrupciones por multitrayecto</translation>
    </message>
    <message>
      <source>for outages from rain</source>
      <translation>para las interrupciones por lluvia</translation>
    </message>
    <message>
      <source>for sky wave</source>
      <translation>para la onda ionosférica</translation>
    </message>
    <message>
      <source>for the model p1546</source>
      <translation>para el modelo p1546</translation>
    </message>
    <message>
      <source>for the model p2001</source>
      <translation>para el modelo p2001</translation>
    </message>
    <message>
      <source>for the option ITU_MAPS</source>
      <translation>para la opción ITU_MAPS</translation>
    </message>
    <message>
      <source>free space</source>
      <translation>espacio libre</translation>
    </message>
    <message>
      <source>free space, {f_mhz:g} MHz</source>
      <translation>espacio libre, {f_mhz:g} MHz</translation>
    </message>
    <message>
      <source>from {least:,.10g} to {most:,.10g}</source>
      <translation>de {least:,.10g} a {most:,.10g}</translation>
    </message>
    <message>
      <source>function {name}</source>
      <translation>función {name}</translation>
    </message>
    <message>
      <source>given</source>
      <translation>indicado</translation>
    </message>
    <message>
      <source>ground-wave</source>
      <translation>onda de superficie</translation>
    </message>
    <message>
      <source>has a negative height, {what} {value:g} from the column {column!r}.</source>
      <translation>tiene una altura negativa, {what} {value:g} de la columna {column!r}.</translation>
    </message>
    <message>
      <source>has an antenna that cannot be used. {error}</source>
      <translation>tiene una antena que no se puede usar. {error}</translation>
    </message>
    <message>
      <source>has columns that disagree: {values!r} and {name!r}. Keep one of them.</source>
      <translation>tiene columnas que se contradicen: {values!r} y {name!r}. Deje solo una.</translation>
    </message>
    <message>
      <source>has coordinates that cannot be read. Write longitude,latitude,altitude.</source>
      <translation>tiene coordenadas que no se pueden leer. Escriba longitud,latitud,altitud.</translation>
    </message>
    <message>
      <source>has its height above the surface, but there is none. Set DSM, FOOTPRINTS or CLUTTER_HEIGHTS, or give its height above the ground.</source>
      <translation>tiene su altura sobre la superficie, pero no hay superficie. Indique DSM, FOOTPRINTS o CLUTTER_HEIGHTS, o indique su altura sobre el suelo.</translation>
    </message>
    <message>
      <source>has no bandwidth, so its channel is unknown. Fill in the column bandwidth_mhz, or set BANDWIDTH_MHZ.</source>
      <translation>no tiene ancho de banda, así que se desconoce su canal. Rellene la columna bandwidth_mhz, o indique BANDWIDTH_MHZ.</translation>
    </message>
    <message>
      <source>has no frequency. Fill in the column freq_mhz, or set FREQ_MHZ.</source>
      <translation>no tiene frecuencia. Rellene la columna freq_mhz, o indique FREQ_MHZ.</translation>
    </message>
    <message>
      <source>has no measurement. Fill in field_dbuvm, rx_power_dbm or path_loss_db.</source>
      <translation>no tiene medida. Rellene field_dbuvm, rx_power_dbm o path_loss_db.</translation>
    </message>
    <message>
      <source>has no point. Give it a point geometry.</source>
      <translation>no tiene punto. Dele una geometría de punto.</translation>
    </message>
    <message>
      <source>has no position. Fill in {pair}.</source>
      <translation>no tiene posición. Rellene {pair}.</translation>
    </message>
    <message>
      <source>has no power. Fill in a column such as power_w or erp_kw, or set an option such as POWER_W.</source>
      <translation>no tiene potencia. Rellene una columna como power_w o erp_kw, o indique una opción como POWER_W.</translation>
    </message>
    <message>
      <source>has no sensitivity, which OUTPUT_UPLINK needs. Fill in the column sensitivity_dbm, or set RX_SENSITIVITY_DBM.</source>
      <translation>no tiene sensibilidad, que OUTPUT_UPLINK necesita. Rellene la columna sensitivity_dbm, o indique RX_SENSITIVITY_DBM.</translation>
    </message>
    <message>
      <source>has no sensitivity. Set RX_SENSITIVITY_DBM, or else BANDWIDTH_MHZ, RX_NOISE_FIGURE_DB and REQUIRED_SNR_DB.</source>
      <translation>no tiene sensibilidad. Indique RX_SENSITIVITY_DBM, o bien BANDWIDTH_MHZ, RX_NOISE_FIGURE_DB y REQUIRED_SNR_DB.</translation>
    </message>
    <message>
      <source>has powers that disagree: as e.i.r.p., {each}. Keep one of them.</source>
      <translation>tiene potencias que se contradicen: como p.i.r.e., {each}. Deje solo una.</translation>
    </message>
    <message>
      <source>has {cell!r} in the column {name!r}. {cause}</source>
      <translation>tiene {cell!r} en la columna {name!r}. {cause}</translation>
    </message>
    <message>
      <source>has {count} cells under {count2} {count2:heading|headings}. Put quotation marks around cells that hold {delimiter!r}.</source>
      <translation>tiene {count} celdas bajo {count2} {count2:encabezado|encabezados}. Ponga entre comillas las celdas que contengan {delimiter!r}.</translation>
    </message>
    <message>
      <source>has {name} {cause}</source>
      <translation>tiene {name} = {cause}</translation>
    </message>
    <message>
      <source>has {text!r} in the column {column!r}. Give ground or surface.</source>
      <translation>tiene {text!r} en la columna {column!r}. Indique ground o surface.</translation>
    </message>
    <message>
      <source>has {text!r} in the column {column!r}. Give one of {items}. If 0 is horizontal and 1 vertical, set {key} to polarization_splat={column}.</source>
      <translation>tiene {text!r} en la columna {column!r}. Indique uno de {items}. Si 0 es horizontal y 1 vertical, ponga {key} en polarization_splat={column}.</translation>
    </message>
    <message>
      <source>has {what} {value:g} from the column {column!r}.</source>
      <translation>tiene {what} = {value:g} de la columna {column!r}.</translation>
    </message>
    <message>
      <source>horizontal</source>
      <translation>horizontal</translation>
    </message>
    <message>
      <source>how fast the distance grows, in m/s</source>
      <translation>la rapidez con que crece la distancia, en m/s</translation>
    </message>
    <message>
      <source>in Terminal, with the Python inside QGIS.app</source>
      <translation>en Terminal, con el Python de QGIS.app</translation>
    </message>
    <message>
      <source>in a terminal</source>
      <translation>en un terminal</translation>
    </message>
    <message>
      <source>in its loss, beside ITU_MAPS</source>
      <translation>en su pérdida, junto con ITU_MAPS</translation>
    </message>
    <message>
      <source>in the OSGeo4W Shell</source>
      <translation>en OSGeo4W Shell</translation>
    </message>
    <message>
      <source>in the package itur</source>
      <translation>en el paquete itur</translation>
    </message>
    <message>
      <source>in {stated}</source>
      <translation>en {stated}</translation>
    </message>
    <message>
      <source>incomplete, without {files}</source>
      <translation>datos incompletos, sin {files}</translation>
    </message>
    <message>
      <source>index {label}</source>
      <translation>índice {label}</translation>
    </message>
    <message>
      <source>is the name of no site. Check its spelling.</source>
      <translation>no es el nombre de ningún emplazamiento. Compruebe cómo está escrito.</translation>
    </message>
    <message>
      <source>is the name of {count} sites. Make them differ.</source>
      <translation>es el nombre de {count} emplazamientos. Use nombres distintos.</translation>
    </message>
    <message>
      <source>is unknown, as none is within INTERFERENCE_RADIUS_KM. Name one in the column wanted.</source>
      <translation>es desconocido, pues no hay ninguno dentro de INTERFERENCE_RADIUS_KM. Indique uno en la columna wanted.</translation>
    </message>
    <message>
      <source>is {amsl_m:g} m above sea level, but the DEM has the ground at {ground_m:.1f} m. Check its position and its unit, or give its height above ground.</source>
      <translation>está a {amsl_m:g} m sobre el nivel del mar, pero el MDE sitúa el suelo a {ground_m:.1f} m. Compruebe su posición y su unidad, o indique su altura sobre el suelo.</translation>
    </message>
    <message>
      <source>it belongs to another user</source>
      <translation>pertenece a otro usuario</translation>
    </message>
    <message>
      <source>it declares entities</source>
      <translation>declara entidades</translation>
    </message>
    <message>
      <source>it gives {name} twice</source>
      <translation>indica {name} dos veces</translation>
    </message>
    <message>
      <source>it has another size or place than the published tile</source>
      <translation>su tamaño o su posición no son los de la tesela publicada</translation>
    </message>
    <message>
      <source>it holds no options</source>
      <translation>no contiene opciones</translation>
    </message>
    <message>
      <source>it is a folder or a device</source>
      <translation>es una carpeta o un dispositivo</translation>
    </message>
    <message>
      <source>it is a view, or otherwise not a plain table</source>
      <translation>es una vista u otra cosa que no es una tabla simple</translation>
    </message>
    <message>
      <source>it is also an input</source>
      <translation>es también una entrada</translation>
    </message>
    <message>
      <source>it is also an input. To add a layer, append |layername=NAME</source>
      <translation>es también una entrada. Para añadir una capa, agregue |layername=NOMBRE al final</translation>
    </message>
    <message>
      <source>it is also another output</source>
      <translation>es también otra salida</translation>
    </message>
    <message>
      <source>it is larger than {size_mb:.0f} MB</source>
      <translation>ocupa más de {size_mb:.0f} MB</translation>
    </message>
    <message>
      <source>it is not a GeoPackage</source>
      <translation>no es un GeoPackage</translation>
    </message>
    <message>
      <source>it is not a list of tiles</source>
      <translation>no es una lista de teselas</translation>
    </message>
    <message>
      <source>it is not a tiled GeoTIFF</source>
      <translation>no es un GeoTIFF en teselas</translation>
    </message>
    <message>
      <source>it is over {max_bytes:,} bytes</source>
      <translation>supera los {max_bytes:,} bytes</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <source>it is truncated</source>
      <translation>está truncado</translation>
    </message>
    <message>
      <source>it timed out after {seconds:g} s without an answer</source>
      <translation>se agotó el tiempo de espera tras {seconds:g} s sin respuesta</translation>
    </message>
    <message>
      <source>it would lose the layers {items}</source>
      <translation>perdería las capas {items}</translation>
    </message>
    <message>
      <source>its data is damaged</source>
      <translation>sus datos están dañados</translation>
    </message>
    <message>
      <source>its elements are nested too deeply</source>
      <translation>sus elementos están anidados a demasiada profundidad</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>su carpeta no existe</translation>
    </message>
    <message>
      <source>its format holds {most:,} fields, not {n:,}</source>
      <translation>su formato admite {most:,} campos, no {n:,}</translation>
    </message>
    <message>
      <source>its format holds {most:,} rows, not {n:,}</source>
      <translation>su formato admite {most:,} filas, no {n:,}</translation>
    </message>
    <message>
      <source>its horizontal cut has no gains for {length_deg:g}° clockwise from {start_deg:g}°</source>
      <translation>a su corte horizontal le faltan las ganancias en {length_deg:g}° en sentido horario desde {start_deg:g}°</translation>
    </message>
    <message>
      <source>its schema does not exist, or you may not create tables in it</source>
      <translation>su esquema no existe, o no tiene usted permiso para crear tablas en él</translation>
    </message>
    <message>
      <source>its vertical cut lacks the gains on one side of the horizon</source>
      <translation>a su corte vertical le faltan las ganancias a un lado del horizonte</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>Factor k</translation>
    </message>
    <message>
      <source>left-circular</source>
      <translation>circular levógira</translation>
    </message>
    <message>
      <source>less than {minutes:,.1f} minutes</source>
      <translation>menos de {minutes:,.1f} minutos</translation>
    </message>
    <message>
      <source>less than {percent:.5f} %</source>
      <translation>menos del {percent:.5f} %</translation>
    </message>
    <message>
      <source>lies at {x:.10g}, {y:.10g}, which is not on the Earth. {remedy}</source>
      <translation>está en {x:.10g}, {y:.10g}, que no es un lugar de la Tierra. {remedy}</translation>
    </message>
    <message>
      <source>likely in another unit</source>
      <translation>probablemente en otra unidad</translation>
    </message>
    <message>
      <source>line {n} is not valid</source>
      <translation>la línea {n} no es válida</translation>
    </message>
    <message>
      <source>line-of-sight</source>
      <translation>línea de vista</translation>
    </message>
    <message>
      <source>links</source>
      <translation>enlaces</translation>
    </message>
    <message>
      <source>links or more</source>
      <translation>enlaces o más</translation>
    </message>
    <message>
      <source>measurements</source>
      <translation>medidas</translation>
    </message>
    <message>
      <source>met</source>
      <translation>se cumplen</translation>
    </message>
    <message>
      <source>mixed polarization is taken as vertical</source>
      <translation>la polarización mixta se toma como vertical</translation>
    </message>
    <message>
      <source>name, latitude, west longitude, antenna height</source>
      <translation>nombre, latitud, longitud oeste, altura de antena</translation>
    </message>
    <message>
      <source>needed</source>
      <translation>necesaria</translation>
    </message>
    <message>
      <source>needs a fade margin</source>
      <translation>requiere un margen de desvanecimiento</translation>
    </message>
    <message>
      <source>needs a power</source>
      <translation>requiere una potencia</translation>
    </message>
    <message>
      <source>needs a power, a bandwidth and a noise figure</source>
      <translation>requiere potencia, ancho de banda y factor de ruido</translation>
    </message>
    <message>
      <source>needs a rain rate</source>
      <translation>requiere una intensidad de lluvia</translation>
    </message>
    <message>
      <source>needs a sensitivity</source>
      <translation>requiere una sensibilidad</translation>
    </message>
    <message>
      <source>needs the geoclimatic factor and dN75</source>
      <translation>requiere el factor geoclimático y dN75</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>no roof is known at the site, so the mast stands on the ground</source>
      <translation>no se conoce ningún tejado en el emplazamiento, así que el mástil se apoya en el suelo</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>none below {f_ghz:g} GHz</source>
      <translation>ninguna por debajo de {f_ghz:g} GHz</translation>
    </message>
    <message>
      <source>not found</source>
      <translation>no encontrada</translation>
    </message>
    <message>
      <source>numba is compiling, which takes some seconds. Later runs will not need this.</source>
      <translation>numba está compilando, lo que tarda unos segundos. Las siguientes ejecuciones no lo necesitarán.</translation>
    </message>
    <message>
      <source>only a GeoPackage takes |layername=</source>
      <translation>solo un GeoPackage admite |layername=</translation>
    </message>
    <message>
      <source>optional: for the ground-wave model, and to fit a calibration</source>
      <translation>opcional: para el modelo de onda de superficie y para ajustar una calibración</translation>
    </message>
    <message>
      <source>optional: makes maps faster</source>
      <translation>opcional: acelera los mapas</translation>
    </message>
    <message>
      <source>or</source>
      <translation>o</translation>
    </message>
    <message>
      <source>over {low}</source>
      <translation>más de {low}</translation>
    </message>
    <message>
      <source>pairs to measure</source>
      <translation>pares que medir</translation>
    </message>
    <message>
      <source>part of it was lost, most likely on a full disk</source>
      <translation>se perdió una parte, probablemente porque el disco está lleno</translation>
    </message>
    <message>
      <source>part of the path has no clutter data, and counts as open</source>
      <translation>parte del trayecto no tiene datos de clutter y cuenta como abierta</translation>
    </message>
    <message>
      <source>partial</source>
      <translation>parcial</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>cumple</translation>
    </message>
    <message>
      <source>permittivity, conductivity, refractivity, frequency, climate, polarization, situations, time</source>
      <translation>permitividad, conductividad, refractividad, frecuencia, clima, polarización, situaciones, tiempo</translation>
    </message>
    <message>
      <source>progress is {value!r}. Give True, False or a function.</source>
      <translation>progress es {value!r}. Indique True, False o una función.</translation>
    </message>
    <message>
      <source>raise both by {p530_raise_m}</source>
      <translation>elevar ambos {p530_raise_m}</translation>
    </message>
    <message>
      <source>receivers</source>
      <translation>receptores</translation>
    </message>
    <message>
      <source>right-circular</source>
      <translation>circular dextrógira</translation>
    </message>
    <message>
      <source>row {line}</source>
      <translation>fila {line}</translation>
    </message>
    <message>
      <source>row {n}</source>
      <translation>fila {n}</translation>
    </message>
    <message>
      <source>sites</source>
      <translation>emplazamientos</translation>
    </message>
    <message>
      <source>slant-minus</source>
      <translation>oblicua −45°</translation>
    </message>
    <message>
      <source>slant-plus</source>
      <translation>oblicua +45°</translation>
    </message>
    <message>
      <source>sporadic-e</source>
      <translation>E esporádica</translation>
    </message>
    <message>
      <source>that name belongs to a raster, a view or a table that is not a layer</source>
      <translation>ese nombre pertenece a un ráster, a una vista o a una tabla que no es una capa</translation>
    </message>
    <message>
      <source>the CRS {definition!r} is unknown or cannot be placed on the Earth</source>
      <translation>el SRC {definition!r} es desconocido o no se puede situar en la Tierra</translation>
    </message>
    <message>
      <source>the DEM has no data, so they have no result</source>
      <translation>el MDE no tiene datos, así que no tienen resultado</translation>
    </message>
    <message>
      <source>the DEM has no data, which is taken as sea at 0 m</source>
      <translation>el MDE no tiene datos, lo que se toma como mar a 0 m</translation>
    </message>
    <message>
      <source>the DEM's CRS bends too sharply for the quick profiles, so the run is slow</source>
      <translation>el SRC del MDE se curva demasiado para los perfiles rápidos, así que el cálculo es lento</translation>
    </message>
    <message>
      <source>the angle of each leg from the reflector's normal in degrees, which is half the angle between the legs</source>
      <translation>el ángulo de cada tramo con la normal del reflector en grados, que es la mitad del ángulo entre los tramos</translation>
    </message>
    <message>
      <source>the answer was HTTP {status} {text}</source>
      <translation>la respuesta fue HTTP {status} {text}</translation>
    </message>
    <message>
      <source>the antenna gain in dBi</source>
      <translation>la ganancia de la antena en dBi</translation>
    </message>
    <message>
      <source>the antenna gain over a half-wave dipole in dB</source>
      <translation>la ganancia de la antena respecto al dipolo de media onda en dB</translation>
    </message>
    <message>
      <source>the antenna is listed as directional but has no pattern, so it has its peak gain in all directions. Give a pattern file in the column antenna, or azimuth_deg and h_beamwidth_deg</source>
      <translation>la antena figura como direccional pero no tiene diagrama, así que tiene su ganancia máxima en todas las direcciones. Indique un archivo de diagrama en la columna antenna, o azimuth_deg y h_beamwidth_deg</translation>
    </message>
    <message>
      <source>the antenna lies under the roof or the tree tops at the site</source>
      <translation>la antena queda bajo el tejado o las copas de los árboles del emplazamiento</translation>
    </message>
    <message>
      <source>the antenna's height in metres</source>
      <translation>la altura de la antena en metros</translation>
    </message>
    <message>
      <source>the antennas are not {base_m} m and {mobile_m} m high, as Hata's were</source>
      <translation>las antenas no tienen de {base_m} m y de {mobile_m} m de altura, como las de Hata</translation>
    </message>
    <message>
      <source>the area of the reflector's face in m²</source>
      <translation>el área de la cara del reflector en m²</translation>
    </message>
    <message>
      <source>the availability leaves out multipath; set GEOCLIMATIC_LOG_K and DN75, or put P.530's maps in ITU_DATA</source>
      <translation>la disponibilidad no incluye el multitrayecto; indique GEOCLIMATIC_LOG_K y DN75, o ponga los mapas de P.530 en ITU_DATA</translation>
    </message>
    <message>
      <source>the availability leaves out rain; set RAIN_RATE_MM_H, or put P.837's map in ITU_DATA</source>
      <translation>la disponibilidad no incluye la lluvia; indique RAIN_RATE_MM_H, o ponga el mapa de P.837 en ITU_DATA</translation>
    </message>
    <message>
      <source>the availability treats the loss as the median, but TIME_PERCENT is not 50</source>
      <translation>la disponibilidad toma la pérdida como la mediana, pero TIME_PERCENT no es 50</translation>
    </message>
    <message>
      <source>the azimuth</source>
      <translation>el acimut</translation>
    </message>
    <message>
      <source>the basic transmission loss in dB</source>
      <translation>la pérdida básica de transmisión en dB</translation>
    </message>
    <message>
      <source>the beam of the pattern {name} is on the other side of the horizon than its electrical tilt says. Check the sense of its vertical angles</source>
      <translation>el haz del diagrama {name} está al otro lado del horizonte de lo que indica su inclinación eléctrica. Compruebe el sentido de sus ángulos verticales</translation>
    </message>
    <message>
      <source>the calibration is for another band, at {span} MHz, and may not hold</source>
      <translation>la calibración es para otra banda, de {span} MHz, y puede no ser válida</translation>
    </message>
    <message>
      <source>the calibration is for another region, around {lon:.3f}, {lat:.3f}, and may not hold</source>
      <translation>la calibración es para otra región, en torno a {lon:.3f}, {lat:.3f}, y puede no ser válida</translation>
    </message>
    <message>
      <source>the calibration is for receivers at another height, {span} m, and may not hold</source>
      <translation>la calibración es para receptores a otra altura, {span} m, y puede no ser válida</translation>
    </message>
    <message>
      <source>the calibration was fitted with another {keys}, and may not hold</source>
      <translation>la calibración se ajustó con otro valor de {keys}, y puede no ser válida</translation>
    </message>
    <message>
      <source>the clutter of the land cover beside the antennas</source>
      <translation>los obstáculos de la cobertura del suelo junto a las antenas</translation>
    </message>
    <message>
      <source>the connection was cut</source>
      <translation>se cortó la conexión</translation>
    </message>
    <message>
      <source>the connection was lost</source>
      <translation>se perdió la conexión</translation>
    </message>
    <message>
      <source>the cross-polar discrimination off an antenna's axis</source>
      <translation>la discriminación por polarización cruzada fuera del eje de una antena</translation>
    </message>
    <message>
      <source>the default air is that of sea level, and adds over 1 dB of gases at about {altitude_m:,} m; set {values}</source>
      <translation>el aire predeterminado es el del nivel del mar y añade más de 1 dB de gases a unos {altitude_m:,} m; establezca {values}</translation>
    </message>
    <message>
      <source>the definition of the model p530-p526</source>
      <translation>la definición del modelo p530-p526</translation>
    </message>
    <message>
      <source>the dish or aperture size</source>
      <translation>el tamaño de la parábola o abertura</translation>
    </message>
    <message>
      <source>the disk is full ({error})</source>
      <translation>el disco está lleno ({error})</translation>
    </message>
    <message>
      <source>the disk is full ({size:,.0f} MB must be free)</source>
      <translation>el disco está lleno (debe haber {size:,.0f} MB libres)</translation>
    </message>
    <message>
      <source>the disk may be full ({error})</source>
      <translation>el disco puede estar lleno ({error})</translation>
    </message>
    <message>
      <source>the distance from one end in metres</source>
      <translation>la distancia a un extremo en metros</translation>
    </message>
    <message>
      <source>the distance from the other end in metres</source>
      <translation>la distancia al otro extremo en metros</translation>
    </message>
    <message>
      <source>the distance in metres</source>
      <translation>la distancia en metros</translation>
    </message>
    <message>
      <source>the e.i.r.p. in dBW</source>
      <translation>la p.i.r.e. en dBW</translation>
    </message>
    <message>
      <source>the e.r.p. in dBW</source>
      <translation>la p.r.a. en dBW</translation>
    </message>
    <message>
      <source>the effective Earth radius over 6371 km</source>
      <translation>el radio efectivo de la Tierra dividido por 6371 km</translation>
    </message>
    <message>
      <source>the effective height is over P.1546's 3,000 m, and is taken as that</source>
      <translation>la altura efectiva supera los 3000 m de P.1546, y se limita a ese valor</translation>
    </message>
    <message>
      <source>the electrical downtilt</source>
      <translation>la inclinación eléctrica hacia abajo</translation>
    </message>
    <message>
      <source>the field strength in V/m</source>
      <translation>la intensidad de campo en V/m</translation>
    </message>
    <message>
      <source>the field strength in dB(µV/m)</source>
      <translation>la intensidad de campo en dB(µV/m)</translation>
    </message>
    <message>
      <source>the file has {size:,} of its {needed:,} bytes</source>
      <translation>el archivo tiene {size:,} de sus {needed:,} bytes</translation>
    </message>
    <message>
      <source>the frequency in MHz</source>
      <translation>la frecuencia en MHz</translation>
    </message>
    <message>
      <source>the frequency is outside {least:,} to {most:,} MHz, so the building entry loss is that at the limit</source>
      <translation>la frecuencia está fuera de {least:,} a {most:,} MHz, así que la pérdida de penetración es la del límite</translation>
    </message>
    <message>
      <source>the frequency is outside {least:,} to {most:,} MHz, so the clutter loss is that at the limit</source>
      <translation>la frecuencia está fuera de {least:,} a {most:,} MHz, así que la pérdida por clutter es la del límite</translation>
    </message>
    <message>
      <source>the front-to-back ratio</source>
      <translation>la relación delante-atrás</translation>
    </message>
    <message>
      <source>the gain</source>
      <translation>la ganancia</translation>
    </message>
    <message>
      <source>the gain of a dish off its axis</source>
      <translation>la ganancia de una parábola fuera de su eje</translation>
    </message>
    <message>
      <source>the gain of the dish that faces the first leg, in dBi</source>
      <translation>la ganancia de la parábola que apunta al primer tramo, en dBi</translation>
    </message>
    <message>
      <source>the gain of the dish that faces the second leg, in dBi</source>
      <translation>la ganancia de la parábola que apunta al segundo tramo, en dBi</translation>
    </message>
    <message>
      <source>the gain of the first stage in dB</source>
      <translation>la ganancia de la primera etapa en dB</translation>
    </message>
    <message>
      <source>the ground conducts too well for Longley-Rice's diffraction over so sharp a horizon</source>
      <translation>el suelo conduce demasiado para la difracción de Longley-Rice sobre un horizonte tan agudo</translation>
    </message>
    <message>
      <source>the ground is above the receivers, so they have no result</source>
      <translation>el suelo está por encima de los receptores, así que no tienen resultado</translation>
    </message>
    <message>
      <source>the ground is so high that its refractivity is below Longley-Rice's 250</source>
      <translation>el terreno es tan alto que su refractividad es inferior a los 250 de Longley-Rice</translation>
    </message>
    <message>
      <source>the horizontal beamwidth</source>
      <translation>el ancho de haz horizontal</translation>
    </message>
    <message>
      <source>the largest dimension of the antenna or reflector in metres</source>
      <translation>la mayor dimensión de la antena o del reflector en metros</translation>
    </message>
    <message>
      <source>the layer {name}</source>
      <translation>la capa {name}</translation>
    </message>
    <message>
      <source>the loss is overstated by over {far_off_db:g} dB, as P.526 leaves out troposcatter; the model p530-p526 has it</source>
      <translation>la pérdida está sobrestimada en más de {far_off_db:g} dB, pues P.526 omite la dispersión troposférica; el modelo p530-p526 la incluye</translation>
    </message>
    <message>
      <source>the loss is under 20 dB, where P.2001 is not reliable</source>
      <translation>la pérdida es inferior a 20 dB, donde P.2001 no es fiable</translation>
    </message>
    <message>
      <source>the loss of the feeder between the dishes in dB</source>
      <translation>la pérdida del alimentador entre las parábolas en dB</translation>
    </message>
    <message>
      <source>the magnetic field in dB(µA/m)</source>
      <translation>el campo magnético en dB(µA/m)</translation>
    </message>
    <message>
      <source>the mechanical downtilt</source>
      <translation>la inclinación mecánica hacia abajo</translation>
    </message>
    <message>
      <source>the noise bandwidth in Hz</source>
      <translation>el ancho de banda de ruido en Hz</translation>
    </message>
    <message>
      <source>the noise figure in dB</source>
      <translation>el factor de ruido en dB</translation>
    </message>
    <message>
      <source>the noise figure of all later stages in dB</source>
      <translation>el factor de ruido de todas las etapas siguientes en dB</translation>
    </message>
    <message>
      <source>the noise figure of the first stage in dB</source>
      <translation>el factor de ruido de la primera etapa en dB</translation>
    </message>
    <message>
      <source>the number of the Fresnel zone</source>
      <translation>el número de la zona de Fresnel</translation>
    </message>
    <message>
      <source>the one-way loss beyond free space in dB</source>
      <translation>la pérdida de ida adicional a la del espacio libre en dB</translation>
    </message>
    <message>
      <source>the other antenna's height in metres</source>
      <translation>la altura de la otra antena en metros</translation>
    </message>
    <message>
      <source>the path is far longer than those of the calibration, which end at {km:.3g} km</source>
      <translation>el trayecto es mucho más largo que los de la calibración, que llegan hasta {km:.3g} km</translation>
    </message>
    <message>
      <source>the path is outside the range of {name}, {span} km, and its loss is extrapolated</source>
      <translation>el trayecto está fuera del rango de {name}, {span} km, y su pérdida se extrapola</translation>
    </message>
    <message>
      <source>the path is shorter than the far-field distance of the receiver's antenna, whose gain does not yet hold</source>
      <translation>el trayecto es más corto que la distancia de campo lejano de la antena receptora, cuya ganancia aún no es válida</translation>
    </message>
    <message>
      <source>the path is shorter than the far-field distance of the transmitter's antenna, whose gain does not yet hold</source>
      <translation>el trayecto es más corto que la distancia de campo lejano de la antena transmisora, cuya ganancia aún no es válida</translation>
    </message>
    <message>
      <source>the path is shorter than the {km:g} km that {name} is made for, and its loss is extrapolated</source>
      <translation>el trayecto es más corto que el mínimo de {km:g} km para el que está pensado {name}, y su pérdida se extrapola</translation>
    </message>
    <message>
      <source>the path is under {least_m:,} m, so P.2108's clutter loss is extrapolated</source>
      <translation>el trayecto mide menos de {least_m:,} m, así que la pérdida por clutter de P.2108 se extrapola</translation>
    </message>
    <message>
      <source>the path lies beyond 80° latitude, where P.1812 ends</source>
      <translation>el trayecto está más allá de 80° de latitud, donde termina P.1812</translation>
    </message>
    <message>
      <source>the pattern {name} declares levels relative to its peak (DBR), but they reach its MDGAIN, so they are read as gains</source>
      <translation>el diagrama {name} declara niveles relativos a su máximo (DBR), pero alcanzan su MDGAIN, así que se leen como ganancias</translation>
    </message>
    <message>
      <source>the pattern {name} has its peak {angle_deg:.0f}° off the horizon, and is {loss_db:.0f} dB weaker at the horizon. Check where its vertical angles start</source>
      <translation>el diagrama {name} tiene su máximo a {angle_deg:.0f}° del horizonte, y es {loss_db:.0f} dB más débil en el horizonte. Compruebe dónde empiezan sus ángulos verticales</translation>
    </message>
    <message>
      <source>the pattern {name} has no use for {items}</source>
      <translation>el diagrama {name} no usa {items}</translation>
    </message>
    <message>
      <source>the pattern {name} is used at an electrical tilt of {tilts}. Set {what} to one of the tilts that it holds</source>
      <translation>el diagrama {name} se usa con una inclinación eléctrica de {tilts}. Ajuste {what} a una de las inclinaciones que contiene</translation>
    </message>
    <message>
      <source>the pattern {name} states no gain, which is taken as 0 dBi</source>
      <translation>el diagrama {name} no indica ganancia, que se toma como 0 dBi</translation>
    </message>
    <message>
      <source>the pattern's own gain replaces the preset's</source>
      <translation>la ganancia propia del diagrama sustituye a la del preajuste</translation>
    </message>
    <message>
      <source>the point {key}</source>
      <translation>el punto {key}</translation>
    </message>
    <message>
      <source>the power density in dB(W/m²)</source>
      <translation>la densidad de potencia en dB(W/m²)</translation>
    </message>
    <message>
      <source>the power in dBm</source>
      <translation>la potencia en dBm</translation>
    </message>
    <message>
      <source>the power in watts</source>
      <translation>la potencia en vatios</translation>
    </message>
    <message>
      <source>the profile crosses a void of the DEM, which is bridged</source>
      <translation>el perfil cruza un hueco del MDE, que se salva con una recta</translation>
    </message>
    <message>
      <source>the profile crosses a void of the DEM, which is taken as sea</source>
      <translation>el perfil cruza un hueco del MDE, que se toma como mar</translation>
    </message>
    <message>
      <source>the rain outage is past 1 % or the path past 60 km, where P.530's method ends</source>
      <translation>la interrupción por lluvia supera el 1 % o el trayecto los 60 km, donde termina el método de P.530</translation>
    </message>
    <message>
      <source>the ray just touches the smooth Earth, where P.2001's diffraction is not defined and may be too high; change a mast by 1 cm</source>
      <translation>el rayo roza justo la Tierra lisa, donde la difracción de P.2001 no está definida y puede resultar excesiva; cambie un mástil en 1 cm</translation>
    </message>
    <message>
      <source>the receiver is within a wavelength, and P.368 leaves out the near field</source>
      <translation>el receptor está a menos de una longitud de onda, y P.368 omite el campo cercano</translation>
    </message>
    <message>
      <source>the receiver's feeder loss in dB</source>
      <translation>la pérdida del alimentador del receptor en dB</translation>
    </message>
    <message>
      <source>the receiver's height is outside the model's {span} m</source>
      <translation>la altura del receptor está fuera del rango del modelo, {span} m</translation>
    </message>
    <message>
      <source>the receiving antenna's gain in dBi</source>
      <translation>la ganancia de la antena receptora en dBi</translation>
    </message>
    <message>
      <source>the reference temperature in kelvin</source>
      <translation>la temperatura de referencia en kelvin</translation>
    </message>
    <message>
      <source>the signal-to-noise ratio needed in dB</source>
      <translation>la relación señal/ruido necesaria en dB</translation>
    </message>
    <message>
      <source>the spread among locations, in clutter and indoors</source>
      <translation>la dispersión entre ubicaciones, entre obstáculos y en interiores</translation>
    </message>
    <message>
      <source>the surface of the sea, which was its bed</source>
      <translation>la superficie del mar, que era su fondo</translation>
    </message>
    <message>
      <source>the target's radar cross-section in m²</source>
      <translation>la sección equivalente radar del blanco en m²</translation>
    </message>
    <message>
      <source>the transmitter's feeder loss in dB</source>
      <translation>la pérdida del alimentador del transmisor en dB</translation>
    </message>
    <message>
      <source>the transmitting antenna's gain in dBi</source>
      <translation>la ganancia de la antena transmisora en dBi</translation>
    </message>
    <message>
      <source>the two cuts of the pattern {name} disagree by {difference_db:.0f} dB where they cross, so its gains are in doubt. Check its angles and levels against the data sheet</source>
      <translation>los dos cortes del diagrama {name} difieren en {difference_db:.0f} dB donde se cruzan, por lo que sus ganancias son dudosas. Compare sus ángulos y niveles con la hoja de datos</translation>
    </message>
    <message>
      <source>the vertical beamwidth</source>
      <translation>el ancho de haz vertical</translation>
    </message>
    <message>
      <source>the voltage in dBµV</source>
      <translation>la tensión en dBµV</translation>
    </message>
    <message>
      <source>the voltage standing wave ratio</source>
      <translation>la relación de onda estacionaria</translation>
    </message>
    <message>
      <source>too old, so it is not used</source>
      <translation>demasiado antigua, así que no se usa</translation>
    </message>
    <message>
      <source>transmitters</source>
      <translation>transmisores</translation>
    </message>
    <message>
      <source>troposcatter</source>
      <translation>dispersión troposférica</translation>
    </message>
    <message>
      <source>up to {high}</source>
      <translation>hasta {high}</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>vertical</translation>
    </message>
    <message>
      <source>what counts as sea</source>
      <translation>lo que cuenta como mar</translation>
    </message>
    <message>
      <source>while BUILDING is none</source>
      <translation>mientras BUILDING sea none</translation>
    </message>
    <message>
      <source>while ITU_MAPS is off</source>
      <translation>mientras ITU_MAPS esté desactivado</translation>
    </message>
    <message>
      <source>while LOCATION_PERCENT is 50</source>
      <translation>mientras LOCATION_PERCENT sea 50</translation>
    </message>
    <message>
      <source>while TERMINAL_CLUTTER is {area}</source>
      <translation>mientras TERMINAL_CLUTTER sea {area}</translation>
    </message>
    <message>
      <source>while TIME_PERCENT is 50</source>
      <translation>mientras TIME_PERCENT sea 50</translation>
    </message>
    <message>
      <source>with MDVAR {mdvar}; set MDVAR to 3 to use it</source>
      <translation>con MDVAR {mdvar}; ponga MDVAR en 3 para usarlo</translation>
    </message>
    <message>
      <source>without a result</source>
      <translation>sin resultado</translation>
    </message>
    <message>
      <source>without a verdict</source>
      <translation>sin veredicto</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>zones needs one of {items} for each point.</source>
      <translation>zones necesita uno de {items} para cada punto.</translation>
    </message>
    <message>
      <source>{cause} Put one of {items} in the heading, or set {key} to {column}={name} with the right unit; {meaning}= alone ignores the column.</source>
      <translation>{cause} Ponga una de {items} en el encabezado, o ponga {key} en {column}={name} con la unidad correcta; {meaning}= a solas ignora la columna.</translation>
    </message>
    <message>
      <source>{cause}, through the proxy {host}</source>
      <translation>{cause}, a través del proxy {host}</translation>
    </message>
    <message>
      <source>{column} is from {items}.</source>
      <translation>{column} procede de {items}.</translation>
    </message>
    <message>
      <source>{complaint} It has no result.</source>
      <translation>{complaint} No tiene resultado.</translation>
    </message>
    <message>
      <source>{complaint} Its row has no point.</source>
      <translation>{complaint} Su fila no tiene punto.</translation>
    </message>
    <message>
      <source>{count:,} links, the worst first.</source>
      <translation>{count:,} enlaces, el peor primero.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {sites} {count:stands|stand} on a roof, up to {most_m:.1f} m high.</source>
      <translation>{count:,} de {total:,} {sites} {count:está|están} sobre un tejado, de hasta {most_m:.1f} m de altura.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {sites}: {text}.</source>
      <translation>{count:,} de {total:,} {sites}: {text}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:address|addresses} {count:lies|lie} where INPUT has no value, and {count:is|are} not counted.</source>
      <translation>{count:,} de {total:,} {total:dirección|direcciones} {count:está|están} donde INPUT no tiene valor y no se {count:cuenta|cuentan}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:row|rows} {count:has|have} a point.</source>
      <translation>{count:,} de {total:,} {total:fila|filas} {count:tiene|tienen} punto.</translation>
    </message>
    <message>
      <source>{count:,} stored {count:piece is|pieces are} computed again, because this release has corrected {causes}.</source>
      <translation>{count:,} {count:pieza guardada se calcula|piezas guardadas se calculan} de nuevo, porque esta versión ha corregido {causes}.</translation>
    </message>
    <message>
      <source>{count:,} {count:footprint has its|footprints have their} height from {column!r}.</source>
      <translation>{count:,} {count:huella toma|huellas toman} su altura de {column!r}.</translation>
    </message>
    <message>
      <source>{count:,} {count:measurement is|measurements are} at the noise floor, and {count:counts as a bound|count as bounds}.</source>
      <translation>{count:,} {count:medida está|medidas están} en el nivel de ruido de fondo y {count:cuenta como cota|cuentan como cotas}.</translation>
    </message>
    <message>
      <source>{count:,} {count:measurement lies|measurements lie} far from all others, and may spoil the fit. The farthest is "{name}", by {db:.0f} dB. Delete any that are faults. If they stand for no signal, enter them at NOISE_FLOOR.</source>
      <translation>{count:,} {count:medición está|mediciones están} lejos de todas las demás, lo que puede estropear el ajuste. La más alejada es "{name}", a {db:.0f} dB. Elimine las que sean errores. Si indican ausencia de señal, introdúzcalas con el valor de NOISE_FLOOR.</translation>
    </message>
    <message>
      <source>{count:,} {count:piece|pieces} of an earlier release {count:is|are} still right. {count:It brings|They bring} only the warnings of that release.</source>
      <translation>{count:,} {count:pieza|piezas} de una versión anterior {count:sigue siendo correcta|siguen siendo correctas}. Solo {count:trae|traen} las advertencias de esa versión.</translation>
    </message>
    <message>
      <source>{count:,} {count:polygon is|polygons are} not tagged as {count:a building|buildings}.</source>
      <translation>{count:,} {count:polígono no está etiquetado|polígonos no están etiquetados} como {count:edificio|edificios}.</translation>
    </message>
    <message>
      <source>{count:,} {count:receiver has|receivers have} no result. {names}</source>
      <translation>{count:,} {count:receptor no tiene|receptores no tienen} resultado. {names}</translation>
    </message>
    <message>
      <source>{count:point|points}</source>
      <translation>{count:punto|puntos}</translation>
    </message>
    <message>
      <source>{count:receiver|receivers}</source>
      <translation>{count:receptor|receptores}</translation>
    </message>
    <message>
      <source>{count:transmitter|transmitters}</source>
      <translation>{count:transmisor|transmisores}</translation>
    </message>
    <message>
      <source>{cross_section_m2:g} m² at {targets}</source>
      <translation>{cross_section_m2:g} m² a {targets}</translation>
    </message>
    <message>
      <source>{date}. Predicted with RadioPath {version}.</source>
      <translation>{date}. Predicción hecha con RadioPath {version}.</translation>
    </message>
    <message>
      <source>{default:.4g} unless given</source>
      <translation>{default:.4g} si no se indica</translation>
    </message>
    <message>
      <source>{distance}: ground {ground}, clearance {clearance}</source>
      <translation>{distance}: suelo {ground}, despejamiento {clearance}</translation>
    </message>
    <message>
      <source>{done:,.1f} of {total:,.1f} MB have arrived.</source>
      <translation>Se han recibido {done:,.1f} de {total:,.1f} MB.</translation>
    </message>
    <message>
      <source>{done:,} of {count:,} {count:piece|pieces} {done:is|are} taken from {folder}.</source>
      <translation>Se {done:toma|toman} {done:,} de {count:,} {count:pieza|piezas} de {folder}.</translation>
    </message>
    <message>
      <source>{doubtful} has a CRS in feet and no unit of height. Its heights are read as metres; if they are feet, set {key}.</source>
      <translation>{doubtful} tiene un SRC en pies y ninguna unidad de altura. Sus alturas se leen en metros; si son pies, indique {key}.</translation>
    </message>
    <message>
      <source>{doubtful} {count:has|have} a CRS in feet and no unit of height. {count:Its|Their} heights are read as metres; if they are feet, set {key}.</source>
      <translation>{doubtful} {count:tiene|tienen} un SRC en pies y ninguna unidad de altura. Sus alturas se leen en metros; si son pies, indique {key}.</translation>
    </message>
    <message>
      <source>{file} belongs to another user</source>
      <translation>{file} pertenece a otro usuario</translation>
    </message>
    <message>
      <source>{file} has heights in {text!r}, but its vertical CRS has another unit. Set {key}.</source>
      <translation>{file} tiene alturas en {text!r}, pero su SRC vertical tiene otra unidad. Indique {key}.</translation>
    </message>
    <message>
      <source>{file} has negative values. SPLAT! patterns are field ratios from 0 to 1, not dB.</source>
      <translation>{file} tiene valores negativos. Los diagramas de SPLAT! son relaciones de campo de 0 a 1, no dB.</translation>
    </message>
    <message>
      <source>{file} has under two points. The file is cut short.</source>
      <translation>{file} tiene menos de dos puntos. El archivo está truncado.</translation>
    </message>
    <message>
      <source>{file} has values in {unit!r}, which is no known length. If they are heights, set {key}.</source>
      <translation>{file} tiene valores en {unit!r}, que no es una unidad de longitud conocida. Si son alturas, indique {key}.</translation>
    </message>
    <message>
      <source>{file} is a colour image or a map of classes, not of heights. Choose another raster.</source>
      <translation>{file} es una imagen en color o un mapa de clases, no de alturas. Elija otro ráster.</translation>
    </message>
    <message>
      <source>{first} and {count:,} more</source>
      <translation>{first} y {count:,} más</translation>
    </message>
    <message>
      <source>{folder} has no file {name}.</source>
      <translation>{folder} no contiene el archivo {name}.</translation>
    </message>
    <message>
      <source>{folder} has no {name}.</source>
      <translation>{folder} no contiene {name}.</translation>
    </message>
    <message>
      <source>{format} files</source>
      <translation>Archivos {format}</translation>
    </message>
    <message>
      <source>{freq_mhz:g} MHz at {hour:02}:00 UTC from {tx}</source>
      <translation>{freq_mhz:g} MHz a las {hour:02}:00 UTC desde {tx}</translation>
    </message>
    <message>
      <source>{gained_km2:,.2f} km² are gained, {lost_km2:,.2f} km² lost and {kept_km2:,.2f} km² kept.</source>
      <translation>Se ganan {gained_km2:,.2f} km², se pierden {lost_km2:,.2f} km² y se conservan {kept_km2:,.2f} km².</translation>
    </message>
    <message>
      <source>{gases}, not counted</source>
      <translation>{gases}, no incluidos</translation>
    </message>
    <message>
      <source>{grade}, by clearance alone.</source>
      <translation>{grade}, solo según el despejamiento.</translation>
    </message>
    <message>
      <source>{height_m:g} m above ground</source>
      <translation>{height_m:g} m sobre el suelo</translation>
    </message>
    <message>
      <source>{height_m:g} m above sea level</source>
      <translation>{height_m:g} m sobre el nivel del mar</translation>
    </message>
    <message>
      <source>{height_m:g} m above the surface</source>
      <translation>{height_m:g} m sobre la superficie</translation>
    </message>
    <message>
      <source>{key} cannot be opened. Choose a layer that QGIS can read.</source>
      <translation>No se puede abrir {key}. Elija una capa que QGIS pueda leer.</translation>
    </message>
    <message>
      <source>{key} cannot be opened: {value} is missing, truncated or not a raster. Check the path, or download the file again.</source>
      <translation>No se puede abrir {key}: {value} falta, está truncado o no es un ráster. Compruebe la ruta, o descargue de nuevo el archivo.</translation>
    </message>
    <message>
      <source>{key} gives {dbw:.1f} dBW</source>
      <translation>{key} da {dbw:.1f} dBW</translation>
    </message>
    <message>
      <source>{key} has no CRS. Set attrs['crs'] of the DataArray, such as EPSG:4326.</source>
      <translation>{key} no tiene SRC. Defina attrs['crs'] del DataArray, por ejemplo como EPSG:4326.</translation>
    </message>
    <message>
      <source>{key} has the column {name!r} twice. Rename or drop one.</source>
      <translation>{key} tiene dos veces la columna {name!r}. Cambie el nombre de una o elimínela.</translation>
    </message>
    <message>
      <source>{key} has {count:,} points. Give one.</source>
      <translation>{key} tiene {count:,} puntos. Indique uno solo.</translation>
    </message>
    <message>
      <source>{key} has {left!r}. Write pairs such as height_ft=HAGL; erp_kw=Power, with these names or other units of them: {items}.</source>
      <translation>{key} contiene {left!r}. Escriba pares como height_ft=HAGL; erp_kw=Power, con estos nombres u otras unidades suyas: {items}.</translation>
    </message>
    <message>
      <source>{key} has {number}, {how}, but the values are in {unit}. Give it as a number followed by {unit}, or map another QUANTITY.</source>
      <translation>{key} contiene {number}, {how}, pero los valores están en {unit}. Indíquelo como un número seguido de {unit}, o cartografíe otra QUANTITY.</translation>
    </message>
    <message>
      <source>{key} holds “{title}”, which is not in decibels. Give a map of levels, as from coverage.</source>
      <translation>{key} contiene «{title}», que no está en decibelios. Indique un mapa de niveles, como los de coverage.</translation>
    </message>
    <message>
      <source>{key} is a dataset that is not open for reading. Open it again.</source>
      <translation>{key} es un conjunto de datos que no está abierto para lectura. Ábralo de nuevo.</translation>
    </message>
    <message>
      <source>{key} is a table without shapes, which {path} cannot hold. End its name in .csv, .xlsx or .gpkg.</source>
      <translation>{key} es una tabla sin geometrías, que {path} no puede contener. Termine su nombre en .csv, .xlsx o .gpkg.</translation>
    </message>
    <message>
      <source>{key} is empty. Give one or more values.</source>
      <translation>{key} está vacío. Indique uno o varios valores.</translation>
    </message>
    <message>
      <source>{key} is ignored beside DISTANCES_KM.</source>
      <translation>{key} se ignora junto con DISTANCES_KM.</translation>
    </message>
    <message>
      <source>{key} is ignored while SURFACE is sea.</source>
      <translation>{key} se ignora mientras SURFACE sea «sea».</translation>
    </message>
    <message>
      <source>{key} is missing.</source>
      <translation>Falta {key}.</translation>
    </message>
    <message>
      <source>{key} is missing. {help}</source>
      <translation>Falta {key}. {help}</translation>
    </message>
    <message>
      <source>{key} is read at the middle of each path: {source}.</source>
      <translation>{key} se lee en el punto medio de cada trayecto: {source}.</translation>
    </message>
    <message>
      <source>{key} is set, but not {option}.</source>
      <translation>Se ha indicado {key}, pero no {option}.</translation>
    </message>
    <message>
      <source>{key} is {cause}</source>
      <translation>{key} es {cause}</translation>
    </message>
    <message>
      <source>{key} is {given!r}. Give one number.</source>
      <translation>{key} es {given!r}. Indique un solo número.</translation>
    </message>
    <message>
      <source>{key} is {path}. End its name in {extensions}.</source>
      <translation>{key} es {path}. Termine su nombre en {extensions}.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Give numbers in the unit of the raster.</source>
      <translation>{key} es {text!r}. Indique números en la unidad del ráster.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Give numbers in {unit}.</source>
      <translation>{key} es {text!r}. Indique números en {unit}.</translation>
    </message>
    <message>
      <source>{key} is {text!r}. Write decimals with a point, and put a space between thresholds.</source>
      <translation>{key} es {text!r}. Escriba los decimales con punto y separe los umbrales con un espacio.</translation>
    </message>
    <message>
      <source>{key} is {value!r}, where a backslash was read as an escape. Write paths with forward slashes.</source>
      <translation>{key} es {value!r}, donde una barra invertida se leyó como carácter de escape. Escriba las rutas con barras normales.</translation>
    </message>
    <message>
      <source>{key} is {value!r}, where a comma may part two numbers or belong to one. Put a space between numbers, and write decimals with a point.</source>
      <translation>{key} es {value!r}, donde una coma puede separar dos números o formar parte de uno. Separe los números con un espacio y escriba los decimales con punto.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Choose one of {items}.</source>
      <translation>{key} es {value!r}. Elija uno de {items}.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a longitude and a latitude, as in -84.23,36.49.</source>
      <translation>{key} es {value!r}. Indique una longitud y una latitud, como -84.23,36.49.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a number {span}.</source>
      <translation>{key} es {value!r}. Indique un número {span}.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give a whole number {span}.</source>
      <translation>{key} es {value!r}. Indique un número entero {span}.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give its west, south, east and north in degrees, as in -84.4,36.4,-84.0,36.7, or in QGIS draw it on the map.</source>
      <translation>{key} es {value!r}. Indique sus límites oeste, sur, este y norte en grados, como -84.4,36.4,-84.0,36.7, o dibuje la extensión en el mapa de QGIS.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give the path of a file.</source>
      <translation>{key} es {value!r}. Indique la ruta de un archivo.</translation>
    </message>
    <message>
      <source>{key} is {value!r}. Give true or false.</source>
      <translation>{key} es {value!r}. Indique true o false.</translation>
    </message>
    <message>
      <source>{key} is {value}, which cannot be used.</source>
      <translation>{key} es {value}, que no se puede usar.</translation>
    </message>
    <message>
      <source>{key} lies wholly outside the DEM. Check the CRS of both.</source>
      <translation>{key} queda totalmente fuera del MDE. Compruebe el SRC de ambos.</translation>
    </message>
    <message>
      <source>{key} must be one raster of at most {max_cells:,} cells. Merge or cut it first.</source>
      <translation>{key} debe ser un solo ráster de {max_cells:,} celdas como máximo. Combínelo o recórtelo antes.</translation>
    </message>
    <message>
      <source>{key} must hold numbers over x and y, but holds {dtype} over {names}. Select one layer of it.</source>
      <translation>{key} debe contener números sobre x e y, pero contiene {dtype} sobre {names}. Seleccione una de sus capas.</translation>
    </message>
    <message>
      <source>{key} needs rows of {items}.</source>
      <translation>{key} necesita filas de {items}.</translation>
    </message>
    <message>
      <source>{key} needs the dimensions x and y, or lon and lat, with the coordinates of its cells' centres.</source>
      <translation>{key} necesita las dimensiones x e y, o lon y lat, con las coordenadas de los centros de sus celdas.</translation>
    </message>
    <message>
      <source>{key} states no unit, so it is taken to be like the other map.</source>
      <translation>{key} no indica unidad, así que se supone que es la del otro mapa.</translation>
    </message>
    <message>
      <source>{key} takes one file, but {pattern} matches {paths}. Name one of them.</source>
      <translation>{key} admite un solo archivo, pero {pattern} coincide con {paths}. Indique uno de ellos.</translation>
    </message>
    <message>
      <source>{key} takes the path of a file, a list of dictionaries, a DataFrame, or geometries with __geo_interface__.</source>
      <translation>{key} admite la ruta de un archivo, una lista de diccionarios, un DataFrame o geometrías con __geo_interface__.</translation>
    </message>
    <message>
      <source>{key} takes the path of a file, or a list of dictionaries.</source>
      <translation>{key} admite la ruta de un archivo o una lista de diccionarios.</translation>
    </message>
    <message>
      <source>{key} takes the path of a raster, an open rasterio dataset, an xarray DataArray with a CRS, or a list of them.</source>
      <translation>{key} admite la ruta de un ráster, un conjunto de datos de rasterio abierto, un DataArray de xarray con SRC, o una lista de ellos.</translation>
    </message>
    <message>
      <source>{key} takes the path of a raster, or a list of them.</source>
      <translation>{key} admite la ruta de un ráster o una lista de ellas.</translation>
    </message>
    <message>
      <source>{key}, row {n}</source>
      <translation>{key}, fila {n}</translation>
    </message>
    <message>
      <source>{km2:,.2f} km² are served, at {criterion}.</source>
      <translation>{km2:,.2f} km² tienen servicio, con {criterion}.</translation>
    </message>
    <message>
      <source>{km2:,.2f} km² count as gained or lost only because the other map has no value there. To judge them, compute both maps over the same area.</source>
      <translation>{km2:,.2f} km² cuentan como ganados o perdidos solo porque el otro mapa no tiene valor allí. Para evaluarlos, calcule ambos mapas sobre la misma área.</translation>
    </message>
    <message>
      <source>{label} if a site has none</source>
      <translation>{label} si falta en un emplazamiento</translation>
    </message>
    <message>
      <source>{label}; empty: preset</source>
      <translation>{label}; vacío: preajuste</translation>
    </message>
    <message>
      <source>{label}; empty: preset or {default}</source>
      <translation>{label}; vacío: preajuste o {default}</translation>
    </message>
    <message>
      <source>{label}; empty: {default}</source>
      <translation>{label}; vacío: {default}</translation>
    </message>
    <message>
      <source>{label}; receivers {receivers}</source>
      <translation>{label}; receptores a {receivers}</translation>
    </message>
    <message>
      <source>{least:,g} or more</source>
      <translation>{least:,g} o más</translation>
    </message>
    <message>
      <source>{least:,g} to {most:,g}</source>
      <translation>{least:,g} a {most:,g}</translation>
    </message>
    <message>
      <source>{level} from {site}</source>
      <translation>{level} desde {site}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>{method}() needs {library}, which cannot be imported ({error}). Run pip install {library}.</source>
      <translation>{method}() necesita {library}, que no se puede importar ({error}). Ejecute pip install {library}.</translation>
    </message>
    <message>
      <source>{model}: mean {mean_db:.1f} dB, RMS {rms_db:.1f} dB</source>
      <translation>{model}: media {mean_db:.1f} dB, RMS {rms_db:.1f} dB</translation>
    </message>
    <message>
      <source>{n:,} {name}</source>
      <translation>{name}: {n:,}</translation>
    </message>
    <message>
      <source>{name!r} is neither a file ({path}) nor a built-in pattern. Check the path, or choose one of {items}.</source>
      <translation>{name!r} no es ni un archivo ({path}) ni un diagrama integrado. Compruebe la ruta, o elija uno de {items}.</translation>
    </message>
    <message>
      <source>{name} and {count:,} more</source>
      <translation>{name} y {count:,} más</translation>
    </message>
    <message>
      <source>{name} cannot be opened; it is truncated, damaged or not a raster. Download or export it again. GDAL says: {error}</source>
      <translation>{name} no se puede abrir; está truncado, dañado o no es un ráster. Descárguelo o expórtelo de nuevo. GDAL dice: {error}</translation>
    </message>
    <message>
      <source>{name} does not exist. Check the path.</source>
      <translation>{name} no existe. Compruebe la ruta.</translation>
    </message>
    <message>
      <source>{name} has no CRS and no position on the Earth. Put its world file beside it, or export it again.</source>
      <translation>{name} no tiene SRC ni posición en la Tierra. Ponga a su lado su archivo de georreferenciación, o expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{name} has no CRS.</source>
      <translation>{name} no tiene SRC.</translation>
    </message>
    <message>
      <source>{name} holds several rasters or none. Name one of its subdatasets.</source>
      <translation>{name} contiene varios rásteres o ninguno. Indique uno de sus subconjuntos de datos.</translation>
    </message>
    <message>
      <source>{name} is a colour image or a web map, whose cells are not data. Download the data as a raster.</source>
      <translation>{name} es una imagen en color o un mapa web, cuyas celdas no son datos. Descargue los datos como ráster.</translation>
    </message>
    <message>
      <source>{name} is not GeoJSON with features ({error}). Export it again.</source>
      <translation>{name} no es un GeoJSON con objetos ({error}). Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{name} is not Unicode, and is read as Windows-1252. If names look wrong, set ENCODING.</source>
      <translation>{name} no es Unicode y se lee como Windows-1252. Si los nombres se ven mal, indique ENCODING.</translation>
    </message>
    <message>
      <source>{name} is of no use: {error}. Assign its true CRS.</source>
      <translation>{name} no sirve: {error}. Asígnele su SRC verdadero.</translation>
    </message>
    <message>
      <source>{name} is {distance_m:g} m, but the repeater's far field starts at {far_field_m:,.0f} m. Nearer than that its gain does not hold, and the loss would come out too low.</source>
      <translation>{name} es {distance_m:g} m, pero el campo lejano del repetidor empieza a {far_field_m:,.0f} m. A menor distancia su ganancia no es válida, y la pérdida resultaría demasiado baja.</translation>
    </message>
    <message>
      <source>{name} is {value}. {remedy}: {meaning}.</source>
      <translation>{name} es {value}. {remedy}: {meaning}.</translation>
    </message>
    <message>
      <source>{name} needs a finite number for each point, and there must be 3 or more points.</source>
      <translation>{name} necesita un número finito por punto, y debe haber 3 puntos o más.</translation>
    </message>
    <message>
      <source>{name} was not made, and the inputs have changed or gone since. Run the study again with {name}=True.</source>
      <translation>{name} no se generó, y desde entonces las entradas han cambiado o desaparecido. Ejecute de nuevo el estudio con {name}=True.</translation>
    </message>
    <message>
      <source>{name}, {freq_mhz:g} MHz, {tx_height_m:g} m to {rx_height_m:g} m</source>
      <translation>{name}, {freq_mhz:g} MHz, {tx_height_m:g} m a {rx_height_m:g} m</translation>
    </message>
    <message>
      <source>{name}, {label} has a quotation mark that is never closed. Remove it.</source>
      <translation>{name}, {label} tiene unas comillas que no se cierran. Quítelas.</translation>
    </message>
    <message>
      <source>{name}: e.i.r.p. {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) at {freq_mhz:g} MHz, {height_m:g} m above ground, antenna {antenna}.</source>
      <translation>{name}: p.i.r.e. {eirp_dbw:.2f} dBW ({eirp_w:,.10g} W) a {freq_mhz:g} MHz, {height_m:g} m sobre el suelo, antena {antenna}.</translation>
    </message>
    <message>
      <source>{name}: mean error {mean_db:.1f} dB, RMS {rms_db:.1f} dB. To apply the fit, set OFFSET_DB to {offset_db:.2f} and SLOPE_DB to {slope_db:.2f}.</source>
      <translation>{name}: error medio {mean_db:.1f} dB, RMS {rms_db:.1f} dB. Para aplicar el ajuste, ponga OFFSET_DB en {offset_db:.2f} y SLOPE_DB en {slope_db:.2f}.</translation>
    </message>
    <message>
      <source>{name}: peak gain {gain_dbi:.2f} dBi</source>
      <translation>{name}: ganancia máxima {gain_dbi:.2f} dBi</translation>
    </message>
    <message>
      <source>{name}: {alone_db:.1f} dB, and with kriging {kriged_db:.1f} dB</source>
      <translation>{name}: {alone_db:.1f} dB, y con kriging {kriged_db:.1f} dB</translation>
    </message>
    <message>
      <source>{origin} is {code!r}, {height_m!r}, {water!r}. Give a whole class number, a height in metres {span}, and yes or no for water.</source>
      <translation>{origin} es {code!r}, {height_m!r}, {water!r}. Indique un número de clase entero, una altura en metros {span}, y yes o no para el agua.</translation>
    </message>
    <message>
      <source>{outage_min_year:,.1f} minutes</source>
      <translation>{outage_min_year:,.1f} minutos</translation>
    </message>
    <message>
      <source>{output} needs {option}. Set it.</source>
      <translation>{output} necesita {option}. Indíquelo.</translation>
    </message>
    <message>
      <source>{path} can be read only with pyogrio. Run pip install pyogrio, or export CSV or GeoJSON.</source>
      <translation>{path} solo se puede leer con pyogrio. Ejecute pip install pyogrio, o exporte a CSV o GeoJSON.</translation>
    </message>
    <message>
      <source>{path} can be written only with pyogrio. Run pip install pyogrio, or write GeoJSON.</source>
      <translation>{path} solo se puede escribir con pyogrio. Ejecute pip install pyogrio, o escriba un GeoJSON.</translation>
    </message>
    <message>
      <source>{path} cannot be read as {language}: {error}. Put texts in quotes, write decimals with a point, and paths with forward slashes.</source>
      <translation>No se puede leer {path} como {language}: {error}. Ponga los textos entre comillas, y escriba los decimales con punto y las rutas con barras normales.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}. Download it again.</source>
      <translation>No se puede leer {path}: {cause}. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {cause}. Install itur again, or set RAIN_RATE_MM_H.</source>
      <translation>No se puede leer {path}: {cause}. Instale itur de nuevo, o indique RAIN_RATE_MM_H.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {error}. Check the path, or export it again.</source>
      <translation>No se puede leer {path}: {error}. Compruebe la ruta, o expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {strerror}.</source>
      <translation>No se puede leer {path}: {strerror}.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {strerror}. Check the path.</source>
      <translation>No se puede leer {path}: {strerror}. Compruebe la ruta.</translation>
    </message>
    <message>
      <source>{path} cannot hold the names of some fields, so they are changed: {items}.</source>
      <translation>{path} no admite los nombres de algunos campos, así que se cambian: {items}.</translation>
    </message>
    <message>
      <source>{path} cannot hold {n:,} of the texts in {items}. Texts that are too long are cut, and control characters are replaced. GeoJSON keeps them whole.</source>
      <translation>{path} no admite {n:,} de los textos de {items}. Los textos demasiado largos se recortan, y los caracteres de control se sustituyen. GeoJSON los conserva enteros.</translation>
    </message>
    <message>
      <source>{path} does not hold the fields of figures 1 to 24, in that order.</source>
      <translation>{path} no contiene los campos de las figuras 1 a 24, en ese orden.</translation>
    </message>
    <message>
      <source>{path} gets the {count:layer|layers} {items}.</source>
      <translation>{path} recibe {count:la capa|las capas} {items}.</translation>
    </message>
    <message>
      <source>{path} has a BoresightGainUnit other than dBi or dBd.</source>
      <translation>{path} tiene una BoresightGainUnit distinta de dBi o dBd.</translation>
    </message>
    <message>
      <source>{path} has a cut with under two points, or angles past 360°. Export it again.</source>
      <translation>{path} tiene un corte con menos de dos puntos, o ángulos de más de 360°. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} has a line that is no number ({error}). It needs {what}.</source>
      <translation>{path} tiene una línea que no es un número ({error}). Necesita: {what}.</translation>
    </message>
    <message>
      <source>{path} has changed or gone since the study wrote it.</source>
      <translation>{path} ha cambiado o desaparecido desde que el estudio lo escribió.</translation>
    </message>
    <message>
      <source>{path} has gains up to {max:g} dB above its own peak, so their sign or unit is unclear. Correct the file, or use the maker's original.</source>
      <translation>{path} tiene ganancias de hasta {max:g} dB por encima de su propio máximo, así que su signo o su unidad no están claros. Corrija el archivo, o use el original del fabricante.</translation>
    </message>
    <message>
      <source>{path} has more rows than the {figures} figures.</source>
      <translation>{path} tiene más filas que las {figures} figuras.</translation>
    </message>
    <message>
      <source>{path} has no gains. Fill them in.</source>
      <translation>{path} no tiene ganancias. Rellénelas.</translation>
    </message>
    <message>
      <source>{path} has no whole co-polar cut of NUPOIN points. The file is cut short or damaged.</source>
      <translation>{path} no tiene ningún corte copolar completo de NUPOIN puntos. El archivo está truncado o dañado.</translation>
    </message>
    <message>
      <source>{path} has the format {version!r}, and this release reads settings up to format {newest}. Update RadioPath.</source>
      <translation>{path} tiene el formato {version!r}, y esta versión lee configuraciones hasta el formato {newest}. Actualice RadioPath.</translation>
    </message>
    <message>
      <source>{path} has the layers {items}. Add |layername={layers} to its path.</source>
      <translation>{path} tiene las capas {items}. Añada |layername={layers} a su ruta.</translation>
    </message>
    <message>
      <source>{path} has values outside {least} to {most}, so it is not the ITU's {name}. Download it again.</source>
      <translation>{path} tiene valores fuera de {least} a {most}, así que no es el {name} de la UIT. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} has {count} {count:value|values}. A Radio Mobile pattern has 360, 361, 540, 541, 542, 720 or 722.</source>
      <translation>{path} tiene {count} {count:valor|valores}. Un diagrama de Radio Mobile tiene 360, 361, 540, 541, 542, 720 o 722.</translation>
    </message>
    <message>
      <source>{path} holds the settings of {meant}, not of {study}. Run {meant}.</source>
      <translation>{path} contiene la configuración de {meant}, no la de {study}. Ejecute aquel estudio.</translation>
    </message>
    <message>
      <source>{path} is a calibration from a newer RadioPath. Upgrade to use it.</source>
      <translation>{path} es una calibración de un RadioPath más reciente. Actualice RadioPath para usarla.</translation>
    </message>
    <message>
      <source>{path} is a style of your own, and stays as it is.</source>
      <translation>{path} es un estilo suyo, y se deja como está.</translation>
    </message>
    <message>
      <source>{path} is damaged, and is computed again.</source>
      <translation>{path} está dañado y se calcula de nuevo.</translation>
    </message>
    <message>
      <source>{path} is damaged, or from a newer RadioPath. Upgrade, or choose another RESUME_FOLDER.</source>
      <translation>{path} está dañado o es de un RadioPath más reciente. Actualice o elija otro RESUME_FOLDER.</translation>
    </message>
    <message>
      <source>{path} is damaged, or is not a ZIP.</source>
      <translation>{path} está dañado o no es un ZIP.</translation>
    </message>
    <message>
      <source>{path} is incomplete: {gap}. Add them, also if the pattern is symmetrical, or export it again.</source>
      <translation>{path} está incompleto: {gap}. Añádalas, aunque el diagrama sea simétrico, o expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} is not Unicode. Save it again as UTF-8.</source>
      <translation>{path} no es Unicode. Guárdelo de nuevo como UTF-8.</translation>
    </message>
    <message>
      <source>{path} is not a calibration, or it is damaged. Give a file that calibrate wrote as OUTPUT_CALIBRATION.</source>
      <translation>{path} no es una calibración, o está dañado. Indique un archivo que calibrate haya escrito como OUTPUT_CALIBRATION.</translation>
    </message>
    <message>
      <source>{path} is not a pattern in MSI, NSMA, Radio Mobile or SPLAT! form. As a CSV, it needs the columns angle_deg, horizontal_db and vertical_db, or both in dbi.</source>
      <translation>{path} no es un diagrama en formato MSI, NSMA, Radio Mobile ni SPLAT!. Como CSV, necesita las columnas angle_deg, horizontal_db y vertical_db, o ambas en dbi.</translation>
    </message>
    <message>
      <source>{path} is not a text file. Save it as CSV, or choose another file.</source>
      <translation>{path} no es un archivo de texto. Guárdelo como CSV, o elija otro archivo.</translation>
    </message>
    <message>
      <source>{path} is not a whole .pafx archive with a co-polar pattern. Export it again.</source>
      <translation>{path} no es un archivo .pafx completo con un diagrama copolar. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} is not a whole SPLAT! file. It needs {count} lines: {what}.</source>
      <translation>{path} no es un archivo de SPLAT! completo. Necesita {count} líneas: {what}.</translation>
    </message>
    <message>
      <source>{path} is not a whole grid of the Earth: the ITU's has {rows} rows of {columns} numbers. Download it again, and leave it as it is.</source>
      <translation>{path} no es una malla completa de la Tierra: la de la UIT tiene {rows} filas de {columns} números. Descárguelo de nuevo y no lo modifique.</translation>
    </message>
    <message>
      <source>{path} is not the ITU's file of that name, or is damaged. Download it again, as a raw file and not as a web page.</source>
      <translation>{path} no es el archivo de la UIT con ese nombre, o está dañado. Descárguelo de nuevo, como archivo sin formato (raw) y no como página web.</translation>
    </message>
    <message>
      <source>{path} is not valid {encoding} text. Save it again as UTF-8.</source>
      <translation>{path} no es texto {encoding} válido. Guárdelo de nuevo como UTF-8.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {max_bytes:,} bytes.</source>
      <translation>{path} supera el límite de {max_bytes:,} bytes.</translation>
    </message>
    <message>
      <source>{path} is over the limit of {max_bytes:,} bytes. Split it.</source>
      <translation>{path} supera el límite de {max_bytes:,} bytes. Divídalo.</translation>
    </message>
    <message>
      <source>{path} lacks its HORIZONTAL or VERTICAL cut. The file is cut short.</source>
      <translation>A {path} le falta el corte HORIZONTAL o VERTICAL. El archivo está truncado.</translation>
    </message>
    <message>
      <source>{path} lacks the NSMA field {key}. Export it again.</source>
      <translation>A {path} le falta el campo NSMA {key}. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} lacks the row for {distances_km:g} km of figure {figure}: plain numbers for the distance, the fields at eight heights and the maximum, in that order.</source>
      <translation>A {path} le falta la fila de {distances_km:g} km de la figura {figure}: números simples para la distancia, los campos a ocho alturas y el máximo, en ese orden.</translation>
    </message>
    <message>
      <source>{path} lacks {n:,} of the shapes, which {n:is|are} too long for a cell. A GeoPackage keeps {n:it|them}.</source>
      <translation>En {path} {n:falta|faltan} {n:,} de las geometrías, que {n:es demasiado larga|son demasiado largas} para una celda. Un GeoPackage {n:la|las} conserva.</translation>
    </message>
    <message>
      <source>{path} lies in over {most} archives. Unpack it.</source>
      <translation>{path} está dentro de más de {most} archivos comprimidos. Descomprímalo.</translation>
    </message>
    <message>
      <source>{path} links to other files, which are not read. Give those instead.</source>
      <translation>{path} enlaza a otros archivos, que no se leen. Indique esos en su lugar.</translation>
    </message>
    <message>
      <source>{path}, line {n}</source>
      <translation>{path}, línea {n}</translation>
    </message>
    <message>
      <source>{percent:.0f} % around {name}</source>
      <translation>{percent:.0f} % alrededor de {name}</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the measurements lie within the calibration's 90 % interval.</source>
      <translation>El {percent:.0f} % de las medidas queda dentro del intervalo del 90 % de la calibración.</translation>
    </message>
    <message>
      <source>{percent:g} % of it</source>
      <translation>{percent:g} % de ella</translation>
    </message>
    <message>
      <source>{place} has no .xls or .csv file.</source>
      <translation>{place} no contiene ningún archivo .xls ni .csv.</translation>
    </message>
    <message>
      <source>{rank}. {name} adds {adds:,.6g} {unit}.</source>
      <translation>{rank}. {name} aporta {adds:,.6g} {unit}.</translation>
    </message>
    <message>
      <source>{readings:,} measurements make {places:,} places. The held-out RMS of each form is:</source>
      <translation>{readings:,} medidas forman {places:,} lugares. El RMS de cada forma, con puntos excluidos del ajuste, es:</translation>
    </message>
    <message>
      <source>{role} {path} holds no raster tiles ({tile_formats}). Check the path.</source>
      <translation>{role} {path} no contiene teselas ráster ({tile_formats}). Compruebe la ruta.</translation>
    </message>
    <message>
      <source>{role} {path} is read from {names}.</source>
      <translation>{role} {path} se lee de {names}.</translation>
    </message>
    <message>
      <source>{role} {path} is truncated or damaged. Download it again.</source>
      <translation>{role} {path} está truncado o dañado. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{rx} has an antenna that cannot be used at {freq_mhz:g} MHz. {error}</source>
      <translation>{rx} tiene una antena que no se puede usar a {freq_mhz:g} MHz. {error}</translation>
    </message>
    <message>
      <source>{rx} is on top of {tx}. Move them at least {shortest_path_m:g} m apart.</source>
      <translation>{rx} coincide con {tx}. Sepárelos al menos {shortest_path_m:g} m.</translation>
    </message>
    <message>
      <source>{site} at longitude {lon:.6f}, latitude {lat:.6f} has no terrain in the DEM, and is put at sea level.</source>
      <translation>{site} en longitud {lon:.6f}, latitud {lat:.6f} no tiene terreno en el MDE, y se sitúa al nivel del mar.</translation>
    </message>
    <message>
      <source>{site} has a path within RADIUS_KM that crosses a void of the DEM, and VOIDS is refuse.</source>
      <translation>{site} tiene un trayecto dentro de RADIUS_KM que cruza un hueco del MDE, y VOIDS es refuse.</translation>
    </message>
    <message>
      <source>{site} has {dem_cells:,} DEM and clutter cells around it; the limit is {max_dem_cells:,}. Lower RADIUS_KM, or use coarser rasters.</source>
      <translation>{site} tiene {dem_cells:,} celdas de MDE y de clutter a su alrededor; el límite es {max_dem_cells:,}. Reduzca RADIUS_KM, o use rásteres de menor resolución.</translation>
    </message>
    <message>
      <source>{site} lies beyond the CRS of the first DEM, which the output takes. List the widest DEM first.</source>
      <translation>{site} queda fuera del SRC del primer MDE, que adopta la salida. Ponga primero el MDE más extenso.</translation>
    </message>
    <message>
      <source>{study} has no option {name!r}. The nearest is {nearest}.</source>
      <translation>{study} no tiene la opción {name!r}. La más parecida es {nearest}.</translation>
    </message>
    <message>
      <source>{study} has no table or raster {output!r}. Choose one of {items}.</source>
      <translation>{study} no tiene ninguna tabla ni ráster {output!r}. Elija uno de {items}.</translation>
    </message>
    <message>
      <source>{subject} cannot be read to its end; it is truncated or damaged. Download or export it again. GDAL says: {error}</source>
      <translation>{subject} no se puede leer hasta el final; está truncado o dañado. Descárguelo o expórtelo de nuevo. GDAL dice: {error}</translation>
    </message>
    <message>
      <source>{table} has no column {name!r} to map. Choose one of {items}.</source>
      <translation>{table} no tiene ninguna columna {name!r} que asignar. Elija una de {items}.</translation>
    </message>
    <message>
      <source>{table} has no column {zone_name_field!r}. Choose one of {items}.</source>
      <translation>{table} no tiene ninguna columna {zone_name_field!r}. Elija una de {items}.</translation>
    </message>
    <message>
      <source>{table} has no columns lon and lat, nor x and y. Its columns are {names}. Rename them, or map them in {key}.</source>
      <translation>{table} no tiene las columnas lon y lat, ni x e y. Sus columnas son {names}. Cámbieles el nombre, o asígnelas en {key}.</translation>
    </message>
    <message>
      <source>{table} has no lines. Add one, or choose a line layer.</source>
      <translation>{table} no tiene líneas. Añada una, o elija una capa de líneas.</translation>
    </message>
    <message>
      <source>{table} has no polygons. Add one, or choose another layer.</source>
      <translation>{table} no tiene polígonos. Añada uno, o elija otra capa.</translation>
    </message>
    <message>
      <source>{table} has no {what}. Add a point, or choose another layer.</source>
      <translation>{table} no tiene {what}. Añada un punto, o elija otra capa.</translation>
    </message>
    <message>
      <source>{table} has {count:,} footprints; the limit is {most:,}. Clip it to the area of the study.</source>
      <translation>{table} tiene {count:,} huellas; el límite es {most:,}. Recorte la capa al área del estudio.</translation>
    </message>
    <message>
      <source>{table} needs the columns class and height_m, and may have water.</source>
      <translation>{table} necesita las columnas class y height_m, y puede tener water.</translation>
    </message>
    <message>
      <source>{table} needs the columns tx_name and rx_name. Rename them.</source>
      <translation>{table} necesita las columnas tx_name y rx_name. Cámbieles el nombre.</translation>
    </message>
    <message>
      <source>{table} states no CRS, and is not in degrees. Set SITES_CRS.</source>
      <translation>{table} no indica SRC, y no está en grados. Indique SITES_CRS.</translation>
    </message>
    <message>
      <source>{table}, {label} is not a polygon. Remove it, or choose a polygon layer.</source>
      <translation>{table}, {label} no es un polígono. Quítelo, o elija una capa de polígonos.</translation>
    </message>
    <message>
      <source>{title} {label}: {area_km2:,.2f} km².</source>
      <translation>{title} {label}: {area_km2:,.2f} km².</translation>
    </message>
    <message>
      <source>{title}, the long way round</source>
      <translation>{title}, por el trayecto largo</translation>
    </message>
    <message>
      <source>{title}, {peak_azimuth_deg:g}° clockwise of its azimuth and {level_deg:g}° above the horizon.</source>
      <translation>{title}, a {peak_azimuth_deg:g}° de su acimut en sentido horario y {level_deg:g}° sobre el horizonte.</translation>
    </message>
    <message>
      <source>{tx} to {rx}</source>
      <translation>{tx} → {rx}</translation>
    </message>
    <message>
      <source>{unplaced:,} {unplaced:row|rows} of {table} {unplaced:has|have} no position, and {unplaced:is|are} not counted.</source>
      <translation>{unplaced:,} {unplaced:fila|filas} de {table} no {unplaced:tiene|tienen} posición y no se {unplaced:cuenta|cuentan}.</translation>
    </message>
    <message>
      <source>{url} cannot be downloaded: {cause}. Check the connection and the proxy, and run again; what has arrived is kept.</source>
      <translation>No se puede descargar {url}: {cause}. Compruebe la conexión y el proxy, y ejecute de nuevo; lo ya recibido se conserva.</translation>
    </message>
    <message>
      <source>{url} has changed since a part of it was downloaded. Run again.</source>
      <translation>{url} ha cambiado desde que se descargó una parte. Ejecute de nuevo.</translation>
    </message>
    <message>
      <source>{url} is not an address that starts with http or https.</source>
      <translation>{url} no es una dirección que empiece por http o https.</translation>
    </message>
    <message>
      <source>{value:g}, but the model {model} takes {quantity} of {span}. {remedy}</source>
      <translation>{value:g}, pero el modelo {model} admite {quantity} de {span}. {remedy}</translation>
    </message>
    <message>
      <source>{what} from the KML altitude</source>
      <translation>{what} de la altitud KML</translation>
    </message>
    <message>
      <source>{what} from the column {column!r}</source>
      <translation>{what} de la columna {column!r}</translation>
    </message>
    <message>
      <source>{what} is {value}, from the option {key}</source>
      <translation>{what} es {value}, de la opción {key}</translation>
    </message>
    <message>
      <source>{what} needs {count:,.0f} profile points; the limit is {most:,}. Shorten it, or raise STEP_M.</source>
      <translation>{what} necesita {count:,.0f} puntos de perfil; el límite es {most:,}. Acórtelo, o aumente STEP_M.</translation>
    </message>
    <message>
      <source>{where} has unknown units. Give some such as DBI/DBR.</source>
      <translation>{where} tiene unidades desconocidas. Indique unas como DBI/DBR.</translation>
    </message>
    <message>
      <source>{where} is {text!r}. It should hold a number.</source>
      <translation>{where} es {text!r}. Debería contener un número.</translation>
    </message>
    <message>
      <source>{where} is {text!r}. It should hold two numbers.</source>
      <translation>{where} es {text!r}. Debería contener dos números.</translation>
    </message>
    <message>
      <source>{where} promises {count} {count:point|points}, but {end} {end:follows|follow}. The file is cut short.</source>
      <translation>{where} anuncia {count} {count:punto|puntos}, pero {end:sigue|siguen} {end}. El archivo está truncado.</translation>
    </message>
    <message>
      <source>ΔN and N0</source>
      <translation>ΔN y N0</translation>
    </message>
    <message>
      <source>ΔN and N0 come from the maps in {source}.</source>
      <translation>ΔN y N0 proceden de los mapas de {source}.</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <source>⇄ Swap</source>
      <translation>⇄ Invertir</translation>
    </message>
  </context>
</TS>
