<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up skid: a vessel, an operated valve and a pressure instrument. Lengths are metres. -->
<PlantModel>
  <PlantInformation SchemaVersion="4.1.1" Units="Metre"/>
  <Drawing Name="Skid">
    <DrawingBorder><PolyLine><Coordinate X="0" Y="0"/><Coordinate X="0" Y="0.1"/><Coordinate X="0.2" Y="0.1"/></PolyLine></DrawingBorder>
  </Drawing>
  <ShapeCatalogue>
    <PipingComponent ID="S1" ComponentName="WEDGE">
      <Shape><Coordinate X="0" Y="0"/><Coordinate X="0.005" Y="0"/><Coordinate X="0" Y="0.003"/></Shape>
    </PipingComponent>
  </ShapeCatalogue>
  <Equipment ID="E1" ComponentClass="Vessel" TagName="V-100">
    <Circle Radius="0.01"><Position><Location X="0.03" Y="0.08"/></Position></Circle>
    <Text String="V-100" Height="0.003" Justification="CenterCenter"><Position><Location X="0.03" Y="0.08"/></Position></Text>
    <Nozzle ID="N1"/>
    <Equipment ID="E2" ComponentClass="Chamber"/>
  </Equipment>
  <PipingNetworkSystem ID="L1" TagName="H2-1">
    <PipingNetworkSegment ID="G1">
      <CenterLine><Coordinate X="0.04" Y="0.08"/><Coordinate X="0.15" Y="0.08"/></CenterLine>
      <PipingComponent ID="P1" ComponentClass="BallValve" ComponentName="WEDGE">
        <Position><Location X="0.1" Y="0.08"/><Axis Z="-1"/><Reference X="0" Y="1"/></Position>
        <Scale X="2" Y="2"/>
        <GenericAttributes><GenericAttribute Name="PipingComponentNumberAssignmentClass" Value="C1"/></GenericAttributes>
      </PipingComponent>
      <PipingComponent ID="P2" ComponentClass="PipeTee"/>
      <Connection FromID="N1"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <ActuatingSystem ID="A1" TagName="XV-101">
    <ActuatingSystemComponent ID="A2"><Association Type="refers to" ItemID="P1"/></ActuatingSystemComponent>
  </ActuatingSystem>
  <ProcessInstrumentationFunction ID="I1" TagName="PS 101">
    <Position><Location X="0.1" Y="0.05"/></Position>
    <ActuatingFunction ID="F1"><Association Type="is fulfilled by" ItemID="A1"/></ActuatingFunction>
    <InformationFlow ID="W1"><Connection FromID="I1" ToID="F1"/></InformationFlow>
  </ProcessInstrumentationFunction>
</PlantModel>
