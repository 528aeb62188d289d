<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Empty, clean and evacuate tube and cell, and put the cell on the balance</source>
      <translation>Vaciar, limpiar y hacer vacío en tubo y celda, y poner la celda en la balanza</translation>
    </message>
    <message>
      <source>Fill the tube with {liquid}</source>
      <translation>Llenar el tubo con {liquid}</translation>
    </message>
    <message>
      <source>Empty and clean</source>
      <translation>Vaciar y limpiar</translation>
    </message>
    <message>
      <source>Fill with a reference</source>
      <translation>Llenar con un patrón</translation>
    </message>
    <message>
      <source>Mount the cell</source>
      <translation>Montar la celda</translation>
    </message>
    <message>
      <source>PvT cell</source>
      <translation>Celda PvT</translation>
    </message>
    <message>
      <source>Density and bubble points of a mixture that is weighed in, to 363 K and 20 MPa.</source>
      <translation>Densidad y puntos de burbuja de una mezcla preparada por pesada, hasta 363 K y 20 MPa.</translation>
    </message>
    <message>
      <source>Mount the cell, and open it to the tube</source>
      <translation>Montar la celda y abrirla al tubo</translation>
    </message>
    <message>
      <source>Balance</source>
      <translation>Balanza</translation>
    </message>
    <message>
      <source>Weigh in and mix the sample</source>
      <translation>Pesar y mezclar la muestra</translation>
    </message>
    <message>
      <source>Find the bubble point</source>
      <translation>Buscar el punto de burbuja</translation>
    </message>
    <message>
      <source>The standard uncertainty of the break in the curve that gives a bubble point.</source>
      <translation>La incertidumbre típica del quiebre de la curva que da un punto de burbuja.</translation>
    </message>
    <message>
      <source>Time to mix</source>
      <translation>Tiempo de mezcla</translation>
    </message>
    <message>
      <source>A fresh mixture is stirred under pressure for so long.</source>
      <translation>Una mezcla nueva se agita a presión durante este tiempo.</translation>
    </message>
    <message>
      <source>Bubble points</source>
      <translation>Puntos de burbuja</translation>
    </message>
    <message>
      <source>End each isotherm by lowering the pressure until gas appears.</source>
      <translation>Terminar cada isoterma bajando la presión hasta que aparezca gas.</translation>
    </message>
    <message>
      <source>Rate of that ramp</source>
      <translation>Velocidad de esa rampa</translation>
    </message>
    <message>
      <source>A slower one finds the point more closely.</source>
      <translation>Una más lenta halla el punto con más precisión.</translation>
    </message>
    <message>
      <source>Weighings</source>
      <translation>Pesadas</translation>
    </message>
    <message>
      <source>How many times the cell is weighed after each component.</source>
      <translation>Cuántas veces se pesa la celda después de cada componente.</translation>
    </message>
    <message>
      <source>Weigh in and mix {liquid}</source>
      <translation>Pesar y mezclar {liquid}</translation>
    </message>
    <message>
      <source>Lowering the pressure until gas appears</source>
      <translation>Bajando la presión hasta que aparezca gas</translation>
    </message>
    <message>
      <source>Mixing</source>
      <translation>Mezclando</translation>
    </message>
    <message>
      <source>A calibration point needs the tube filled with one of: {liquids}.</source>
      <translation>Un punto de calibración requiere el tubo lleno de uno de estos líquidos: {liquids}.</translation>
    </message>
    <message>
      <source>No bubble point was found between {high:g} and {low:g} MPa.</source>
      <translation>No se encontró ningún punto de burbuja entre {high:g} y {low:g} MPa.</translation>
    </message>
    <message>
      <source>Period against pressure</source>
      <translation>Periodo frente a presión</translation>
    </message>
    <message>
      <source>Stopped stirrer</source>
      <translation>Agitador parado</translation>
    </message>
    <message>
      <source>Does the period creep at a steady temperature and pressure?</source>
      <translation>¿Deriva el periodo a temperatura y presión constantes?</translation>
    </message>
    <message>
      <source>Unstirred, the mixture separates, so what is in the tube keeps changing.</source>
      <translation>Sin agitación la mezcla se separa, y lo que hay en el tubo no deja de cambiar.</translation>
    </message>
    <message>
      <source>Sample / g</source>
      <translation>Muestra / g</translation>
    </message>
    <message>
      <source>two phases</source>
      <translation>dos fases</translation>
    </message>
    <message>
      <source>Weigh in and mix the sample.</source>
      <translation>Pesar y mezclar la muestra.</translation>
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
      <source>For a mixture with gas, find the bubble point.</source>
      <translation>Si la mezcla lleva gas, buscar el punto de burbuja.</translation>
    </message>
    <message>
      <source>Nitrogen drive</source>
      <translation>Empuje de N₂</translation>
    </message>
    <message>
      <source>Loading cell</source>
      <translation>Celda de carga</translation>
    </message>
    <message>
      <source>Vibrating tube</source>
      <translation>Tubo vibrante</translation>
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
      <source>A first mixture</source>
      <translation>Una primera mezcla</translation>
    </message>
    <message>
      <source>The PvT cell has just been calibrated, and still holds water at 10 MPa. Load a little carminic acid in water, and measure the density at 312.01 K and 10 MPa.</source>
      <translation>La celda PvT acaba de calibrarse y aún contiene agua a 10 MPa. Cargar un poco de ácido carmínico en agua y medir la densidad a 312.01 K y 10 MPa.</translation>
    </message>
    <message>
      <source>Never open the cell under pressure.</source>
      <translation>No abrir nunca la celda a presión.</translation>
    </message>
    <message>
      <source>A fresh mixture needs hours of stirring.</source>
      <translation>Una mezcla recién hecha necesita horas de agitación.</translation>
    </message>
    <message>
      <source>The cell must not be opened under pressure.</source>
      <translation>La celda no debe abrirse a presión.</translation>
    </message>
    <message>
      <source>Let the regulator bring it down.</source>
      <translation>Dejar que el regulador la baje.</translation>
    </message>
    <message>
      <source>The last liquid is still in the tube.</source>
      <translation>El líquido anterior sigue en el tubo.</translation>
    </message>
    <message>
      <source>The cell was not emptied first</source>
      <translation>No se vació antes la celda</translation>
    </message>
    <message>
      <source>The least volatile component goes in first.</source>
      <translation>El componente menos volátil entra primero.</translation>
    </message>
    <message>
      <source>The components were not added in order</source>
      <translation>Los componentes no se añadieron en orden</translation>
    </message>
    <message>
      <source>Nothing can evaporate from the cell while it is weighed.</source>
      <translation>Nada puede evaporarse de la celda mientras se pesa.</translation>
    </message>
    <message>
      <source>The mixture now fills the tube.</source>
      <translation>La mezcla llena ahora el tubo.</translation>
    </message>
    <message>
      <source>Unstirred, the tube never holds the mean composition.</source>
      <translation>Sin agitación, el tubo nunca tiene la composición media.</translation>
    </message>
    <message>
      <source>The cell was not stirred</source>
      <translation>La celda no se agitó</translation>
    </message>
    <message>
      <source>The regulator moves the piston to hold this pressure.</source>
      <translation>El regulador mueve el pistón para mantener esta presión.</translation>
    </message>
    <message>
      <source>Mixing takes hours.</source>
      <translation>Mezclar lleva horas.</translation>
    </message>
    <message>
      <source>Temperature, pressure and signal must all have stopped moving.</source>
      <translation>La temperatura, la presión y la señal deben haber dejado de variar.</translation>
    </message>
    <message>
      <source>The last readings become the point.</source>
      <translation>Las últimas lecturas forman el punto.</translation>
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
      <source>A mixture that misbehaves</source>
      <translation>Una mezcla que se porta mal</translation>
    </message>
    <message>
      <source>The rig is calibrated and ready with carminic acid in water at 312.01 K and 10 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation>El equipo está calibrado y listo con ácido carmínico en agua a 312.01 K y 10 MPa, pero algo falla. Deducir la avería de las lecturas, identificarla y medir después un buen punto.</translation>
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
      <source>A period that creeps at a steady temperature means that the sample is changing.</source>
      <translation>Un periodo que deriva a temperatura estable indica que la muestra está cambiando.</translation>
    </message>
    <message>
      <source>Pressure squeezes a bubble, but not a residue.</source>
      <translation>La presión comprime una burbuja, pero no un residuo.</translation>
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
      <source>The second state that was asked for.</source>
      <translation>El segundo estado pedido.</translation>
    </message>
    <message>
      <source>Starting up</source>
      <translation>La puesta en marcha</translation>
    </message>
    <message>
      <source>The cell is cold and empty. Fill the tube with water, and bring it to 323.15 K and 15 MPa.</source>
      <translation>La celda está fría y vacía. Llenar el tubo de agua y llevarlo a 323.15 K y 15 MPa.</translation>
    </message>
    <message>
      <source>Nothing is opened under pressure.</source>
      <translation>Nada se abre con presión.</translation>
    </message>
    <message>
      <source>A film of the last liquid stays on the walls after draining.</source>
      <translation>Tras el vaciado queda en las paredes una película del líquido anterior.</translation>
    </message>
    <message>
      <source>The tube was not cleaned before it was filled</source>
      <translation>El tubo no se limpió antes de llenarlo</translation>
    </message>
    <message>
      <source>Fill while there is no pressure.</source>
      <translation>Llenar mientras no hay presión.</translation>
    </message>
    <message>
      <source>The tube was not filled before the pressure was raised</source>
      <translation>El tubo no se llenó antes de subir la presión</translation>
    </message>
    <message>
      <source>Switch it on before heating: a shut circuit gains pressure as it warms.</source>
      <translation>Encenderlo antes de calentar: un circuito cerrado gana presión al calentarse.</translation>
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
      <source>The cell lags several minutes behind the bath.</source>
      <translation>La celda sigue al baño con varios minutos de retraso.</translation>
    </message>
    <message>
      <source>The cell is nearly there.</source>
      <translation>A la celda le falta poco.</translation>
    </message>
    <message>
      <source>Four published bubble points of carminic acid, water and CO₂</source>
      <translation>Cuatro puntos de burbuja publicados de ácido carmínico, agua y CO₂</translation>
    </message>
    <message>
      <source>The published campaign on aqueous carminic acid: 6 isotherms to 20 MPa</source>
      <translation>La campaña publicada de ácido carmínico acuoso: 6 isotermas hasta 20 MPa</translation>
    </message>
    <message>
      <source>A first bubble point: CO₂ in decane</source>
      <translation>Un primer punto de burbuja: CO₂ en decano</translation>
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
