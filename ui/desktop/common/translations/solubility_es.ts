<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Open the cell, clean it, and load {g:g} g of {solid}</source>
      <translation>Abrir la celda, limpiarla y cargar {g:g} g de {solid}</translation>
    </message>
    <message>
      <source>Inject the standard of {c:g} mg/L</source>
      <translation>Inyectar el patrón de {c:g} mg/L</translation>
    </message>
    <message>
      <source>With both valves open the cell empties into the bottle, which is not made for its pressure.</source>
      <translation>Con las dos válvulas abiertas la celda se vacía en la botella, que no está hecha para su presión.</translation>
    </message>
    <message>
      <source>Syringe pump</source>
      <translation>Bomba de jeringa</translation>
    </message>
    <message>
      <source>Valve to inject</source>
      <translation>Válvula en inyección</translation>
    </message>
    <message>
      <source>Peak starts</source>
      <translation>Inicio del pico</translation>
    </message>
    <message>
      <source>Peak ends</source>
      <translation>Fin del pico</translation>
    </message>
    <message>
      <source>Bottle valve</source>
      <translation>V. botella</translation>
    </message>
    <message>
      <source>Feed valve</source>
      <translation>V. entrada</translation>
    </message>
    <message>
      <source>Vent valve</source>
      <translation>V. venteo</translation>
    </message>
    <message>
      <source>Load the solid</source>
      <translation>Cargar el sólido</translation>
    </message>
    <message>
      <source>Inject a standard</source>
      <translation>Inyectar un patrón</translation>
    </message>
    <message>
      <source>Solubility cell</source>
      <translation>Celda de solubilidad</translation>
    </message>
    <message>
      <source>Solubility of a solid in supercritical CO₂, by sampling into an HPLC, up to 25 MPa.</source>
      <translation>Solubilidad de un sólido en CO₂ supercrítico, por muestreo a un HPLC, hasta 25 MPa.</translation>
    </message>
    <message>
      <source>sampling valve</source>
      <translation>válvula de muestreo</translation>
    </message>
    <message>
      <source>chromatograph</source>
      <translation>cromatógrafo</translation>
    </message>
    <message>
      <source>Oven setpoint</source>
      <translation>Consigna del horno</translation>
    </message>
    <message>
      <source>Oven</source>
      <translation>Horno</translation>
    </message>
    <message>
      <source>Left in the pump</source>
      <translation>Resto en la bomba</translation>
    </message>
    <message>
      <source>Last area</source>
      <translation>Última área</translation>
    </message>
    <message>
      <source>Load and evacuate</source>
      <translation>Cargar y hacer vacío</translation>
    </message>
    <message>
      <source>Refill the pump</source>
      <translation>Rellenar la bomba</translation>
    </message>
    <message>
      <source>Wait for saturation</source>
      <translation>Esperar la saturación</translation>
    </message>
    <message>
      <source>Sample, and record a point</source>
      <translation>Muestrear y registrar punto</translation>
    </message>
    <message>
      <source>stop the pump</source>
      <translation>parar la bomba</translation>
    </message>
    <message>
      <source>switch the oven off</source>
      <translation>apagar el horno</translation>
    </message>
    <message>
      <source>turn the valve to load</source>
      <translation>girar la válvula a carga</translation>
    </message>
    <message>
      <source>The volume of the sampling loop.</source>
      <translation>El volumen del bucle de muestreo.</translation>
    </message>
    <message>
      <source>The volume in which each standard is injected.</source>
      <translation>El volumen en que se inyecta cada patrón.</translation>
    </message>
    <message>
      <source>The largest fraction of the solute that stays in the sampling line. Half of it is corrected for.</source>
      <translation>La mayor fracción del soluto que queda en la línea de muestreo. Se corrige la mitad.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the loop's volume, against that of the standards.</source>
      <translation>La incertidumbre típica relativa del volumen del bucle, frente al de los patrones.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the concentration of the stock solution.</source>
      <translation>La incertidumbre típica relativa de la concentración de la disolución madre.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the amount of impurity in the standard.</source>
      <translation>La incertidumbre típica relativa de la cantidad de impureza del patrón.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the detector's response, between the day of the standards and that of the samples.</source>
      <translation>La incertidumbre típica relativa de la respuesta del detector, entre el día de los patrones y el de las muestras.</translation>
    </message>
    <message>
      <source>The relative half-width for incomplete saturation, and for solute carried over from the last injection.</source>
      <translation>La semiamplitud relativa por saturación incompleta y por el soluto arrastrado de la última inyección.</translation>
    </message>
    <message>
      <source>Scatter of the areas</source>
      <translation>Dispersión de las áreas</translation>
    </message>
    <message>
      <source>Line of the standards</source>
      <translation>Recta de los patrones</translation>
    </message>
    <message>
      <source>Purity of the standard</source>
      <translation>Pureza del patrón</translation>
    </message>
    <message>
      <source>Loss in the sampling line</source>
      <translation>Pérdida en la línea de muestreo</translation>
    </message>
    <message>
      <source>Approach to saturation</source>
      <translation>Aproximación a la saturación</translation>
    </message>
    <message>
      <source>No peak was found at the solute's retention time.</source>
      <translation>No se encontró ningún pico en el tiempo de retención del soluto.</translation>
    </message>
    <message>
      <source>The detector was saturated, so the area is too small.</source>
      <translation>El detector se saturó, por lo que el área es demasiado pequeña.</translation>
    </message>
    <message>
      <source>The area is below the intercept of the standards' line.</source>
      <translation>El área es menor que la ordenada en el origen de la recta de los patrones.</translation>
    </message>
    <message>
      <source>Stock solution</source>
      <translation>Disolución madre</translation>
    </message>
    <message>
      <source>The area lies outside those of the standards</source>
      <translation>El área queda fuera del intervalo de los patrones</translation>
    </message>
    <message>
      <source>The simulated solubility is extrapolated to this temperature</source>
      <translation>La solubilidad simulada está extrapolada a esta temperatura</translation>
    </message>
    <message>
      <source>Standards</source>
      <translation>Patrones</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Recta</translation>
    </message>
    <message>
      <source>The calibration needs three standards that gave a valid peak.</source>
      <translation>La calibración necesita tres patrones que hayan dado un pico válido.</translation>
    </message>
    <message>
      <source>The standards' areas do not rise with their concentration.</source>
      <translation>Las áreas de los patrones no crecen con su concentración.</translation>
    </message>
    <message>
      <source>Volume of the loop</source>
      <translation>Volumen del lazo</translation>
    </message>
    <message>
      <source>Area / mAU·s</source>
      <translation>Área / mAU·s</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <source>The feed valve is shut, or the gauge or the pump's sensor is at fault.</source>
      <translation>La válvula de alimentación está cerrada, o falla el manómetro o el sensor de la bomba.</translation>
    </message>
    <message>
      <source>The syringe pump is empty. Refill it; if it was full, look for an open valve or a leak.</source>
      <translation>La bomba de jeringa está vacía. Rellenarla; si estaba llena, buscar una válvula abierta o una fuga.</translation>
    </message>
    <message>
      <source>The pump's sensor is at fault.</source>
      <translation>El sensor de la bomba falla.</translation>
    </message>
    <message>
      <source>The baseline under the peak is doubtful</source>
      <translation>La línea base bajo el pico es dudosa</translation>
    </message>
    <message>
      <source>Injecting</source>
      <translation>Inyectando</translation>
    </message>
    <message>
      <source>No peak was found</source>
      <translation>No se encontró ningún pico</translation>
    </message>
    <message>
      <source>Successive areas did not agree</source>
      <translation>Las áreas sucesivas no concordaron</translation>
    </message>
    <message>
      <source>The cell was not stirred, so it is far from saturated</source>
      <translation>La celda no se agitó, por lo que está lejos de la saturación</translation>
    </message>
    <message>
      <source>The feed valve was open, so fresh CO₂ dilutes the cell</source>
      <translation>La válvula de entrada estaba abierta, y el CO₂ fresco diluye la celda</translation>
    </message>
    <message>
      <source>Sampled after {hours:.1f} h, but saturation takes about a day</source>
      <translation>Muestreado tras {hours:.1f} h, pero la saturación tarda cerca de un día</translation>
    </message>
    <message>
      <source>Waiting for the chromatogram's file</source>
      <translation>Esperando el archivo del cromatograma</translation>
    </message>
    <message>
      <source>The detector was saturated</source>
      <translation>El detector se saturó</translation>
    </message>
    <message>
      <source>Time to saturate</source>
      <translation>Tiempo de saturación</translation>
    </message>
    <message>
      <source>Less than 20 h flags the point.</source>
      <translation>Con menos de 20 h el punto queda señalado.</translation>
    </message>
    <message>
      <source>Agreement</source>
      <translation>Concordancia</translation>
    </message>
    <message>
      <source>The fraction by which each reading may differ from their mean.</source>
      <translation>La fracción en que cada lectura puede diferir de su media.</translation>
    </message>
    <message>
      <source>Further tries</source>
      <translation>Intentos adicionales</translation>
    </message>
    <message>
      <source>How many more, while they do not agree.</source>
      <translation>Cuántos más, mientras no concuerden.</translation>
    </message>
    <message>
      <source>Your own solute</source>
      <translation>Soluto propio</translation>
    </message>
    <message>
      <source>As TOML, such as molar_mass_g_mol = 206.3 between braces.</source>
      <translation>En TOML, como molar_mass_g_mol = 206.3 entre llaves.</translation>
    </message>
    <message>
      <source>Solid to load</source>
      <translation>Sólido que cargar</translation>
    </message>
    <message>
      <source>Left empty, 0.75 g or twice what will dissolve.</source>
      <translation>Si se deja vacío, 0.75 g o el doble de lo que se disolverá.</translation>
    </message>
    <message>
      <source>Stir</source>
      <translation>Agitar</translation>
    </message>
    <message>
      <source>Without it the cell does not saturate.</source>
      <translation>Sin agitación la celda no se satura.</translation>
    </message>
    <message>
      <source>As weighed. Left empty, five that bracket what is expected.</source>
      <translation>Según la pesada. Si se deja vacío, cinco que abarcan lo esperado.</translation>
    </message>
    <message>
      <source>Only if it is not from the solid's lot.</source>
      <translation>Solo si no es del lote del sólido.</translation>
    </message>
    <message>
      <source>Retention time</source>
      <translation>Tiempo de retención</translation>
    </message>
    <message>
      <source>Where the solute's peak is expected.</source>
      <translation>Dónde se espera el pico del soluto.</translation>
    </message>
    <message>
      <source>Its window</source>
      <translation>Su ventana</translation>
    </message>
    <message>
      <source>The largest peak within it is the solute's.</source>
      <translation>El mayor pico dentro de ella es el del soluto.</translation>
    </message>
    <message>
      <source>How long it lasts.</source>
      <translation>Cuánto dura.</translation>
    </message>
    <message>
      <source>Largest leak</source>
      <translation>Fuga máxima</translation>
    </message>
    <message>
      <source>The share of the CO₂ that may be lost.</source>
      <translation>La fracción del CO₂ que puede perderse.</translation>
    </message>
    <message>
      <source>Density exponent</source>
      <translation>Exponente de la densidad</translation>
    </message>
    <message>
      <source>d ln y / d ln ρ, for the budget, in place of the one that is found.</source>
      <translation>d ln y / d ln ρ, para el balance, en lugar del hallado.</translation>
    </message>
    <message>
      <source>The pump is refilling</source>
      <translation>La bomba se está rellenando</translation>
    </message>
    <message>
      <source>The leak test is passed: {loss:.3%} an hour</source>
      <translation>Prueba de fugas superada: {loss:.3%} por hora</translation>
    </message>
    <message>
      <source>Saturating</source>
      <translation>Saturando</translation>
    </message>
    <message>
      <source>Standard of {c:g} mg/L</source>
      <translation>Patrón de {c:g} mg/L</translation>
    </message>
    <message>
      <source>Pressurise and test for leaks</source>
      <translation>Presurizar y comprobar fugas</translation>
    </message>
    <message>
      <source>Pressurise the cell above 7 MPa first.</source>
      <translation>Presurizar primero la celda por encima de 7 MPa.</translation>
    </message>
    <message>
      <source>The cell leaks {loss:.2%} of its CO₂ an hour. Vent it, and mend the leak.</source>
      <translation>La celda pierde el {loss:.2%} de su CO₂ por hora. Ventearla y reparar la fuga.</translation>
    </message>
    <message>
      <source>Trimming the pressure</source>
      <translation>Afinando la presión</translation>
    </message>
    <message>
      <source>Inject a standard again</source>
      <translation>Inyectar de nuevo un patrón</translation>
    </message>
    <message>
      <source>Precipitation in the line</source>
      <translation>Precipitación en la línea</translation>
    </message>
    <message>
      <source>Record a point. Are its areas low and erratic?</source>
      <translation>Registrar un punto. ¿Son sus áreas bajas y erráticas?</translation>
    </message>
    <message>
      <source>The solute falls out in a cold line, and a different share of it each time.</source>
      <translation>El soluto precipita en una línea fría, en distinta proporción cada vez.</translation>
    </message>
    <message>
      <source>Carry-over in the injector</source>
      <translation>Arrastre en el inyector</translation>
    </message>
    <message>
      <source>Do the areas agree, and give a solubility far above the literature?</source>
      <translation>¿Coinciden las áreas, y dan una solubilidad muy superior a la bibliografía?</translation>
    </message>
    <message>
      <source>A part of each injection stays behind, and is counted again with the next.</source>
      <translation>Parte de cada inyección se queda atrás y se cuenta de nuevo con la siguiente.</translation>
    </message>
    <message>
      <source>Stopped stirrer</source>
      <translation>Agitador parado</translation>
    </message>
    <message>
      <source>Sample again half a day later. Has the low result risen?</source>
      <translation>Muestrear de nuevo medio día después. ¿Ha subido el resultado bajo?</translation>
    </message>
    <message>
      <source>Unstirred, the solid needs days to saturate the cell.</source>
      <translation>Sin agitación, el sólido tarda días en saturar la celda.</translation>
    </message>
    <message>
      <source>Solid used up</source>
      <translation>Sólido agotado</translation>
    </message>
    <message>
      <source>Has the low result stayed as it was?</source>
      <translation>¿Sigue igual el resultado bajo?</translation>
    </message>
    <message>
      <source>All of the solid has dissolved, so the result is what was loaded and not what would dissolve.</source>
      <translation>Todo el sólido se ha disuelto: el resultado es lo que se cargó, no lo que se disolvería.</translation>
    </message>
    <message>
      <source>Blown fitting</source>
      <translation>Racor reventado</translation>
    </message>
    <message>
      <source>Does the pump empty while the pressure stands still?</source>
      <translation>¿Se vacía la bomba mientras la presión se mantiene?</translation>
    </message>
    <message>
      <source>The pump holds the pressure by feeding the leak, until it is empty. CO₂ gathers in the room meanwhile.</source>
      <translation>La bomba mantiene la presión alimentando la fuga, hasta vaciarse. Mientras tanto se acumula CO₂ en la sala.</translation>
    </message>
    <message>
      <source>CO₂ / g</source>
      <translation>CO₂ / g</translation>
    </message>
    <message>
      <source>Solid / g</source>
      <translation>Sólido / g</translation>
    </message>
    <message>
      <source>HPLC runs</source>
      <translation>Análisis de HPLC</translation>
    </message>
    <message>
      <source>Load and evacuate; refill the pump.</source>
      <translation>Cargar y hacer vacío; rellenar la bomba.</translation>
    </message>
    <message>
      <source>Set a pressure, start the pump, and open the feed valve.</source>
      <translation>Fijar una presión, arrancar la bomba y abrir la válvula de entrada.</translation>
    </message>
    <message>
      <source>Set the oven, switch it on, and start the stirrer.</source>
      <translation>Ajustar el horno, encenderlo y arrancar el agitador.</translation>
    </message>
    <message>
      <source>Once the temperature is steady, close the feed valve.</source>
      <translation>Con la temperatura estable, cerrar la válvula de entrada.</translation>
    </message>
    <message>
      <source>Wait a day for saturation, then sample.</source>
      <translation>Esperar un día a la saturación y muestrear.</translation>
    </message>
    <message>
      <source>Six-port valve</source>
      <translation>Válvula de seis vías</translation>
    </message>
    <message>
      <source>Chromatogram</source>
      <translation>Cromatograma</translation>
    </message>
    <message>
      <source>Stirring</source>
      <translation>Agitando</translation>
    </message>
    <message>
      <source>Not stirring</source>
      <translation>Sin agitar</translation>
    </message>
    <message>
      <source>DISC BURST</source>
      <translation>DISCO ROTO</translation>
    </message>
    <message>
      <source>inject</source>
      <translation>inyección</translation>
    </message>
    <message>
      <source>load</source>
      <translation>carga</translation>
    </message>
    <message>
      <source>running</source>
      <translation>en marcha</translation>
    </message>
    <message>
      <source>Areas that cannot be trusted</source>
      <translation>Áreas poco fiables</translation>
    </message>
    <message>
      <source>The rig is calibrated and ready with carminic acid in CO₂ at 312.42 K and 15.43 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation>El equipo está calibrado y listo con ácido carmínico en CO₂ a 312.42 K y 15.43 MPa, pero algo falla. Deducir la avería de las lecturas, identificarla y medir después un buen punto.</translation>
    </message>
    <message>
      <source>A dirty injector makes every area too large by the same share.</source>
      <translation>Un inyector sucio aumenta todas las áreas en la misma proporción.</translation>
    </message>
    <message>
      <source>A fault between cell and valve spares the standards.</source>
      <translation>Una avería entre la celda y la válvula no afecta a los patrones.</translation>
    </message>
    <message>
      <source>Saturation takes about a day, even when stirred.</source>
      <translation>La saturación tarda cerca de un día, incluso con agitación.</translation>
    </message>
    <message>
      <source>Watch the areas, one injection after another.</source>
      <translation>Observar las áreas, inyección tras inyección.</translation>
    </message>
    <message>
      <source>Name what the readings point to. If you are right, it is mended.</source>
      <translation>Indicar a qué apuntan las lecturas. Si se acierta, se repara.</translation>
    </message>
    <message>
      <source>Measure again, now that the rig is sound.</source>
      <translation>Medir de nuevo, ahora que el equipo está bien.</translation>
    </message>
    <message>
      <source>The line of the standards</source>
      <translation>La recta de los patrones</translation>
    </message>
    <message>
      <source>The cell has been filled with carminic acid and CO₂ at 312.42 K and 15.43 MPa, but the HPLC is not calibrated. Run the standards, and then measure the solubility.</source>
      <translation>La celda se ha llenado con ácido carmínico y CO₂ a 312.42 K y 15.43 MPa, pero el HPLC no está calibrado. Inyectar los patrones y medir después la solubilidad.</translation>
    </message>
    <message>
      <source>The standards must lie on both sides of the sample.</source>
      <translation>Los patrones deben quedar a ambos lados de la muestra.</translation>
    </message>
    <message>
      <source>Going from weak to strong keeps the carry-over small.</source>
      <translation>Ir del más diluido al más concentrado reduce el arrastre.</translation>
    </message>
    <message>
      <source>Five standards, from weak to strong, give the line from area to concentration.</source>
      <translation>Cinco patrones, de diluido a concentrado, dan la recta que convierte área en concentración.</translation>
    </message>
    <message>
      <source>The standards were not run before the sample</source>
      <translation>Los patrones no se inyectaron antes que la muestra</translation>
    </message>
    <message>
      <source>Samples are injected until three areas agree.</source>
      <translation>Se inyectan muestras hasta que concuerdan tres áreas.</translation>
    </message>
    <message>
      <source>The cell was not sampled after the standards</source>
      <translation>La celda no se muestreó después de los patrones</translation>
    </message>
    <message>
      <source>An emergency</source>
      <translation>Una emergencia</translation>
    </message>
    <message>
      <source>The rig is running steadily. Watch it, and deal with whatever happens. Then leave it safe.</source>
      <translation>El equipo funciona de forma estable. Vigilarlo y atender lo que ocurra. Después, dejarlo seguro.</translation>
    </message>
    <message>
      <source>Watch what is left in the pump.</source>
      <translation>Vigilar lo que queda en la bomba.</translation>
    </message>
    <message>
      <source>The pump is feeding a leak, and must not run dry.</source>
      <translation>La bomba alimenta una fuga y no debe quedarse en seco.</translation>
    </message>
    <message>
      <source>The pump was not stopped</source>
      <translation>No se paró la bomba</translation>
    </message>
    <message>
      <source>Keep the rest of the CO₂ out of the room.</source>
      <translation>Que el resto del CO₂ no salga a la sala.</translation>
    </message>
    <message>
      <source>The feed valve was left open</source>
      <translation>La válvula de entrada quedó abierta</translation>
    </message>
    <message>
      <source>A first solubility</source>
      <translation>Una primera solubilidad</translation>
    </message>
    <message>
      <source>The HPLC is calibrated, and the cell is empty. Measure how much carminic acid dissolves in CO₂ at 312.42 K and 15.43 MPa.</source>
      <translation>El HPLC está calibrado y la celda, vacía. Medir cuánto ácido carmínico se disuelve en CO₂ a 312.42 K y 15.43 MPa.</translation>
    </message>
    <message>
      <source>Areas that agree do not prove that the cell is saturated.</source>
      <translation>Que las áreas concuerden no prueba que la celda esté saturada.</translation>
    </message>
    <message>
      <source>Never heat the cell with its feed valve shut.</source>
      <translation>No calentar nunca la celda con la válvula de entrada cerrada.</translation>
    </message>
    <message>
      <source>The solid goes in first, and the air is pumped out.</source>
      <translation>Primero se carga el sólido y se extrae el aire.</translation>
    </message>
    <message>
      <source>The cell was not loaded and evacuated first</source>
      <translation>No se empezó por cargar la celda y hacer vacío</translation>
    </message>
    <message>
      <source>The syringe pump draws liquid CO₂ from the bottle.</source>
      <translation>La bomba de jeringa toma CO₂ líquido de la botella.</translation>
    </message>
    <message>
      <source>The pump will hold this pressure, in either direction.</source>
      <translation>La bomba mantendrá esta presión, en ambos sentidos.</translation>
    </message>
    <message>
      <source>It compresses its own cylinder first.</source>
      <translation>Primero comprime su propio cilindro.</translation>
    </message>
    <message>
      <source>CO₂ flows into the cell.</source>
      <translation>El CO₂ entra en la celda.</translation>
    </message>
    <message>
      <source>Heat with the feed open: a shut cell would gain about 1 MPa a kelvin.</source>
      <translation>Calentar con la entrada abierta: una celda cerrada ganaría cerca de 1 MPa por kelvin.</translation>
    </message>
    <message>
      <source>The cell lags a quarter of an hour behind the oven.</source>
      <translation>La celda sigue al horno con un cuarto de hora de retraso.</translation>
    </message>
    <message>
      <source>Unstirred, saturation takes weeks.</source>
      <translation>Sin agitación, la saturación tarda semanas.</translation>
    </message>
    <message>
      <source>The cell was not stirred</source>
      <translation>La celda no se agitó</translation>
    </message>
    <message>
      <source>The temperature must be steady before the cell is shut.</source>
      <translation>La temperatura debe ser estable antes de cerrar la celda.</translation>
    </message>
    <message>
      <source>From here the cell is on its own, and a leak would show.</source>
      <translation>Desde aquí la celda queda aislada, y una fuga se notaría.</translation>
    </message>
    <message>
      <source>Shutting down</source>
      <translation>La parada</translation>
    </message>
    <message>
      <source>Your work is done, and the rig is still running. Leave it so that it is safe for the night, and for whoever comes next.</source>
      <translation>El trabajo está hecho y el equipo sigue en marcha. Dejarlo seguro para la noche y para quien venga después.</translation>
    </message>
    <message>
      <source>Pressure first, then whatever heats, pumps or moves.</source>
      <translation>Primero la presión; después, lo que caliente, bombee o se mueva.</translation>
    </message>
    <message>
      <source>Stop what feeds the rig first.</source>
      <translation>Parar primero lo que alimenta el equipo.</translation>
    </message>
    <message>
      <source>The pump was not stopped first</source>
      <translation>La bomba no se paró primero</translation>
    </message>
    <message>
      <source>Or the pump would empty itself through the vent.</source>
      <translation>Si no, la bomba se vaciaría por el venteo.</translation>
    </message>
    <message>
      <source>The feed valve was open while venting</source>
      <translation>La válvula de alimentación estaba abierta al ventear</translation>
    </message>
    <message>
      <source>The vent leads the gas out of the room.</source>
      <translation>El venteo conduce el gas fuera de la sala.</translation>
    </message>
    <message>
      <source>The cell was not vented</source>
      <translation>La celda no se venteó</translation>
    </message>
    <message>
      <source>Believe the gauge, not the setpoint.</source>
      <translation>Fiarse del manómetro, no de la consigna.</translation>
    </message>
    <message>
      <source>The gauge was not watched down</source>
      <translation>No se siguió la bajada en el manómetro</translation>
    </message>
    <message>
      <source>Keep air and damp out of the cell.</source>
      <translation>Que no entren aire ni humedad en la celda.</translation>
    </message>
    <message>
      <source>Nothing may run on a rig that nobody watches.</source>
      <translation>Nada debe funcionar en un equipo que nadie vigila.</translation>
    </message>
    <message>
      <source>Nothing may heat a rig that nobody watches.</source>
      <translation>Nada debe calentar un equipo que nadie vigila.</translation>
    </message>
    <message>
      <source>The bath was left on</source>
      <translation>El baño quedó encendido</translation>
    </message>
    <message>
      <source>Starting up</source>
      <translation>La puesta en marcha</translation>
    </message>
    <message>
      <source>The cell is cold and empty. Load it, and bring it to 312.42 K with CO₂ at 15.43 MPa.</source>
      <translation>La celda está fría y vacía. Cargarla y llevarla a 312.42 K con CO₂ a 15.43 MPa.</translation>
    </message>
    <message>
      <source>A shut liquid needs somewhere to expand.</source>
      <translation>Un líquido encerrado necesita sitio para dilatarse.</translation>
    </message>
    <message>
      <source>The cell is opened only while it has no pressure.</source>
      <translation>La celda solo se abre cuando no tiene presión.</translation>
    </message>
    <message>
      <source>The cell was not loaded first</source>
      <translation>La celda no se cargó primero</translation>
    </message>
    <message>
      <source>The pump must never run without liquid.</source>
      <translation>La bomba nunca debe funcionar sin líquido.</translation>
    </message>
    <message>
      <source>The pump was not refilled before it ran</source>
      <translation>La bomba no se rellenó antes de arrancarla</translation>
    </message>
    <message>
      <source>The pump holds this pressure.</source>
      <translation>La bomba mantiene esta presión.</translation>
    </message>
    <message>
      <source>Leave it open while heating, so that the pump can give way.</source>
      <translation>Dejarla abierta al calentar, para que la bomba pueda ceder.</translation>
    </message>
    <message>
      <source>The feed valve was not open before the heating began</source>
      <translation>La válvula de alimentación no estaba abierta antes de empezar a calentar</translation>
    </message>
    <message>
      <source>The bath heats only once it is switched on.</source>
      <translation>El baño solo calienta una vez encendido.</translation>
    </message>
    <message>
      <source>The cell lags several minutes behind the bath.</source>
      <translation>La celda sigue al baño con varios minutos de retraso.</translation>
    </message>
    <message>
      <source>The oven was not switched on last</source>
      <translation>El horno no se encendió al final</translation>
    </message>
    <message>
      <source>The cell is nearly there.</source>
      <translation>A la celda le falta poco.</translation>
    </message>
    <message>
      <source>Too little dissolves</source>
      <translation>Se disuelve demasiado poco</translation>
    </message>
    <message>
      <source>Sample again a day later: is the area still rising?</source>
      <translation>Muestrear otra vez un día después: ¿sigue creciendo el área?</translation>
    </message>
    <message>
      <source>Look through the cell's window.</source>
      <translation>Mirar por la ventana de la celda.</translation>
    </message>
    <message>
      <source>A shut cell at a steady temperature keeps its pressure.</source>
      <translation>Una celda cerrada a temperatura estable conserva su presión.</translation>
    </message>
    <message>
      <source>See how far this lies from the literature.</source>
      <translation>Ver cuánto se aparta de la bibliografía.</translation>
    </message>
    <message>
      <source>The published carminic acid isotherm: a week in the laboratory</source>
      <translation>La isoterma publicada del ácido carmínico: una semana de laboratorio</translation>
    </message>
    <message>
      <source>A first solubility: carminic acid at two pressures</source>
      <translation>Una primera solubilidad: ácido carmínico a dos presiones</translation>
    </message>
    <message>
      <source>Naphthalene, whose solubility follows from an equation of state</source>
      <translation>Naftaleno, cuya solubilidad se obtiene de una ecuación de estado</translation>
    </message>
    <message>
      <source>Calibrate the Pt100s against the reference thermometer</source>
      <translation>Calibrar las Pt100 con el termómetro de referencia</translation>
    </message>
    <message>
      <source>Calibrate the transducer against the dead-weight tester</source>
      <translation>Calibrar el transductor con la balanza de presión</translation>
    </message>
  </context>
</TS>
