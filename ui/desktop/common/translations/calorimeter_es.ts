<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Flow calorimeter</source>
      <translation>Calorímetro de flujo</translation>
    </message>
    <message>
      <source>Heat capacity from the power that a flowing liquid gives up, 313 to 353 K and up to 25 MPa.</source>
      <translation>Capacidad calorífica a partir de la potencia que cede un líquido en flujo, de 313 a 353 K y hasta 25 MPa.</translation>
    </message>
    <message>
      <source>ohmmeter</source>
      <translation>óhmetro</translation>
    </message>
    <message>
      <source>heater</source>
      <translation>calefactor</translation>
    </message>
    <message>
      <source>Peltier supply</source>
      <translation>fuente del Peltier</translation>
    </message>
    <message>
      <source>calibration heater</source>
      <translation>calefactor de calibración</translation>
    </message>
    <message>
      <source>pump's thermometer</source>
      <translation>termómetro de la bomba</translation>
    </message>
    <message>
      <source>Flush with the sample</source>
      <translation>Purgar con la muestra</translation>
    </message>
    <message>
      <source>Record a point at this flow</source>
      <translation>Registrar punto a este caudal</translation>
    </message>
    <message>
      <source>The height of the pulses that feed the control heater.</source>
      <translation>La altura de los pulsos que alimentan el calefactor de control.</translation>
    </message>
    <message>
      <source>The resistance of the control heater.</source>
      <translation>La resistencia del calefactor de control.</translation>
    </message>
    <message>
      <source>The resistance of the calibration heater. It sets the voltage, and the calibration then uses the measured power.</source>
      <translation>La resistencia del calefactor de calibración. Fija la tensión, y la calibración usa después la potencia medida.</translation>
    </message>
    <message>
      <source>The length of the tube in the cell, for the friction correction.</source>
      <translation>La longitud del tubo en la celda, para la corrección por fricción.</translation>
    </message>
    <message>
      <source>The inner diameter of that tube.</source>
      <translation>El diámetro interior de ese tubo.</translation>
    </message>
    <message>
      <source>The reproducibility of a result, as a standard uncertainty. It comes mostly from the heat leak that a flow adds.</source>
      <translation>La reproducibilidad de un resultado, como incertidumbre típica. Se debe sobre todo a la fuga de calor que añade el flujo.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the tube's inner diameter.</source>
      <translation>La incertidumbre típica relativa del diámetro interior del tubo.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of a published viscosity, for the friction correction.</source>
      <translation>La incertidumbre típica relativa de una viscosidad publicada, para la corrección por fricción.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of an estimated viscosity.</source>
      <translation>La incertidumbre típica relativa de una viscosidad estimada.</translation>
    </message>
    <message>
      <source>The highest viscosity that a sample may have, where it is unknown and too few flows show it.</source>
      <translation>La mayor viscosidad que puede tener una muestra, si se desconoce y hay muy pocos caudales para deducirla.</translation>
    </message>
    <message>
      <source>The resolution of the heater's power.</source>
      <translation>La resolución de la potencia del calefactor.</translation>
    </message>
    <message>
      <source>The half-width of the non-linearity of the heater's power.</source>
      <translation>La semiamplitud de la no linealidad de la potencia del calefactor.</translation>
    </message>
    <message>
      <source>The half-width of the changes in the bath's temperature.</source>
      <translation>La semiamplitud de las variaciones de la temperatura del baño.</translation>
    </message>
    <message>
      <source>The half-width of the changes in the cell's temperature.</source>
      <translation>La semiamplitud de las variaciones de la temperatura de la celda.</translation>
    </message>
    <message>
      <source>The frequency of the pulses that feed the control heater.</source>
      <translation>La frecuencia de los pulsos que alimentan el calefactor de control.</translation>
    </message>
    <message>
      <source>The voltage at which the Peltier cooler runs.</source>
      <translation>La tensión a la que funciona el refrigerador Peltier.</translation>
    </message>
    <message>
      <source>The heat that the Peltier cooler removes at that voltage, less a margin for the controller.</source>
      <translation>El calor que extrae el refrigerador Peltier a esa tensión, menos un margen para el controlador.</translation>
    </message>
    <message>
      <source>The thermistor's nominal β. It only scales the controller's error.</source>
      <translation>La β nominal del termistor. Solo escala el error del controlador.</translation>
    </message>
    <message>
      <source>The thermistor's resistance at the cell's highest temperature. An interlock trips 50 Ω below it.</source>
      <translation>La resistencia del termistor a la temperatura máxima de la celda. Un enclavamiento salta 50 Ω por debajo.</translation>
    </message>
    <message>
      <source>The volume of the pump's reservoir.</source>
      <translation>El volumen del depósito de la bomba.</translation>
    </message>
    <message>
      <source>Heat capacity against flow</source>
      <translation>Capacidad calorífica frente al caudal</translation>
    </message>
    <message>
      <source>Flow / mL·min⁻¹</source>
      <translation>Caudal / mL·min⁻¹</translation>
    </message>
    <message>
      <source>Residuals of the electrical calibration</source>
      <translation>Residuos de la calibración eléctrica</translation>
    </message>
    <message>
      <source>Calibration heater / mW</source>
      <translation>Calefactor de calibración / mW</translation>
    </message>
    <message>
      <source>Residual / µW</source>
      <translation>Residuo / µW</translation>
    </message>
    <message>
      <source>Electrical calibration: a</source>
      <translation>Calibración eléctrica: a</translation>
    </message>
    <message>
      <source>Friction: tube bore</source>
      <translation>Fricción: diámetro interior del tubo</translation>
    </message>
    <message>
      <source>The friction term assumes a viscosity below {eta:g} mPa·s</source>
      <translation>El término de fricción supone una viscosidad inferior a {eta:g} mPa·s</translation>
    </message>
    <message>
      <source>Friction: unknown expansivity</source>
      <translation>Fricción: expansividad desconocida</translation>
    </message>
    <message>
      <source>Density of the sample</source>
      <translation>Densidad de la muestra</translation>
    </message>
    <message>
      <source>Flow</source>
      <translation>Caudal</translation>
    </message>
    <message>
      <source>Scatter between flows</source>
      <translation>Dispersión entre caudales</translation>
    </message>
    <message>
      <source>The flows disagree by more than 2 %: look for bubbles or a leak</source>
      <translation>Los caudales discrepan más del 2 %: buscar burbujas o una fuga</translation>
    </message>
    <message>
      <source>The baseline drifts</source>
      <translation>La línea base deriva</translation>
    </message>
    <message>
      <source>Electrical calibration: b</source>
      <translation>Calibración eléctrica: b</translation>
    </message>
    <message>
      <source>Calibration heater's power</source>
      <translation>Potencia del calefactor de calibración</translation>
    </message>
    <message>
      <source>Friction: published viscosity</source>
      <translation>Fricción: viscosidad publicada</translation>
    </message>
    <message>
      <source>Friction: estimated viscosity</source>
      <translation>Fricción: viscosidad estimada</translation>
    </message>
    <message>
      <source>Friction: viscosity from the flows</source>
      <translation>Fricción: viscosidad deducida de los caudales</translation>
    </message>
    <message>
      <source>Pump head thermometer</source>
      <translation>Termómetro del cabezal</translation>
    </message>
    <message>
      <source>Pump head readings</source>
      <translation>Lecturas del cabezal</translation>
    </message>
    <message>
      <source>Power resolution</source>
      <translation>Resolución de la potencia</translation>
    </message>
    <message>
      <source>Power non-linearity</source>
      <translation>No linealidad de la potencia</translation>
    </message>
    <message>
      <source>ΔT: cell stability</source>
      <translation>ΔT: estabilidad de la celda</translation>
    </message>
    <message>
      <source>The pump was standing.</source>
      <translation>La bomba estaba parada.</translation>
    </message>
    <message>
      <source>Not corrected for friction</source>
      <translation>Sin corrección por fricción</translation>
    </message>
    <message>
      <source>The friction term uses an estimated viscosity</source>
      <translation>El término de fricción usa una viscosidad estimada</translation>
    </message>
    <message>
      <source>Friction: unknown viscosity</source>
      <translation>Fricción: viscosidad desconocida</translation>
    </message>
    <message>
      <source>ΔT: resolution</source>
      <translation>ΔT: resolución</translation>
    </message>
    <message>
      <source>ΔT: bath stability</source>
      <translation>ΔT: estabilidad del baño</translation>
    </message>
    <message>
      <source>The line is blocked, or the gauge or the pump's sensor is at fault.</source>
      <translation>La línea está obstruida, o falla el manómetro o el sensor de la bomba.</translation>
    </message>
    <message>
      <source>Its thermometer is in °F, or has a bad lead.</source>
      <translation>Su termómetro está en °F o tiene un cable en mal estado.</translation>
    </message>
    <message>
      <source>Thermistor</source>
      <translation>Termistor</translation>
    </message>
    <message>
      <source>Heater power</source>
      <translation>Pot. calefactor</translation>
    </message>
    <message>
      <source>Cell from target</source>
      <translation>Desvío de la celda</translation>
    </message>
    <message>
      <source>Pump head</source>
      <translation>Cabezal</translation>
    </message>
    <message>
      <source>Peltier</source>
      <translation>Peltier</translation>
    </message>
    <message>
      <source>Calibration heater</source>
      <translation>Calefactor de calibración</translation>
    </message>
    <message>
      <source>Fill the reservoir with degassed {liquid}</source>
      <translation>Llenar el depósito con {liquid}, tras desgasificar</translation>
    </message>
    <message>
      <source>stop the pump</source>
      <translation>parar la bomba</translation>
    </message>
    <message>
      <source>switch the control heater off</source>
      <translation>apagar el calefactor de control</translation>
    </message>
    <message>
      <source>switch the calibration heater off</source>
      <translation>apagar el calefactor de calibración</translation>
    </message>
    <message>
      <source>switch the Peltier off</source>
      <translation>apagar el Peltier</translation>
    </message>
    <message>
      <source>Inlet temperature</source>
      <translation>Temp. de entrada</translation>
    </message>
    <message>
      <source>Back pressure</source>
      <translation>Contrapresión</translation>
    </message>
    <message>
      <source>Cell controller</source>
      <translation>Control de la celda</translation>
    </message>
    <message>
      <source>Proportional gain</source>
      <translation>Ganancia proporcional</translation>
    </message>
    <message>
      <source>Integral gain</source>
      <translation>Ganancia integral</translation>
    </message>
    <message>
      <source>Derivative gain</source>
      <translation>Ganancia derivativa</translation>
    </message>
    <message>
      <source>Fill the reservoir</source>
      <translation>Llenar el depósito</translation>
    </message>
    <message>
      <source>{reason} Set the bath 0.25 K above a calibrated temperature first.</source>
      <translation>{reason} Ajustar primero el baño 0.25 K por encima de una temperatura calibrada.</translation>
    </message>
    <message>
      <source>Control of the cell</source>
      <translation>Control de la celda</translation>
    </message>
    <message>
      <source>Electrical calibration</source>
      <translation>Calibración eléctrica</translation>
    </message>
    <message>
      <source>Means compared</source>
      <translation>Medias comparadas</translation>
    </message>
    <message>
      <source>So many means of the power must agree.</source>
      <translation>Tantas medias de la potencia deben concordar.</translation>
    </message>
    <message>
      <source>Their scatter</source>
      <translation>Su dispersión</translation>
    </message>
    <message>
      <source>The largest standard deviation, as a share of their mean.</source>
      <translation>La mayor desviación típica, como fracción de su media.</translation>
    </message>
    <message>
      <source>Flows</source>
      <translation>Caudales</translation>
    </message>
    <message>
      <source>The result is the mean over them.</source>
      <translation>El resultado es la media de todos.</translation>
    </message>
    <message>
      <source>Correct for friction</source>
      <translation>Corregir la fricción</translation>
    </message>
    <message>
      <source>Subtract the heat of viscous flow.</source>
      <translation>Restar el calor del flujo viscoso.</translation>
    </message>
    <message>
      <source>Your estimate for that correction.</source>
      <translation>Una estimación propia para esa corrección.</translation>
    </message>
    <message>
      <source>From the cell's error to the heater's duty.</source>
      <translation>Del error de la celda al ciclo de trabajo del calefactor.</translation>
    </message>
    <message>
      <source>Highest power</source>
      <translation>Potencia máxima</translation>
    </message>
    <message>
      <source>The highest power of the calibration heater.</source>
      <translation>La potencia máxima del calefactor de calibración.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>The step between the calibration heater's powers.</source>
      <translation>El paso entre las potencias del calefactor de calibración.</translation>
    </message>
    <message>
      <source>Ramps</source>
      <translation>Rampas</translation>
    </message>
    <message>
      <source>How often the powers are gone through.</source>
      <translation>Cuántas veces se recorren las potencias.</translation>
    </message>
    <message>
      <source>Heater power s = {s:.2g} of its mean, needs {limit:g}</source>
      <translation>Potencia del calefactor: s = {s:.2g} de su media, se requiere {limit:g}</translation>
    </message>
    <message>
      <source>Averaging the heater power: {n} of {needed} means</source>
      <translation>Promediando la potencia del calefactor: {n} de {needed} medias</translation>
    </message>
    <message>
      <source>The cell is ringing or off its target: look at the PID gains</source>
      <translation>La celda oscila o está fuera de consigna: revisar las ganancias del PID</translation>
    </message>
    <message>
      <source>The control heater is saturated at {power:.1f} mW and cannot hold the cell. At zero, lower the flow or raise the Peltier's voltage; at full power, lower it.</source>
      <translation>El calefactor de control está saturado en {power:.1f} mW y no puede mantener la celda. Si está a cero, bajar el caudal o subir la tensión del Peltier; a plena potencia, bajarla.</translation>
    </message>
    <message>
      <source>Flushing the line</source>
      <translation>Purgando la línea</translation>
    </message>
    <message>
      <source>The calibration heater takes {power:.2f} mW where {level:.2f} mW was set. Check its supply, its leads, and calibration_ohm in the bench.</source>
      <translation>El calentador de calibración consume {power:.2f} mW cuando se ajustaron {level:.2f} mW. Revisar su fuente, sus cables y calibration_ohm en el banco.</translation>
    </message>
    <message>
      <source>Check with {liquid}</source>
      <translation>Comprobar con {liquid}</translation>
    </message>
    <message>
      <source>The cell is catching up with the bath</source>
      <translation>La celda está alcanzando al baño</translation>
    </message>
    <message>
      <source>The pump runs but no liquid arrives: the reservoir is empty, or the pump has lost its prime.</source>
      <translation>La bomba funciona pero no llega líquido: el depósito está vacío o la bomba se ha descebado.</translation>
    </message>
    <message>
      <source>Switch on the bath, the Peltier and the cell controller first.</source>
      <translation>Encender primero el baño, el Peltier y el control de la celda.</translation>
    </message>
    <message>
      <source>Thermistor at {T:g} K</source>
      <translation>Termistor a {T:g} K</translation>
    </message>
    <message>
      <source>Electrical calibration at {T:g} K</source>
      <translation>Calibración eléctrica a {T:g} K</translation>
    </message>
    <message>
      <source>Flush with {liquid}</source>
      <translation>Purgar con {liquid}</translation>
    </message>
    <message>
      <source>Plateau / mW</source>
      <translation>Meseta / mW</translation>
    </message>
    <message>
      <source>Drifting Peltier</source>
      <translation>Deriva del Peltier</translation>
    </message>
    <message>
      <source>With the pump off, does the heater power slide one way?</source>
      <translation>Con la bomba parada, ¿se desliza la potencia del calefactor en un sentido?</translation>
    </message>
    <message>
      <source>The heater only makes up for what the Peltier takes, so a failing Peltier moves the baseline.</source>
      <translation>El calefactor solo compensa lo que extrae el Peltier, así que un Peltier que falla mueve la línea base.</translation>
    </message>
    <message>
      <source>Pump cavitation</source>
      <translation>Cavitación de la bomba</translation>
    </message>
    <message>
      <source>Run the pump. Does its pressure jump about?</source>
      <translation>Encender la bomba. ¿Da saltos su presión?</translation>
    </message>
    <message>
      <source>Bubbles in the pump head take up a part of each stroke, so less flows than is set.</source>
      <translation>Las burbujas del cabezal ocupan parte de cada embolada, y circula menos de lo fijado.</translation>
    </message>
    <message>
      <source>Ringing PID: loose thermistor</source>
      <translation>PID oscilante: termistor suelto</translation>
    </message>
    <message>
      <source>Stop the pump. Do cell and heater go on swinging?</source>
      <translation>Parar la bomba. ¿Siguen oscilando la celda y el calefactor?</translation>
    </message>
    <message>
      <source>A loose thermistor answers late, and for so slow a loop the usual gains are too high.</source>
      <translation>Un termistor flojo responde tarde, y para un lazo tan lento las ganancias habituales son excesivas.</translation>
    </message>
    <message>
      <source>Record a point. Is everything steady, and the heat capacity below the literature?</source>
      <translation>Registrar un punto. ¿Está todo estable, y la capacidad calorífica por debajo de la bibliografía?</translation>
    </message>
    <message>
      <source>Some of what is pumped never reaches the cell, and so gives up no heat there.</source>
      <translation>Parte de lo bombeado no llega a la celda, y no cede allí su calor.</translation>
    </message>
    <message>
      <source>Cracked reservoir</source>
      <translation>Depósito agrietado</translation>
    </message>
    <message>
      <source>Does the level in the reservoir fall faster than the pump draws?</source>
      <translation>¿Baja el nivel del depósito más deprisa de lo que aspira la bomba?</translation>
    </message>
    <message>
      <source>A pump that runs dry wears its seals out within minutes. It has to be stopped before the level is gone.</source>
      <translation>Una bomba en seco gasta sus juntas en minutos. Hay que pararla antes de que se agote el nivel.</translation>
    </message>
    <message>
      <source>Sample / cm³</source>
      <translation>Muestra / cm³</translation>
    </message>
    <message>
      <source>Flush with the sample.</source>
      <translation>Purgar con la muestra.</translation>
    </message>
    <message>
      <source>Set the bath 0.25 K above a calibrated temperature, and switch it on.</source>
      <translation>Ajustar el baño 0.25 K por encima de una temperatura calibrada y encenderlo.</translation>
    </message>
    <message>
      <source>Set the Peltier to 1 V, and switch on the cell controller.</source>
      <translation>Ajustar el Peltier a 1 V y encender el control de la celda.</translation>
    </message>
    <message>
      <source>Set a pressure, switch on its regulator, and set a flow.</source>
      <translation>Fijar una presión, encender su regulador y fijar un caudal.</translation>
    </message>
    <message>
      <source>Wait until stable, then record: baseline, flow, baseline.</source>
      <translation>Esperar estabilidad y registrar: línea base, flujo, línea base.</translation>
    </message>
    <message>
      <source>Reservoir</source>
      <translation>Depósito</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>Celda</translation>
    </message>
    <message>
      <source>Back-pressure
