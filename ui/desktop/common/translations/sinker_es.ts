<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Vent valve</source>
      <translation>V. venteo</translation>
    </message>
    <message>
      <source>Coupling</source>
      <translation>Acoplamiento</translation>
    </message>
    <message>
      <source>Measuring position</source>
      <translation>Posición de medida</translation>
    </message>
    <message>
      <source>Tantalum on the pan</source>
      <translation>Tántalo en el plato</translation>
    </message>
    <message>
      <source>The low gauge takes {p:g} MPa and no more. Keep its valve shut above that.</source>
      <translation>El manómetro de baja admite {p:g} MPa y no más. Por encima, mantener cerrada su válvula.</translation>
    </message>
    <message>
      <source>Fill to {p:g} MPa from the bottle, then with the hand pump</source>
      <translation>Llenar hasta {p:g} MPa con la botella y después con la bomba manual</translation>
    </message>
    <message>
      <source>Connect the bottle of {gas}, and purge its line</source>
      <translation>Conectar la botella de {gas} y purgar su línea</translation>
    </message>
    <message>
      <source>Single-sinker densimeter</source>
      <translation>Densímetro de un flotador</translation>
    </message>
    <message>
      <source>Density of a gas from the buoyancy of a magnetically suspended sinker, up to 20 MPa.</source>
      <translation>Densidad de un gas por el empuje sobre un flotador en suspensión magnética, hasta 20 MPa.</translation>
    </message>
    <message>
      <source>Low gauge's valve</source>
      <translation>V. manóm. baja</translation>
    </message>
    <message>
      <source>Drain valve</source>
      <translation>V. purga</translation>
    </message>
    <message>
      <source>Fill to (MPa)</source>
      <translation>Llenar a (MPa)</translation>
    </message>
    <message>
      <source>low-range gauge</source>
      <translation>manómetro de baja</translation>
    </message>
    <message>
      <source>vent valve</source>
      <translation>válvula de venteo</translation>
    </message>
    <message>
      <source>magnetic coupling</source>
      <translation>acoplamiento magnético</translation>
    </message>
    <message>
      <source>lift</source>
      <translation>elevador</translation>
    </message>
    <message>
      <source>mass changer</source>
      <translation>cambiador de masas</translation>
    </message>
    <message>
      <source>The vacuum valve is open, so the gas would go into the pump.</source>
      <translation>La válvula de vacío está abierta, y el gas iría a la bomba.</translation>
    </message>
    <message>
      <source>Low gauge</source>
      <translation>Manóm. de baja</translation>
    </message>
    <message>
      <source>Balance</source>
      <translation>Balanza</translation>
    </message>
    <message>
      <source>Evacuate and fill</source>
      <translation>Hacer vacío y llenar</translation>
    </message>
    <message>
      <source>Weigh, and record a point</source>
      <translation>Pesar y registrar un punto</translation>
    </message>
    <message>
      <source>close the vent valve</source>
      <translation>cerrar la válvula de venteo</translation>
    </message>
    <message>
      <source>set the sinker down</source>
      <translation>posar el flotador</translation>
    </message>
    <message>
      <source>switch the coupling off</source>
      <translation>apagar el acoplamiento</translation>
    </message>
    <message>
      <source>switch the mass changer off</source>
      <translation>apagar el cambiador de masas</translation>
    </message>
    <message>
      <source>The volume of the sinker at 293.15 K and zero pressure.</source>
      <translation>El volumen del flotador a 293.15 K y presión cero.</translation>
    </message>
    <message>
      <source>The relative growth of the sinker's volume with temperature.</source>
      <translation>El aumento relativo del volumen del flotador con la temperatura.</translation>
    </message>
    <message>
      <source>The relative loss of the sinker's volume with pressure.</source>
      <translation>La disminución relativa del volumen del flotador con la presión.</translation>
    </message>
    <message>
      <source>The mass of the tantalum compensation weight.</source>
      <translation>La masa de la pesa de compensación de tántalo.</translation>
    </message>
    <message>
      <source>The mass of the titanium compensation weight.</source>
      <translation>La masa de la pesa de compensación de titanio.</translation>
    </message>
    <message>
      <source>The constant ε_ρ of the magnetic coupling's force transmission error.</source>
      <translation>La constante ε_ρ del error de transmisión de fuerza del acoplamiento magnético.</translation>
    </message>
    <message>
      <source>The standard uncertainty of the sinker's volume.</source>
      <translation>La incertidumbre típica del volumen del flotador.</translation>
    </message>
    <message>
      <source>The standard uncertainty of force_transmission.</source>
      <translation>La incertidumbre típica de force_transmission.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the coupling's own factor.</source>
      <translation>La incertidumbre típica relativa del factor propio del acoplamiento.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the sinker's expansion and of its compression.</source>
      <translation>La incertidumbre típica relativa de la dilatación y de la compresión del flotador.</translation>
    </message>
    <message>
      <source>The standard uncertainty of a density, from the change in the sinker's mass between fillings.</source>
      <translation>La incertidumbre típica de una densidad, por el cambio de masa del flotador entre llenados.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of a density, from filling to filling.</source>
      <translation>La incertidumbre típica relativa de una densidad, de un llenado a otro.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of a mixture's density, because the walls take up its components unequally.</source>
      <translation>La incertidumbre típica relativa de la densidad de una mezcla, porque las paredes retienen sus componentes de forma desigual.</translation>
    </message>
    <message>
      <source>The resolution of the balance.</source>
      <translation>La resolución de la balanza.</translation>
    </message>
    <message>
      <source>The standard deviation of the balance's readings.</source>
      <translation>La desviación típica de las lecturas de la balanza.</translation>
    </message>
    <message>
      <source>The half-width of the balance's non-linearity.</source>
      <translation>La semiamplitud de la no linealidad de la balanza.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the balance's local slope, against its slope between the two weights.</source>
      <translation>La incertidumbre típica relativa de la pendiente local de la balanza, frente a su pendiente entre las dos pesas.</translation>
    </message>
    <message>
      <source>The relative amplitude by which the balance's sensitivity follows the room's temperature.</source>
      <translation>La amplitud relativa con que la sensibilidad de la balanza sigue la temperatura de la sala.</translation>
    </message>
    <message>
      <source>The half-width of the difference between the sample's temperature and the thermometer's.</source>
      <translation>La semiamplitud de la diferencia entre la temperatura de la muestra y la del termómetro.</translation>
    </message>
    <message>
      <source>Force transmission</source>
      <translation>Transmisión de fuerza</translation>
    </message>
    <message>
      <source>Non-linearity of the balance</source>
      <translation>No linealidad de la balanza</translation>
    </message>
    <message>
      <source>Temperature uniformity</source>
      <translation>Uniformidad de la temperatura</translation>
    </message>
    <message>
      <source>Volume of the sinker</source>
      <translation>Volumen del flotador</translation>
    </message>
    <message>
      <source>Weighing in vacuum</source>
      <translation>Pesada en vacío</translation>
    </message>
    <message>
      <source>Weighing in the gas</source>
      <translation>Pesada en el gas</translation>
    </message>
    <message>
      <source>Susceptibility of the gas</source>
      <translation>Susceptibilidad del gas</translation>
    </message>
    <message>
      <source>Exchanging the masses changed the reading by {seen:.3f} g, not {known:.3f} g.</source>
      <translation>Al cambiar las masas la lectura varió {seen:.3f} g, no {known:.3f} g.</translation>
    </message>
    <message>
      <source>The rig is not calibrated: weigh the sinker in vacuum.</source>
      <translation>El equipo no está calibrado: pesar el flotador en vacío.</translation>
    </message>
    <message>
      <source>Deformation of the sinker</source>
      <translation>Deformación del flotador</translation>
    </message>
    <message>
      <source>The cell is empty.</source>
      <translation>La celda está vacía.</translation>
    </message>
    <message>
      <source>Sorption</source>
      <translation>Sorción</translation>
    </message>
    <message>
      <source>Drift of the balance</source>
      <translation>Deriva de la balanza</translation>
    </message>
    <message>
      <source>Beyond the dew line: liquid on the sinker spoils the weighing</source>
      <translation>Más allá de la línea de rocío: el líquido sobre el flotador falsea la pesada</translation>
    </message>
    <message>
      <source>One of the two gauges is at fault, or the low gauge's valve is shut.</source>
      <translation>Falla uno de los dos manómetros, o la válvula del manómetro de baja está cerrada.</translation>
    </message>
    <message>
      <source>Pressure band</source>
      <translation>Banda de presión</translation>
    </message>
    <message>
      <source>The pressure must stay within this share of itself.</source>
      <translation>La presión debe mantenerse dentro de esta fracción de su valor.</translation>
    </message>
    <message>
      <source>Time in that band</source>
      <translation>Tiempo en esa banda</translation>
    </message>
    <message>
      <source>The pressure shows the gas's temperature sooner than the wall does.</source>
      <translation>La presión revela la temperatura del gas antes que la pared.</translation>
    </message>
    <message>
      <source>Wait for the balance</source>
      <translation>Espera de la balanza</translation>
    </message>
    <message>
      <source>After each change of load.</source>
      <translation>Tras cada cambio de carga.</translation>
    </message>
    <message>
      <source>Exchange masses</source>
      <translation>Intercambiar masas</translation>
    </message>
    <message>
      <source>It keeps the balance at one point of its range.</source>
      <translation>Mantiene la balanza en un mismo punto de su escala.</translation>
    </message>
    <message>
      <source>Check with {liquid}</source>
      <translation>Comprobar con {liquid}</translation>
    </message>
    <message>
      <source>Change to {gas}</source>
      <translation>Cambiar a {gas}</translation>
    </message>
    <message>
      <source>Left out as two-phase, at or beyond the dew line near {dew:.2f} MPa: {states}</source>
      <translation>Omitidos por ser bifásicos, en la línea de rocío (cerca de {dew:.2f} MPa) o más allá: {states}</translation>
    </message>
    <message>
      <source>Weigh the sinker in vacuum</source>
      <translation>Pesar el flotador en vacío</translation>
    </message>
    <message>
      <source>Set the bath and switch it on first.</source>
      <translation>Fijar primero la consigna del baño y encenderlo.</translation>
    </message>
    <message>
      <source>Leave out the two-phase states</source>
      <translation>Omitir los estados bifásicos</translation>
    </message>
    <message>
      <source>Bring the empty cell to {T:g} K</source>
      <translation>Llevar la celda vacía a {T:g} K</translation>
    </message>
    <message>
      <source>The balance is settling</source>
      <translation>La balanza se está estabilizando</translation>
    </message>
    <message>
      <source>The balance was restless</source>
      <translation>La balanza estaba inestable</translation>
    </message>
    <message>
      <source>The pressure drifted during the weighing</source>
      <translation>La presión derivó durante la pesada</translation>
    </message>
    <message>
      <source>Lifting the sinker changed the load by {load:.3f} g. The coupling or the lift does not work, or the balance is frozen or in another unit.</source>
      <translation>Al levantar el flotador la carga cambió {load:.3f} g. No funciona el acoplamiento o la elevación, o la balanza está congelada o en otra unidad.</translation>
    </message>
    <message>
      <source>Reading the balance</source>
      <translation>Leyendo la balanza</translation>
    </message>
    <message>
      <source>Draught on the balance</source>
      <translation>Corriente de aire en la balanza</translation>
    </message>
    <message>
      <source>Do the balance's last digits wander, with nothing changing on its pan?</source>
      <translation>¿Bailan las últimas cifras de la balanza sin que cambie nada en su plato?</translation>
    </message>
    <message>
      <source>Moving air pushes on the pan, far more than the balance's own noise.</source>
      <translation>El aire en movimiento empuja el plato mucho más que el ruido propio de la balanza.</translation>
    </message>
    <message>
      <source>Stuck mass changer</source>
      <translation>Cambiador de masas atascado</translation>
    </message>
    <message>
      <source>Record a point. Does exchanging the masses leave the reading as it was?</source>
      <translation>Registrar un punto. ¿Queda igual la lectura al intercambiar las masas?</translation>
    </message>
    <message>
      <source>The two masses differ by 60 g. If the balance does not show that, they were not exchanged.</source>
      <translation>Las dos masas difieren en 60 g. Si la balanza no lo muestra, no se han intercambiado.</translation>
    </message>
    <message>
      <source>Deposit on the sinker</source>
      <translation>Depósito en el flotador</translation>
    </message>
    <message>
      <source>Is everything steady, and the density below the literature?</source>
      <translation>¿Está todo estable, y la densidad por debajo de la bibliografía?</translation>
    </message>
    <message>
      <source>The sinker has gained weight since it was weighed in vacuum, so the gas seems to lift it less.</source>
      <translation>El flotador ha ganado peso desde que se pesó en vacío, y el gas parece empujarlo menos.</translation>
    </message>
    <message>
      <source>Gas / g</source>
      <translation>Gas / g</translation>
    </message>
    <message>
      <source>Strokes of the hand pump</source>
      <translation>Emboladas de la bomba manual</translation>
    </message>
    <message>
      <source>DISC BURST</source>
      <translation>DISCO ROTO</translation>
    </message>
    <message>
      <source>Coupling off</source>
      <translation>Desacoplado</translation>
    </message>
    <message>
      <source>Tare position</source>
      <translation>Posición de tara</translation>
    </message>
    <message>
      <source>Calibrate, with the button above: it weighs the sinker in vacuum.</source>
      <translation>Calibrar con el botón de arriba: pesa el flotador en vacío.</translation>
    </message>
    <message>
      <source>Set the bath, switch it on, and wait until stable.</source>
      <translation>Fijar la consigna del baño, encenderlo y esperar a que se estabilice.</translation>
    </message>
    <message>
      <source>Close the low gauge's valve before going above 2 MPa.</source>
      <translation>Cerrar la válvula del manómetro de baja antes de pasar de 2 MPa.</translation>
    </message>
    <message>
      <source>Fill, staying below the dew line.</source>
      <translation>Llenar sin llegar a la línea de rocío.</translation>
    </message>
    <message>
      <source>Wait until stable, then weigh.</source>
      <translation>Esperar a que se estabilice y pesar.</translation>
    </message>
    <message>
      <source>Vent to the next pressure.</source>
      <translation>Ventear hasta la presión siguiente.</translation>
    </message>
    <message>
      <source>Gas</source>
      <translation>Gas</translation>
    </message>
    <message>
      <source>Hand pump</source>
      <translation>Bomba manual</translation>
    </message>
    <message>
      <source>A weighing in doubt</source>
      <translation>Una pesada dudosa</translation>
    </message>
    <message>
      <source>The rig is calibrated and holds nitrogen at 300 K and 5 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation>El equipo está calibrado y contiene nitrógeno a 300 K y 5 MPa, pero algo falla. Deducir la avería de las lecturas, identificarla y medir después un buen punto.</translation>
    </message>
    <message>
      <source>A shut cell at a steady temperature keeps its pressure.</source>
      <translation>Una celda cerrada a temperatura estable conserva su presión.</translation>
    </message>
    <message>
      <source>The bath has a thermometer of its own.</source>
      <translation>El baño tiene su propio termómetro.</translation>
    </message>
    <message>
      <source>Watch the balance's last digits, and what exchanging the masses does to it.</source>
      <translation>Observar las últimas cifras de la balanza y el efecto de cambiar las masas.</translation>
    </message>
    <message>
      <source>A sinker that has gained weight makes the gas seem thinner.</source>
      <translation>Un flotador que ha ganado peso hace que el gas parezca menos denso.</translation>
    </message>
    <message>
      <source>Watch the pressure, both temperatures and the balance.</source>
      <translation>Observar la presión, las dos temperaturas y la balanza.</translation>
    </message>
    <message>
      <source>See how far this lies from the reference equation.</source>
      <translation>Ver cuánto se aparta de la ecuación de referencia.</translation>
    </message>
    <message>
      <source>Name what the readings point to. If you are right, it is mended.</source>
      <translation>Indicar a qué apuntan las lecturas. Si se acierta, se repara.</translation>
    </message>
    <message>
      <source>Let the rig come to rest.</source>
      <translation>Dejar que el equipo se estabilice.</translation>
    </message>
    <message>
      <source>Measure again, now that the rig is sound.</source>
      <translation>Medir de nuevo, ahora que el equipo está bien.</translation>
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
      <source>A first gas density</source>
      <translation>Una primera densidad de gas</translation>
    </message>
    <message>
      <source>The sinker has been weighed in vacuum, and the cell is still empty. Measure the density of nitrogen at 300 K and 5 MPa.</source>
      <translation>El flotador se ha pesado en vacío y la celda sigue vacía. Medir la densidad del nitrógeno a 300 K y 5 MPa.</translation>
    </message>
    <message>
      <source>The density comes from the weight that the sinker loses.</source>
      <translation>La densidad se obtiene del peso que pierde el flotador.</translation>
    </message>
    <message>
      <source>The low gauge takes 2 MPa, and no more.</source>
      <translation>El manómetro de baja admite 2 MPa como máximo.</translation>
    </message>
    <message>
      <source>Heat the cell while it is empty: heating a full one raises its pressure.</source>
      <translation>Calentar la celda vacía: calentarla llena eleva su presión.</translation>
    </message>
    <message>
      <source>The cell follows its jacket some minutes behind.</source>
      <translation>La celda sigue a su camisa con unos minutos de retraso.</translation>
    </message>
    <message>
      <source>The cell is nearly there.</source>
      <translation>A la celda le falta poco.</translation>
    </message>
    <message>
      <source>This shuts off the low gauge, which 5 MPa would harm.</source>
      <translation>Así se aísla el manómetro de baja, que se dañaría con 5 MPa.</translation>
    </message>
    <message>
      <source>The low gauge was not shut off before filling</source>
      <translation>No se aisló el manómetro de baja antes de llenar</translation>
    </message>
    <message>
      <source>The bottle is above 5 MPa, so the hand pump is not needed.</source>
      <translation>La botella supera los 5 MPa, así que no hace falta la bomba manual.</translation>
    </message>
    <message>
      <source>Filling warms the gas. The pressure shows when it has cooled.</source>
      <translation>El llenado calienta el gas. La presión indica cuándo se ha enfriado.</translation>
    </message>
    <message>
      <source>The gas was weighed before it had settled</source>
      <translation>Se pesó antes de que el gas se estabilizara</translation>
    </message>
    <message>
      <source>Tantalum with the sinker down, titanium with it lifted: the balance works at one load.</source>
      <translation>Tántalo con el flotador posado, titanio con él levantado: la balanza trabaja con una sola carga.</translation>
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
      <source>The drain leads the gas out of the room.</source>
      <translation>El vaciado conduce el gas fuera de la sala.</translation>
    </message>
    <message>
      <source>The gas was not let out through the drain</source>
      <translation>El gas no se sacó por la válvula de vaciado</translation>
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
      <source>The cell was left open</source>
      <translation>La celda quedó abierta</translation>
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
      <source>The cell is cold and full of air. Bring it to 320 K, with nitrogen at 18 MPa.</source>
      <translation>La celda está fría y llena de aire. Llevarla a 320 K, con nitrógeno a 18 MPa.</translation>
    </message>
    <message>
      <source>Air and damp that stay behind end up in the sample.</source>
      <translation>El aire y la humedad que queden acaban en la muestra.</translation>
    </message>
    <message>
      <source>The cell was not evacuated before it was filled</source>
      <translation>No se hizo vacío en la celda antes de llenarla</translation>
    </message>
    <message>
      <source>The cell was filled before it was warm</source>
      <translation>La celda se llenó antes de estar caliente</translation>
    </message>
    <message>
      <source>This shuts off the low gauge, which takes 2 MPa and no more.</source>
      <translation>Así se aísla el manómetro de baja, que admite 2 MPa y no más.</translation>
    </message>
    <message>
      <source>The bottle gives what it can, and the hand pump the rest.</source>
      <translation>La botella da lo que puede, y la bomba manual el resto.</translation>
    </message>
    <message>
      <source>The cell was not filled last</source>
      <translation>La celda no se llenó al final</translation>
    </message>
    <message>
      <source>A first gas density: nitrogen on one isotherm</source>
      <translation>Una primera densidad de gas: nitrógeno en una isoterma</translation>
    </message>
    <message>
      <source>Hydrogen with 10 % propane: six isotherms, two of them cut short by the dew line</source>
      <translation>Hidrógeno con 10 % de propano: seis isotermas, dos de ellas acortadas por la línea de rocío</translation>
    </message>
  </context>
</TS>
