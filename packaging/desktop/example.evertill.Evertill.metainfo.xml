<?xml version="1.0" encoding="UTF-8"?>
<!-- Evertill has no domain, home page or licence, so the id is under a reserved name and the others are left out. -->
<component type="desktop-application">
  <id>example.evertill.Evertill</id>
  <name>Evertill</name>
  <summary>Point of sale that works offline</summary>
  <summary xml:lang="de">Kassensystem, das auch offline arbeitet</summary>
  <summary xml:lang="es">Punto de venta que funciona sin conexión</summary>
  <description>
    <p>
      Evertill is a till for shops, with returns, shifts, stock and reports. Each till sells from its own encrypted
      database, and syncs with the others through a server whenever it can.
    </p>
    <p xml:lang="de">
      Evertill ist eine Ladenkasse mit Rückgaben, Schichten, Bestand und Berichten. Jede Kasse verkauft aus ihrer
      eigenen verschlüsselten Datenbank und gleicht sich über einen Server mit den anderen ab, sobald sie kann.
    </p>
    <p xml:lang="es">
      Evertill es una caja para tiendas, con devoluciones, turnos, existencias e informes. Cada caja vende desde su
      propia base de datos cifrada y se sincroniza con las demás a través de un servidor siempre que puede.
    </p>
  </description>
  <launchable type="desktop-id">evertill.desktop</launchable>
  <provides>
    <binary>evertill</binary>
    <binary>evertill-cli</binary>
  </provides>
  <supports>
    <control>keyboard</control>
    <control>pointing</control>
    <control>touch</control>
  </supports>
  <content_rating type="oars-1.1"/>
</component>
