<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Falling-body viscometer</source>
      <translation>Viscosímetro de caída</translation>
    </message>
    <message>
      <source>Viscosity from the time a steel body takes to sink, 293 to 393 K and up to 120 MPa.</source>
      <translation>Viscosidad a partir del tiempo de caída de un cuerpo de acero, de 293 a 393 K y hasta 120 MPa.</translation>
    </message>
    <message>
      <source>Coil excitation</source>
      <translation>Excitación de bobinas</translation>
    </message>
    <message>
      <source>Turn the cell over</source>
      <translation>Voltear la celda</translation>
    </message>
    <message>
      <source>generator</source>
      <translation>generador</translation>
    </message>
    <message>
      <source>digitiser</source>
      <translation>digitalizador</translation>
    </message>
    <message>
      <source>solenoid</source>
      <translation>solenoide</translation>
    </message>
    <message>
      <source>Fall time</source>
      <translation>Tiempo de caída</translation>
    </message>
    <message>
      <source>Time one fall</source>
      <translation>Cronometrar una caída</translation>
    </message>
    <message>
      <source>turn the cell upright</source>
      <translation>enderezar la celda</translation>
    </message>
    <message>
      <source>switch the coils off</source>
      <translation>apagar las bobinas</translation>
    </message>
    <message>
      <source>The density of the falling body.</source>
      <translation>La densidad del cuerpo que cae.</translation>
    </message>
    <message>
      <source>The time that the cell takes to turn over.</source>
      <translation>El tiempo que tarda la celda en girar.</translation>
    </message>
    <message>
      <source>The standard uncertainty of the body's density.</source>
      <translation>La incertidumbre típica de la densidad del cuerpo.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of a sample against the calibration line, from refilling.</source>
      <translation>La incertidumbre típica relativa de una muestra frente a la recta de calibración, por el llenado.</translation>
    </message>
    <message>
      <source>The least relative scatter from state to state that the calibration line is taken to have.</source>
      <translation>La mínima dispersión relativa entre estados que se atribuye a la recta de calibración.</translation>
    </message>
    <message>
      <source>The expanded uncertainty (k = 2) of a fall time.</source>
      <translation>La incertidumbre expandida (k = 2) de un tiempo de caída.</translation>
    </message>
    <message>
      <source>The resolution of a fall time.</source>
      <translation>La resolución de un tiempo de caída.</translation>
    </message>
    <message>
      <source>The half-width of the difference between the sample's temperature and the thermometer's.</source>
      <translation>La semiamplitud de la diferencia entre la temperatura de la muestra y la del termómetro.</translation>
    </message>
    <message>
      <source>The frequency of the sine wave that feeds the coils.</source>
      <translation>La frecuencia de la onda senoidal que alimenta las bobinas.</translation>
    </message>
    <message>
      <source>The peak-to-peak voltage of that sine wave.</source>
      <translation>La tensión pico a pico de esa onda senoidal.</translation>
    </message>
    <message>
      <source>The body's whole travel, divided by the distance between the coils.</source>
      <translation>El recorrido total del cuerpo, dividido por la distancia entre las bobinas.</translation>
    </message>
    <message>
      <source>Density of the sample</source>
      <translation>Densidad de la muestra</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Recta</translation>
    </message>
    <message>
      <source>Timing calibration</source>
      <translation>Calibración del tiempo</translation>
    </message>
    <message>
      <source>Fall times</source>
      <translation>Tiempos de caída</translation>
    </message>
    <message>
      <source>Uniformity of the bath</source>
      <translation>Uniformidad del baño</translation>
    </message>
    <message>
      <source>Density of the body</source>
      <translation>Densidad del cuerpo</translation>
    </message>
    <message>
      <source>The calibration's fall times are all the same.</source>
      <translation>Los tiempos de caída de la calibración son todos iguales.</translation>
    </message>
    <message>
      <source>No fall could be timed.</source>
      <translation>No se pudo cronometrar ninguna caída.</translation>
    </message>
    <message>
      <source>The calibration line gives no positive viscosity for this fall.</source>
      <translation>La recta de calibración no da una viscosidad positiva para esta caída.</translation>
    </message>
    <message>
      <source>Misfit of the line</source>
      <translation>Falta de ajuste de la recta</translation>
    </message>
    <message>
      <source>Outside the calibrated span of {low:.3g} to {high:.3g} mPa·s</source>
      <translation>Fuera del intervalo calibrado de {low:.3g} a {high:.3g} mPa·s</translation>
    </message>
    <message>
      <source>The calibration points miss their line by {share:.1%}</source>
      <translation>Los puntos de calibración se apartan un {share:.1%} de su recta</translation>
    </message>
    <message>
      <source>The sample's density is extrapolated</source>
      <translation>La densidad de la muestra está extrapolada</translation>
    </message>
    <message>
      <source>The calibration needs {n} unflagged points that span a factor of {span:g} in viscosity.</source>
      <translation>La calibración requiere {n} puntos sin avisos que abarquen un factor {span:g} en viscosidad.</translation>
    </message>
    <message>
      <source>Reference viscosities</source>
      <translation>Viscosidades de referencia</translation>
    </message>
    <message>
      <source>Calibration line</source>
      <translation>Recta de calibración</translation>
    </message>
    <message>
      <source>Residuals of the line</source>
      <translation>Residuos de la recta</translation>
    </message>
    <message>
      <source>The body is falling</source>
      <translation>El cuerpo está cayendo</translation>
    </message>
    <message>
      <source>The body is returning</source>
      <translation>El cuerpo está volviendo</translation>
    </message>
    <message>
      <source>The digitiser has not finished</source>
      <translation>El digitalizador no ha terminado</translation>
    </message>
    <message>
      <source>{name}: {time:.3f} s</source>
      <translation>{name}: {time:.3f} s</translation>
    </message>
    <message>
      <source>The waveform is clipped. Lower the gain, or widen the digitiser's range.</source>
      <translation>La señal está recortada. Bajar la ganancia o ampliar el rango del digitalizador.</translation>
    </message>
    <message>
      <source>No peak: the body is stuck, the cell does not turn, or the coils are not driven.</source>
      <translation>No hay pico: el cuerpo está atascado, la celda no gira o las bobinas no están excitadas.</translation>
    </message>
    <message>
      <source>The second peak is missing: a coil is dead, or the body stuck or is too slow for falls.longest_s.</source>
      <translation>Falta el segundo pico: falla una bobina, o el cuerpo se atascó o es demasiado lento para falls.longest_s.</translation>
    </message>
    <message>
      <source>{n} peaks instead of two: look for interference.</source>
      <translation>{n} picos en vez de dos: buscar interferencias.</translation>
    </message>
    <message>
      <source>The body passes too soon or too fast to be timed. Is the tube full?</source>
      <translation>El cuerpo pasa demasiado pronto o demasiado rápido para cronometrarlo. ¿Está lleno el tubo?</translation>
    </message>
    <message>
      <source>The two peaks differ in width: the body is sticking on its way.</source>
      <translation>Los dos picos difieren en anchura: el cuerpo se traba al caer.</translation>
    </message>
    <message>
      <source>A peak is misshapen: the body is sticking, or the signal is disturbed.</source>
      <translation>Un pico está deformado: el cuerpo se traba o la señal está perturbada.</translation>
    </message>
    <message>
      <source>Falls</source>
      <translation>Caídas</translation>
    </message>
    <message>
      <source>Largest slope with T</source>
      <translation>Pendiente máxima con T</translation>
    </message>
    <message>
      <source>Largest slope with p</source>
      <translation>Pendiente máxima con p</translation>
    </message>
    <message>
      <source>Their viscosities should bracket the sample's.</source>
      <translation>Sus viscosidades deberían abarcar la de la muestra.</translation>
    </message>
    <message>
      <source>Each liquid is timed at each of these.</source>
      <translation>Cada líquido se cronometra en cada una de ellas.</translation>
    </message>
    <message>
      <source>Falls in a point</source>
      <translation>Caídas por punto</translation>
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
      <source>Longest fall</source>
      <translation>Caída más larga</translation>
    </message>
    <message>
      <source>How long to wait for one. Left empty, it suits the liquid.</source>
      <translation>Cuánto esperar una. Si se deja vacío, se adapta al líquido.</translation>
    </message>
    <message>
      <source>The sample's density is from the {source}, u = {u:.2g} kg/m³</source>
      <translation>Origen de la densidad de la muestra: {source}, u = {u:.2g} kg/m³</translation>
    </message>
    <message>
      <source>Trial fall</source>
      <translation>Caída de prueba</translation>
    </message>
    <message>
      <source>A calibration point needs the tube filled with one of: {liquids}.</source>
      <translation>Un punto de calibración requiere el tubo lleno de uno de estos líquidos: {liquids}.</translation>
    </message>
    <message>
      <source>The pressure is too low to keep {liquid} from boiling.</source>
      <translation>La presión es demasiado baja para evitar la ebullición de {liquid}.</translation>
    </message>
    <message>
      <source>The falls never agreed within ±{percent:g} %</source>
      <translation>Las caídas nunca concordaron dentro de ±{percent:g} %</translation>
    </message>
    <message>
      <source>Temperature or pressure drifted between the falls</source>
      <translation>La temperatura o la presión derivaron entre caídas</translation>
    </message>
    <message>
      <source>The last {n} falls disagree</source>
      <translation>Las últimas {n} caídas discrepan</translation>
    </message>
    <message>
      <source>Fall {n}</source>
      <translation>Caída {n}</translation>
    </message>
    <message>
      <source>Weak coil</source>
      <translation>Bobina débil</translation>
    </message>
    <message>
      <source>Record a point. Is one peak of the waveform much lower than the other?</source>
      <translation>Registrar un punto. ¿Es un pico de la señal mucho más bajo que el otro?</translation>
    </message>
    <message>
      <source>The body passes both coils alike, so unequal peaks are the coils' doing.</source>
      <translation>El cuerpo pasa igual por las dos bobinas, así que unos picos desiguales se deben a ellas.</translation>
    </message>
    <message>
      <source>Sticking body</source>
      <translation>Cuerpo que se traba</translation>
    </message>
    <message>
      <source>Do the fall times scatter by several per cent?</source>
      <translation>¿Se dispersan los tiempos de caída en varios por ciento?</translation>
    </message>
    <message>
      <source>Dirt rubs on the body, and differently in each fall.</source>
      <translation>La suciedad roza el cuerpo, de forma distinta en cada caída.</translation>
    </message>
    <message>
      <source>Tilted tube</source>
      <translation>Tubo inclinado</translation>
    </message>
    <message>
      <source>Do the falls agree, and yet give a viscosity far below the literature?</source>
      <translation>¿Coinciden las caídas, y aun así dan una viscosidad muy inferior a la bibliografía?</translation>
    </message>
    <message>
      <source>In a leaning tube the body falls off centre, where the liquid passes it more easily.</source>
      <translation>En un tubo inclinado el cuerpo cae descentrado, donde el líquido lo rodea con más facilidad.</translation>
    </message>
    <message>
      <source>Cell turned over</source>
      <translation>Celda volteada</translation>
    </message>
    <message>
      <source>Cell upright</source>
      <translation>Sin voltear</translation>
    </message>
    <message>
      <source>Set a temperature and a pressure; switch on bath and regulator.</source>
      <translation>Fijar una temperatura y una presión; encender baño y regulador.</translation>
    </message>
    <message>
      <source>Wait until stable, then record: that times the falls.</source>
      <translation>Esperar estabilidad y registrar: así se cronometran las caídas.</translation>
    </message>
    <message>
      <source>Oil bath</source>
      <translation>Baño de aceite</translation>
    </message>
    <message>
      <source>Coils</source>
      <translation>Bobinas</translation>
    </message>
    <message>
      <source>Coil signal</source>
      <translation>Señal de las bobinas</translation>
    </message>
    <message>
      <source>Falls that look wrong</source>
      <translation>Caídas sospechosas</translation>
    </message>
    <message>
      <source>The rig is calibrated and ready with DEA20 at 303.15 K and 20 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation>El equipo está calibrado y listo con DEA20 a 303.15 K y 20 MPa, pero algo falla. Deducir la avería de las lecturas, identificarla y medir después un buen punto.</translation>
    </message>
    <message>
      <source>The two peaks should be equally high.</source>
      <translation>Los dos picos deberían tener la misma altura.</translation>
    </message>
    <message>
      <source>Friction differs from fall to fall; a lean does not.</source>
      <translation>La fricción cambia de una caída a otra; la inclinación, no.</translation>
    </message>
    <message>
      <source>A body off the tube's axis falls faster.</source>
      <translation>Un cuerpo fuera del eje del tubo cae más rápido.</translation>
    </message>
    <message>
      <source>Look at the peaks, the scatter of the falls, and the deviation from the literature.</source>
      <translation>Mirar los picos, la dispersión de las caídas y la desviación de la bibliografía.</translation>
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
      <source>Drawing the calibration line</source>
      <translation>Trazado de la recta de calibración</translation>
    </message>
    <message>
      <source>Time the body in water and in dodecane, at 303.15 K and at 1 and 60 MPa, to find the line from fall time to viscosity. Then check it on DEA20 at 20 MPa.</source>
      <translation>Cronometrar el cuerpo en agua y en dodecano, a 303.15 K y a 1 y 60 MPa, para obtener la recta que convierte tiempo de caída en viscosidad. Comprobarla después con DEA20 a 20 MPa.</translation>
    </message>
    <message>
      <source>The references should lie on both sides of the sample.</source>
      <translation>Las referencias deberían quedar a ambos lados de la muestra.</translation>
    </message>
    <message>
      <source>The Calibration tab shows the line and its residuals.</source>
      <translation>La pestaña Calibración muestra la recta y sus residuos.</translation>
    </message>
    <message>
      <source>This drains, rinses and evacuates.</source>
      <translation>Esto vacía, enjuaga y hace vacío.</translation>
    </message>
    <message>
      <source>Shut the pump off from the circuit before any liquid comes in.</source>
      <translation>Aislar la bomba del circuito antes de que entre líquido.</translation>
    </message>
    <message>
      <source>The funnel must hold more than the circuit takes.</source>
      <translation>El embudo debe contener más de lo que cabe en el circuito.</translation>
    </message>
    <message>
      <source>Bubbles are compressible and light, and spoil the points at low pressure.</source>
      <translation>Las burbujas son compresibles y ligeras, y estropean los puntos a baja presión.</translation>
    </message>
    <message>
      <source>The liquid was not degassed</source>
      <translation>El líquido no se desgasificó</translation>
    </message>
    <message>
      <source>The vacuum draws the liquid in.</source>
      <translation>El vacío aspira el líquido.</translation>
    </message>
    <message>
      <source>Give it time to reach every corner.</source>
      <translation>Darle tiempo para llegar a todos los rincones.</translation>
    </message>
    <message>
      <source>With this valve open the piston would only push the liquid back into the funnel.</source>
      <translation>Con esta válvula abierta, el pistón solo devolvería el líquido al embudo.</translation>
    </message>
    <message>
      <source>The regulator moves the piston to hold this pressure.</source>
      <translation>El regulador mueve el pistón para mantener esta presión.</translation>
    </message>
    <message>
      <source>Switch it on before heating: a shut circuit gains pressure as it warms.</source>
      <translation>Encenderlo antes de calentar: un circuito cerrado gana presión al calentarse.</translation>
    </message>
    <message>
      <source>The calibration holds at this temperature only.</source>
      <translation>La calibración solo vale a esta temperatura.</translation>
    </message>
    <message>
      <source>The cell lags several minutes behind the bath.</source>
      <translation>La celda sigue al baño con varios minutos de retraso.</translation>
    </message>
    <message>
      <source>Temperature, pressure and signal must all have stopped moving.</source>
      <translation>La temperatura, la presión y la señal deben haber dejado de variar.</translation>
    </message>
    <message>
      <source>A known viscosity against its fall time.</source>
      <translation>Una viscosidad conocida frente a su tiempo de caída.</translation>
    </message>
    <message>
      <source>A point of the line in water is missing</source>
      <translation>Falta un punto de la recta en agua</translation>
    </message>
    <message>
      <source>Pressure gives a second viscosity from the same filling.</source>
      <translation>La presión da una segunda viscosidad con el mismo llenado.</translation>
    </message>
    <message>
      <source>A point of the line in n-dodecane is missing</source>
      <translation>Falta un punto de la recta en n-dodecano</translation>
    </message>
    <message>
      <source>This cleans, evacuates and fills, as you did by hand.</source>
      <translation>Esto limpia, hace vacío y llena, como antes se hizo a mano.</translation>
    </message>
    <message>
      <source>Five falls are timed, and must agree within 1 %.</source>
      <translation>Se cronometran cinco caídas, que deben concordar dentro del 1 %.</translation>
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
      <source>If a command has no effect, do not repeat it. Take the energy away.</source>
      <translation>Si una orden no surte efecto, no repetirla. Quitar la energía.</translation>
    </message>
    <message>
      <source>Watch the bath against its setpoint.</source>
      <translation>Vigilar el baño frente a su consigna.</translation>
    </message>
    <message>
      <source>The heater ignores its commands, so only its mains can stop it.</source>
      <translation>El calefactor ignora las órdenes, así que solo se para cortándole la corriente.</translation>
    </message>
    <message>
      <source>The heater was not cut off from the mains</source>
      <translation>No se cortó la corriente del calefactor</translation>
    </message>
    <message>
      <source>A first viscosity</source>
      <translation>Una primera viscosidad</translation>
    </message>
    <message>
      <source>The viscometer has just been calibrated, and still holds dodecane. Fill it with the amine solution DEA20, and measure the viscosity at 303.15 K and 20 MPa.</source>
      <translation>El viscosímetro se acaba de calibrar y aún contiene dodecano. Llenarlo con la disolución de amina DEA20 y medir la viscosidad a 303.15 K y 20 MPa.</translation>
    </message>
    <message>
      <source>Viscosity changes by 2 to 3 % a kelvin, so the temperature matters most.</source>
      <translation>La viscosidad cambia del 2 al 3 % por kelvin, así que la temperatura es lo que más importa.</translation>
    </message>
    <message>
      <source>A trial fall shows the two peaks that are timed.</source>
      <translation>Una caída de prueba muestra los dos picos que se cronometran.</translation>
    </message>
    <message>
      <source>The last liquid is still in the circuit.</source>
      <translation>El líquido anterior sigue en el circuito.</translation>
    </message>
    <message>
      <source>A film of the last liquid stays on the walls after draining.</source>
      <translation>Tras el vaciado queda en las paredes una película del líquido anterior.</translation>
    </message>
    <message>
      <source>The circuit was not rinsed before it was filled</source>
      <translation>El circuito no se enjuagó antes de llenarlo</translation>
    </message>
    <message>
      <source>The circuit is filled by suction, so it must be evacuated first.</source>
      <translation>El circuito se llena por succión, así que antes hay que hacer vacío.</translation>
    </message>
    <message>
      <source>Open it only on an empty circuit: liquid would flood the cold trap.</source>
      <translation>Abrirla solo con el circuito sin líquido: este inundaría la trampa fría.</translation>
    </message>
    <message>
      <source>Air and damp that stay behind end up in the sample.</source>
      <translation>El aire y la humedad que queden acaban en la muestra.</translation>
    </message>
    <message>
      <source>The circuit was not evacuated before it was filled</source>
      <translation>No se hizo vacío en el circuito antes de llenarlo</translation>
    </message>
    <message>
      <source>One peak for each coil: the time between them is the measurement.</source>
      <translation>Un pico por bobina: el tiempo entre ambos es la medida.</translation>
    </message>
    <message>
      <source>A state that will not hold</source>
      <translation>Un estado que no se mantiene</translation>
    </message>
    <message>
      <source>At a steady pressure the piston should stand still.</source>
      <translation>A presión estable, el pistón debería estar quieto.</translation>
    </message>
    <message>
      <source>The bath has a sensor of its own.</source>
      <translation>El baño tiene su propio sensor.</translation>
    </message>
    <message>
      <source>Does the bath take a new setpoint?</source>
      <translation>¿Acepta el baño una consigna nueva?</translation>
    </message>
    <message>
      <source>Watch the piston, and compare the thermometer with the bath.</source>
      <translation>Observar el pistón y comparar el termómetro con el baño.</translation>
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
      <source>The piston takes the pressure down gently. A valve would let it out as a jet.</source>
      <translation>El pistón baja la presión con suavidad. Una válvula la soltaría en un chorro.</translation>
    </message>
    <message>
      <source>The pressure was not taken down with the piston</source>
      <translation>La presión no se bajó con el pistón</translation>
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
      <source>Left on, it would chase a leak or the cooling all night.</source>
      <translation>Encendido, perseguiría toda la noche una fuga o el enfriamiento.</translation>
    </message>
    <message>
      <source>The regulator was left on</source>
      <translation>El regulador quedó encendido</translation>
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
      <source>Nothing may run on a rig that nobody watches.</source>
      <translation>Nada debe funcionar en un equipo que nadie vigila.</translation>
    </message>
    <message>
      <source>Starting up</source>
      <translation>La puesta en marcha</translation>
    </message>
    <message>
      <source>The rig is cold and empty. Fill it with water, and bring it to 333.15 K and 60 MPa.</source>
      <translation>El equipo está frío y vacío. Llenarlo de agua y llevarlo a 333.15 K y 60 MPa.</translation>
    </message>
    <message>
      <source>A shut liquid needs somewhere to expand.</source>
      <translation>Un líquido encerrado necesita sitio para dilatarse.</translation>
    </message>
    <message>
      <source>The circuit was not cleaned and filled</source>
      <translation>El circuito no se limpió ni se llenó</translation>
    </message>
    <message>
      <source>The regulator was not on before the heating began</source>
      <translation>El regulador no estaba encendido antes de empezar a calentar</translation>
    </message>
    <message>
      <source>The bath heats only once it is switched on.</source>
      <translation>El baño solo calienta una vez encendido.</translation>
    </message>
    <message>
      <source>The bath was set before the pressure was regulated</source>
      <translation>El baño se ajustó antes de regular la presión</translation>
    </message>
    <message>
      <source>The cell is nearly there.</source>
      <translation>A la celda le falta poco.</translation>
    </message>
    <message>
      <source>The published DEA30 campaign: 6 isotherms to 100 MPa</source>
      <translation>La campaña publicada de DEA30: 6 isotermas hasta 100 MPa</translation>
    </message>
    <message>
      <source>n-Decane, to check the rig against a reference equation</source>
      <translation>n-Decano, para contrastar el equipo con una ecuación de referencia</translation>
    </message>
    <message>
      <source>A first viscosity: DEA30 at four states</source>
      <translation>Una primera viscosidad: DEA30 en cuatro estados</translation>
    </message>
  </context>
</TS>
