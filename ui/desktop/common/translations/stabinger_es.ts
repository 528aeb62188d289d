<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Inject {liquid} with a syringe, free of bubbles</source>
      <translation>Inyectar {liquid} con una jeringa, sin burbujas</translation>
    </message>
    <message>
      <source>The cell is at {T:.0f} K, and what comes out of it can scald. Cool it first.</source>
      <translation>La celda está a {T:.0f} K, y lo que salga de ella puede quemar. Enfriarla antes.</translation>
    </message>
    <message>
      <source>Stabinger viscometer</source>
      <translation>Viscosímetro Stabinger</translation>
    </message>
    <message>
      <source>Viscosity and density at atmospheric pressure, from a rotor that floats in a spinning tube.</source>
      <translation>Viscosidad y densidad a presión atmosférica, con un rotor que flota en un tubo giratorio.</translation>
    </message>
    <message>
      <source>viscometer</source>
      <translation>viscosímetro</translation>
    </message>
    <message>
      <source>density cell</source>
      <translation>celda de densidad</translation>
    </message>
    <message>
      <source>Empty the cell, rinse it and blow it dry</source>
      <translation>Vaciar la celda, enjuagarla y secarla con aire</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of a viscosity, from refilling.</source>
      <translation>La incertidumbre típica relativa de una viscosidad, por el llenado.</translation>
    </message>
    <message>
      <source>The standard uncertainty of a density, from refilling.</source>
      <translation>La incertidumbre típica de una densidad, por el llenado.</translation>
    </message>
    <message>
      <source>The half-width of the difference between the sample's temperature and the thermometer's.</source>
      <translation>La semiamplitud de la diferencia entre la temperatura de la muestra y la del termómetro.</translation>
    </message>
    <message>
      <source>The lowest viscosity in the instrument's range.</source>
      <translation>La menor viscosidad del intervalo del instrumento.</translation>
    </message>
    <message>
      <source>The highest viscosity in the instrument's range.</source>
      <translation>La mayor viscosidad del intervalo del instrumento.</translation>
    </message>
    <message>
      <source>Uniformity of the bath</source>
      <translation>Uniformidad del baño</translation>
    </message>
    <message>
      <source>Calibration with the maker's liquids</source>
      <translation>Calibración con los líquidos del fabricante</translation>
    </message>
    <message>
      <source>Viscosity readings</source>
      <translation>Lecturas de viscosidad</translation>
    </message>
    <message>
      <source>It reads {value:.3g} mPa·s, outside its range of {low:g} to {high:g}. Check the filling and the unit.</source>
      <translation>Marca {value:.3g} mPa·s, fuera de su intervalo de {low:g} a {high:g}. Revisar el llenado y la unidad.</translation>
    </message>
    <message>
      <source>The density that was read is no liquid's: check the filling and the unit</source>
      <translation>La densidad leída no es la de un líquido: revisar el llenado y la unidad</translation>
    </message>
    <message>
      <source>How many readings a connected instrument gives. An operator who types them is asked for one.</source>
      <translation>Cuántas lecturas da un instrumento conectado. Al operador que las teclea se le pide una.</translation>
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
      <source>Check with {liquid}</source>
      <translation>Comprobar con {liquid}</translation>
    </message>
    <message>
      <source>Cool and rinse the cell</source>
      <translation>Enfriar y enjuagar la celda</translation>
    </message>
    <message>
      <source>Reading {n}</source>
      <translation>Lectura {n}</translation>
    </message>
    <message>
      <source>The readings never agreed within ±{percent:g} %</source>
      <translation>Las lecturas no llegaron a coincidir en ±{percent:g} %</translation>
    </message>
    <message>
      <source>The temperature drifted between the readings</source>
      <translation>La temperatura derivó entre las lecturas</translation>
    </message>
    <message>
      <source>Waiting for the instrument's result</source>
      <translation>Esperando el resultado del instrumento</translation>
    </message>
    <message>
      <source>Fill with {liquid}</source>
      <translation>Llenar con {liquid}</translation>
    </message>
    <message>
      <source>Record a point. Do its readings scatter, and is the density low?</source>
      <translation>Registrar un punto. ¿Se dispersan sus lecturas, y es baja la densidad?</translation>
    </message>
    <message>
      <source>A bubble wanders in the spinning tube, and lightens the U-tube.</source>
      <translation>Una burbuja vaga por el tubo giratorio y aligera el tubo en U.</translation>
    </message>
    <message>
      <source>Dirty rotor</source>
      <translation>Rotor sucio</translation>
    </message>
    <message>
      <source>Do the readings agree, and yet lie far above the literature?</source>
      <translation>¿Coinciden las lecturas, y aun así quedan muy por encima de la bibliografía?</translation>
    </message>
    <message>
      <source>Dirt drags the rotor along, as a thicker liquid would.</source>
      <translation>La suciedad arrastra el rotor, como haría un líquido más espeso.</translation>
    </message>
    <message>
      <source>Sample / cm³</source>
      <translation>Muestra / cm³</translation>
    </message>
    <message>
      <source>Fill with the sample.</source>
      <translation>Llenar con la muestra.</translation>
    </message>
    <message>
      <source>Set the bath, and switch it on.</source>
      <translation>Ajustar el baño y encenderlo.</translation>
    </message>
    <message>
      <source>Wait until stable, then record a point.</source>
      <translation>Esperar a que se estabilice y registrar un punto.</translation>
    </message>
    <message>
      <source>Peltier block</source>
      <translation>Bloque Peltier</translation>
    </message>
    <message>
      <source>Syringe</source>
      <translation>Jeringa</translation>
    </message>
    <message>
      <source>Rotor</source>
      <translation>Rotor</translation>
    </message>
    <message>
      <source>Spinning tube</source>
      <translation>Tubo giratorio</translation>
    </message>
    <message>
      <source>U-tube</source>
      <translation>Tubo en U</translation>
    </message>
    <message>
      <source>Waste</source>
      <translation>Desecho</translation>
    </message>
    <message>
      <source>A doubtful reading</source>
      <translation>Una lectura dudosa</translation>
    </message>
    <message>
      <source>The cell holds water at 303.15 K, whose viscosity is well known. Something is wrong. Find it, and then measure the point.</source>
      <translation>La celda contiene agua a 303.15 K, cuya viscosidad se conoce bien. Algo va mal. Encontrarlo y después medir el punto.</translation>
    </message>
    <message>
      <source>Hold the cell's temperature against the block's.</source>
      <translation>Comparar la temperatura de la celda con la del bloque.</translation>
    </message>
    <message>
      <source>Do the five readings agree with each other? And with the literature?</source>
      <translation>¿Coinciden las cinco lecturas entre sí? ¿Y con la bibliografía?</translation>
    </message>
    <message>
      <source>Hold the result against the literature.</source>
      <translation>Comparar el resultado con la bibliografía.</translation>
    </message>
    <message>
      <source>Steady readings that are all too high: something drags on the rotor.</source>
      <translation>Lecturas estables y todas demasiado altas: algo frena el rotor.</translation>
    </message>
    <message>
      <source>Now the point can be trusted.</source>
      <translation>Ahora el punto es fiable.</translation>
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
      <source>A first viscosity at atmospheric pressure</source>
      <translation>Una primera viscosidad a presión atmosférica</translation>
    </message>
    <message>
      <source>The cell still holds someone's TEA40. Measure the viscosity of water at 303.15 K.</source>
      <translation>La celda aún contiene el TEA40 de otra persona. Medir la viscosidad del agua a 303.15 K.</translation>
    </message>
    <message>
      <source>A film of a thick liquid is enough to spoil a thin one.</source>
      <translation>Una película de un líquido espeso basta para estropear uno fluido.</translation>
    </message>
    <message>
      <source>A film of the last liquid stays on the rotor.</source>
      <translation>En el rotor queda una película del último líquido.</translation>
    </message>
    <message>
      <source>The cell was not rinsed before it was filled</source>
      <translation>La celda no se enjuagó antes de llenarla</translation>
    </message>
    <message>
      <source>Push slowly, until liquid comes out at the waste.</source>
      <translation>Empujar despacio, hasta que salga líquido por el desecho.</translation>
    </message>
    <message>
      <source>Viscosity changes by 2 % for each kelvin.</source>
      <translation>La viscosidad cambia un 2 % por cada kelvin.</translation>
    </message>
    <message>
      <source>The cell follows its block within a few minutes.</source>
      <translation>La celda sigue a su bloque en pocos minutos.</translation>
    </message>
    <message>
      <source>The temperature must have stopped moving.</source>
      <translation>La temperatura debe haber dejado de moverse.</translation>
    </message>
    <message>
      <source>The point was recorded before the temperature had settled</source>
      <translation>El punto se registró antes de que la temperatura se estabilizara</translation>
    </message>
    <message>
      <source>Five readings become the point.</source>
      <translation>Cinco lecturas forman el punto.</translation>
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
      <source>What is pushed out of a hot cell can scald.</source>
      <translation>Lo que se expulsa de una celda caliente puede quemar.</translation>
    </message>
    <message>
      <source>The block cools far faster than the room would.</source>
      <translation>El bloque enfría mucho más deprisa que la sala.</translation>
    </message>
    <message>
      <source>The cell was not cooled first</source>
      <translation>La celda no se enfrió antes</translation>
    </message>
    <message>
      <source>A liquid that dries in the cell fouls the rotor.</source>
      <translation>Un líquido que se seca en la celda ensucia el rotor.</translation>
    </message>
    <message>
      <source>The cell was not rinsed</source>
      <translation>La celda no se enjuagó</translation>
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
      <source>The cell is cold and empty. Fill it with water, and bring it to 343.15 K.</source>
      <translation>La celda está fría y vacía. Llenarla de agua y llevarla a 343.15 K.</translation>
    </message>
    <message>
      <source>Fill the cell while it is cool.</source>
      <translation>Llenar la celda mientras está fría.</translation>
    </message>
    <message>
      <source>The cell was not filled before it was heated</source>
      <translation>La celda no se llenó antes de calentarla</translation>
    </message>
    <message>
      <source>The bath heats only once it is switched on.</source>
      <translation>El baño solo calienta una vez encendido.</translation>
    </message>
    <message>
      <source>The block was not switched on last</source>
      <translation>El bloque no se encendió al final</translation>
    </message>
    <message>
      <source>The cell is nearly there.</source>
      <translation>A la celda le falta poco.</translation>
    </message>
  </context>
</TS>
