<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Vibrating-tube densimeter</source>
      <translation>Densímetro vibrante</translation>
    </message>
    <message>
      <source>Density from the period of a U-tube, 283 to 393 K and up to 140 MPa.</source>
      <translation>Densidad a partir del periodo de un tubo en U, de 283 a 393 K y hasta 140 MPa.</translation>
    </message>
    <message>
      <source>Two fluids</source>
      <translation>Dos fluidos</translation>
    </message>
    <message>
      <source>Calibration method</source>
      <translation>Método de calibración</translation>
    </message>
    <message>
      <source>Lagourette uses the vacuum and one liquid; two-fluid uses two liquids.</source>
      <translation>Lagourette usa el vacío y un líquido; el de dos fluidos, dos líquidos.</translation>
    </message>
    <message>
      <source>The tube is calibrated with it at every state.</source>
      <translation>Con él se calibra el tubo en cada estado.</translation>
    </message>
    <message>
      <source>Second reference</source>
      <translation>Segunda referencia</translation>
    </message>
    <message>
      <source>Only for the two-fluid method.</source>
      <translation>Solo para el método de dos fluidos.</translation>
    </message>
    <message>
      <source>A calibration point needs the tube evacuated, or filled with a reference liquid.</source>
      <translation>Un punto de calibración requiere el tubo a vacío o lleno de un líquido de referencia.</translation>
    </message>
    <message>
      <source>Vacuum at {T:g} K</source>
      <translation>Vacío a {T:g} K</translation>
    </message>
    <message>
      <source>The pressure is too low to keep {liquid} from boiling.</source>
      <translation>La presión es demasiado baja para evitar la ebullición de {liquid}.</translation>
    </message>
    <message>
      <source>Set a calibrated temperature and pressure; switch on bath and regulator.</source>
      <translation>Fijar una temperatura y una presión calibradas; encender baño y regulador.</translation>
    </message>
    <message>
      <source>Wait for a steady period, then record.</source>
      <translation>Esperar un periodo estable y registrar.</translation>
    </message>
    <message>
      <source>Oil bath</source>
      <translation>Baño de aceite</translation>
    </message>
    <message>
      <source>Vibrating tube</source>
      <translation>Tubo vibrante</translation>
    </message>
    <message>
      <source>Calibrating on vacuum and water</source>
      <translation>Calibración con vacío y agua</translation>
    </message>
    <message>
      <source>The tube's two constants are unknown. Find them at 303.15 K from the empty tube and from water at 0.1 and 20 MPa. Then check them on MDEA30 at 20 MPa.</source>
      <translation>No se conocen las dos constantes del tubo. Obtenerlas a 303.15 K con el tubo vacío y con agua a 0.1 y 20 MPa. Comprobarlas después con MDEA30 a 20 MPa.</translation>
    </message>
    <message>
      <source>The empty tube gives one point, and water the other.</source>
      <translation>El tubo vacío da un punto, y el agua, el otro.</translation>
    </message>
    <message>
      <source>Every calibration point needs a steady period, just as a sample does.</source>
      <translation>Cada punto de calibración requiere un periodo estable, igual que una muestra.</translation>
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
      <source>This is the period of the empty tube.</source>
      <translation>Este es el periodo del tubo vacío.</translation>
    </message>
    <message>
      <source>The empty tube was not recorded</source>
      <translation>No se registró el tubo vacío</translation>
    </message>
    <message>
      <source>Water is the reference: its density is known to a part in 100 000.</source>
      <translation>El agua es la referencia: su densidad se conoce con una parte en 100 000.</translation>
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
      <source>With the vacuum, this gives the constant A.</source>
      <translation>Junto con el vacío, esto da la constante A.</translation>
    </message>
    <message>
      <source>Water was not recorded at 0.1 MPa</source>
      <translation>No se registró el agua a 0.1 MPa</translation>
    </message>
    <message>
      <source>B changes with pressure, so water is needed at each one.</source>
      <translation>B varía con la presión, así que hace falta agua en cada una.</translation>
    </message>
    <message>
      <source>This gives B at 20 MPa.</source>
      <translation>Esto da B a 20 MPa.</translation>
    </message>
    <message>
      <source>Water was not recorded at 20 MPa</source>
      <translation>No se registró el agua a 20 MPa</translation>
    </message>
    <message>
      <source>This cleans, evacuates and fills, as you did by hand.</source>
      <translation>Esto limpia, hace vacío y llena, como antes se hizo a mano.</translation>
    </message>
    <message>
      <source>The last readings become the point.</source>
      <translation>Las últimas lecturas forman el punto.</translation>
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
      <source>A first density</source>
      <translation>Una primera densidad</translation>
    </message>
    <message>
      <source>The densimeter has just been calibrated, and still holds water. Fill it with the amine solution MDEA30, and measure the density at 303.15 K and 20 MPa.</source>
      <translation>El densímetro se acaba de calibrar y aún contiene agua. Llenarlo con la disolución de amina MDEA30 y medir la densidad a 303.15 K y 20 MPa.</translation>
    </message>
    <message>
      <source>The vacuum valve is opened only on an empty circuit.</source>
      <translation>La válvula de vacío solo se abre con el circuito sin líquido.</translation>
    </message>
    <message>
      <source>The period goes on creeping for minutes after the pressure is reached.</source>
      <translation>El periodo sigue variando durante minutos tras alcanzar la presión.</translation>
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
      <source>Readings that will not rest</source>
      <translation>Lecturas que no se estabilizan</translation>
    </message>
    <message>
      <source>The rig is calibrated and ready with MDEA30 at 303.15 K and 20 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation>El equipo está calibrado y listo con MDEA30 a 303.15 K y 20 MPa, pero algo falla. Deducir la avería de las lecturas, identificarla y medir después un buen punto.</translation>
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
      <source>Name what the readings point to. If you are right, it is mended.</source>
      <translation>Indicar a qué apuntan las lecturas. Si se acierta, se repara.</translation>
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
      <source>An unknown solution</source>
      <translation>Una disolución desconocida</translation>
    </message>
    <message>
      <source>The bottle has lost its label. Measure the density of what is in it at 303.15 K and 20 MPa; the debrief tells you what it was.</source>
      <translation>El frasco ha perdido la etiqueta. Medir la densidad de su contenido a 303.15 K y 20 MPa; la evaluación dirá qué era.</translation>
    </message>
    <message>
      <source>There is no literature value to lean on: trust only steady readings.</source>
      <translation>No hay valor bibliográfico en que apoyarse: confiar solo en lecturas estables.</translation>
    </message>
    <message>
      <source>A density that is wrong</source>
      <translation>Una densidad errónea</translation>
    </message>
    <message>
      <source>The Results tab shows how far each point lies from the literature.</source>
      <translation>La pestaña Resultados muestra cuánto se aparta cada punto de la bibliografía.</translation>
    </message>
    <message>
      <source>Pressure squeezes a bubble, but not a residue.</source>
      <translation>La presión comprime una burbuja, pero no un residuo.</translation>
    </message>
    <message>
      <source>A gauge that ignores the piston is cut off from it.</source>
      <translation>Un manómetro que no responde al pistón está aislado de él.</translation>
    </message>
    <message>
      <source>See how far this lies from the literature.</source>
      <translation>Ver cuánto se aparta de la bibliografía.</translation>
    </message>
    <message>
      <source>Does the deviation depend on the pressure?</source>
      <translation>¿Depende la desviación de la presión?</translation>
    </message>
    <message>
      <source>Compare it with the first.</source>
      <translation>Compararlo con el primero.</translation>
    </message>
    <message>
      <source>Back to the state that was asked for.</source>
      <translation>Volver al estado pedido.</translation>
    </message>
    <message>
      <source>Measure again, now that the rig is sound.</source>
      <translation>Medir de nuevo, ahora que el equipo está bien.</translation>
    </message>
    <message>
      <source>A first density: MDEA30 at six states</source>
      <translation>Una primera densidad: MDEA30 en seis estados</translation>
    </message>
    <message>
      <source>The published MDEA30 campaign: 6 isotherms to 140 MPa</source>
      <translation>La campaña publicada de MDEA30: 6 isotermas hasta 140 MPa</translation>
    </message>
    <message>
      <source>Five solutions of MDEA, each weighed out</source>
      <translation>Cinco disoluciones de MDEA, pesadas una a una</translation>
    </message>
    <message>
      <source>Toluene, to check the rig against a reference equation</source>
      <translation>Tolueno, para contrastar el equipo con una ecuación de referencia</translation>
    </message>
  </context>
</TS>