regulator</source>
      <translation>Regulador de
contrapresión</translation>
    </message>
    <message>
      <source>Waste</source>
      <translation>Desecho</translation>
    </message>
    <message>
      <source>Calibrating the heater</source>
      <translation>Calibración del calefactor</translation>
    </message>
    <message>
      <source>The rig does not know how much of the heater's power reaches the block. Run the calibration, follow its plateaus, and then check it on DEA30 at 313.15 K and 10 MPa.</source>
      <translation>El equipo no sabe qué parte de la potencia del calefactor llega al bloque. Ejecutar la calibración, seguir sus mesetas y comprobarla después con DEA30 a 313.15 K y 10 MPa.</translation>
    </message>
    <message>
      <source>Each step of the calibration heater lowers the plateau by the same amount.</source>
      <translation>Cada escalón del calefactor de calibración baja la meseta en la misma cantidad.</translation>
    </message>
    <message>
      <source>The Calibration tab shows the slope b and the residuals.</source>
      <translation>La pestaña Calibración muestra la pendiente b y los residuos.</translation>
    </message>
    <message>
      <source>First the thermistor against the bath, then known powers against the heater's plateaus.</source>
      <translation>Primero el termistor frente al baño; después, potencias conocidas frente a las mesetas del calefactor.</translation>
    </message>
    <message>
      <source>The rig was not calibrated first</source>
      <translation>El equipo no se calibró antes</translation>
    </message>
    <message>
      <source>The line must hold nothing but the sample.</source>
      <translation>La línea solo debe contener muestra.</translation>
    </message>
    <message>
      <source>The line was not flushed with the sample</source>
      <translation>La línea no se purgó con la muestra</translation>
    </message>
    <message>
      <source>The regulator behind the cell holds this pressure.</source>
      <translation>El regulador situado tras la celda mantiene esta presión.</translation>
    </message>
    <message>
      <source>The piston loads the regulator's dome.</source>
      <translation>El pistón carga el domo del regulador.</translation>
    </message>
    <message>
      <source>A higher flow gives a larger signal, until the heater has nothing left to give up.</source>
      <translation>Un caudal mayor da más señal, hasta que al calefactor no le queda potencia que ceder.</translation>
    </message>
    <message>
      <source>Temperature, pressure and signal must all have stopped moving.</source>
      <translation>La temperatura, la presión y la señal deben haber dejado de variar.</translation>
    </message>
    <message>
      <source>Baseline, flow, baseline: the drop in heater power is the liquid's heat.</source>
      <translation>Línea base, flujo, línea base: la caída de potencia del calefactor es el calor del líquido.</translation>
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
      <source>Watch the level in the reservoir.</source>
      <translation>Vigilar el nivel del depósito.</translation>
    </message>
    <message>
      <source>The reservoir is emptying, and the pump must not run dry.</source>
      <translation>El depósito se vacía, y la bomba no debe girar en seco.</translation>
    </message>
    <message>
      <source>The pump was not stopped</source>
      <translation>No se paró la bomba</translation>
    </message>
    <message>
      <source>A first heat capacity</source>
      <translation>Una primera capacidad calorífica</translation>
    </message>
    <message>
      <source>The calorimeter is calibrated, and switched off. Measure the heat capacity of the amine solution DEA30 at 313.15 K and 10 MPa.</source>
      <translation>El calorímetro está calibrado y apagado. Medir la capacidad calorífica de la disolución de amina DEA30 a 313.15 K y 10 MPa.</translation>
    </message>
    <message>
      <source>The liquid enters 0.25 K above the temperature of the point, and leaves 0.25 K below it.</source>
      <translation>El líquido entra 0.25 K por encima de la temperatura del punto y sale 0.25 K por debajo.</translation>
    </message>
    <message>
      <source>Without the Peltier the heater has nothing to work against.</source>
      <translation>Sin el Peltier, el calefactor no tiene nada que compensar.</translation>
    </message>
    <message>
      <source>The Peltier cools the block at constant power.</source>
      <translation>El Peltier enfría el bloque a potencia constante.</translation>
    </message>
    <message>
      <source>The Peltier was not on before the controller</source>
      <translation>El Peltier no se encendió antes que el control</translation>
    </message>
    <message>
      <source>The heater now makes up whatever keeps the block 0.5 K below the bath.</source>
      <translation>El calefactor aporta ahora lo necesario para mantener el bloque 0.5 K por debajo del baño.</translation>
    </message>
    <message>
      <source>The cell was not under control</source>
      <translation>La celda no estaba bajo control</translation>
    </message>
    <message>
      <source>No plateau</source>
      <translation>Sin meseta</translation>
    </message>
    <message>
      <source>The rig is calibrated and ready with DEA30 at 313.15 K and 10 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation>El equipo está calibrado y listo con DEA30 a 313.15 K y 10 MPa, pero algo falla. Deducir la avería de las lecturas, identificarla y medir después un buen punto.</translation>
    </message>
    <message>
      <source>Watch the baseline first, with the pump off.</source>
      <translation>Observar primero la línea base, con la bomba parada.</translation>
    </message>
    <message>
      <source>A drift goes one way; a ringing loop swings.</source>
      <translation>Una deriva va en un solo sentido; un lazo inestable oscila.</translation>
    </message>
    <message>
      <source>A sound pump holds a steady pressure.</source>
      <translation>Una bomba en buen estado mantiene una presión estable.</translation>
    </message>
    <message>
      <source>Watch the heater power with the pump off.</source>
      <translation>Observar la potencia del calefactor con la bomba parada.</translation>
    </message>
    <message>
      <source>Name what the readings point to. If you are right, it is mended.</source>
      <translation>Indicar a qué apuntan las lecturas. Si se acierta, se repara.</translation>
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
      <source>Stop what feeds the rig first.</source>
      <translation>Parar primero lo que alimenta el equipo.</translation>
    </message>
    <message>
      <source>The pump was not stopped first</source>
      <translation>La bomba no se paró primero</translation>
    </message>
    <message>
      <source>Nothing may heat a rig that nobody watches.</source>
      <translation>Nada debe calentar un equipo que nadie vigila.</translation>
    </message>
    <message>
      <source>The cell controller was left on</source>
      <translation>El controlador de la celda quedó encendido</translation>
    </message>
    <message>
      <source>Nothing may run on a rig that nobody watches.</source>
      <translation>Nada debe funcionar en un equipo que nadie vigila.</translation>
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
      <source>The regulator moves the piston to hold this pressure.</source>
      <translation>El regulador mueve el pistón para mantener esta presión.</translation>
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
      <source>The bath was left on</source>
      <translation>El baño quedó encendido</translation>
    </message>
    <message>
      <source>Starting up</source>
      <translation>La puesta en marcha</translation>
    </message>
    <message>
      <source>The calorimeter is calibrated, switched off and dry. Get water flowing at 2 mL/min and 10 MPa, with the cell under control.</source>
      <translation>El calorímetro está calibrado, apagado y seco. Hacer circular agua a 2 mL/min y 10 MPa, con la celda controlada.</translation>
    </message>
    <message>
      <source>What does the pump draw from?</source>
      <translation>¿De dónde aspira la bomba?</translation>
    </message>
    <message>
      <source>The pump must never run without liquid.</source>
      <translation>La bomba nunca debe funcionar sin líquido.</translation>
    </message>
    <message>
      <source>The reservoir was not filled first</source>
      <translation>El depósito no se llenó primero</translation>
    </message>
    <message>
      <source>The heater can only control against something that cools.</source>
      <translation>El calefactor solo puede regular contra algo que enfríe.</translation>
    </message>
    <message>
      <source>It holds the outlet half a kelvin below the inlet.</source>
      <translation>Mantiene la salida medio kelvin por debajo de la entrada.</translation>
    </message>
    <message>
      <source>The cell controller was not switched on</source>
      <translation>No se encendió el controlador de la celda</translation>
    </message>
    <message>
      <source>Set the flow before the pump starts.</source>
      <translation>Fijar el caudal antes de arrancar la bomba.</translation>
    </message>
    <message>
      <source>Now the liquid gives up its heat in the cell.</source>
      <translation>Ahora el líquido cede su calor en la celda.</translation>
    </message>
    <message>
      <source>The pump was not started last</source>
      <translation>La bomba no se arrancó al final</translation>
    </message>
    <message>
      <source>The cell is nearly there.</source>
      <translation>A la celda le falta poco.</translation>
    </message>
    <message>
      <source>Give it time to reach every corner.</source>
      <translation>Darle tiempo para llegar a todos los rincones.</translation>
    </message>
    <message>
      <source>A heat capacity that is wrong</source>
      <translation>Una capacidad calorífica errónea</translation>
    </message>
    <message>
      <source>The result is the heat over the flow and the temperature difference: which of them is not what it seems?</source>
      <translation>El resultado es el calor dividido por el caudal y la diferencia de temperatura: ¿cuál no es lo que parece?</translation>
    </message>
    <message>
      <source>The bath has a sensor of its own.</source>
      <translation>El baño tiene su propio sensor.</translation>
    </message>
    <message>
      <source>See how far this lies from the literature.</source>
      <translation>Ver cuánto se aparta de la bibliografía.</translation>
    </message>
    <message>
      <source>Measure again, now that the rig is sound.</source>
      <translation>Medir de nuevo, ahora que el equipo está bien.</translation>
    </message>
    <message>
      <source>A first heat capacity: DEA30 at two pressures</source>
      <translation>Una primera capacidad calorífica: DEA30 a dos presiones</translation>
    </message>
    <message>
      <source>The published MDEA30 campaign: 3 isotherms to 25 MPa</source>
      <translation>La campaña publicada de MDEA30: 3 isotermas hasta 25 MPa</translation>
    </message>
  </context>
</TS>
