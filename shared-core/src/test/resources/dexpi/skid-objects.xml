<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up skid in DEXPI XML 2.0: a vessel and its relief valve, each on its own sheet. -->
<Model name="skid">
  <Object type="Core/EngineeringModel">
    <Components property="ConceptualModel"><Object type="Plant/PlantModel">
      <Components property="TaggedPlantItems"><Object id="E1" type="Plant/ProcessEquipment.PressureVessel">
        <Data property="TagName"><String>V 100</String></Data>
        <Components property="Nozzles"><Object id="N1" type="Plant/ProcessEquipment.Nozzle"/></Components>
      </Object></Components>
      <Components property="PipingNetworkSystems"><Object type="Plant/Piping.PipingNetworkSystem">
        <Components property="Segments"><Object type="Plant/Piping.PipingNetworkSegment">
          <Components property="Items"><Object id="P1" type="Plant/Piping.SpringLoadedGlobeSafetyValve">
            <Data property="PositionNumber"><String>PSV-100</String></Data>
          </Object></Components>
          <Components property="Connections"><Object type="Plant/Piping.Pipe">
            <References property="SourceItem" objects="#N1"/>
            <References property="TargetItem" objects="#P1"/>
          </Object></Components>
        </Object></Components>
      </Object></Components>
    </Object></Components>
    <Components property="Diagram">
      <Object type="Core/Diagram.Diagram">
        <Data property="Name"><String>Storage</String></Data>
        <Components property="Groups"><Object type="Core/Diagram.RepresentationGroup">
          <References property="Represents" objects="#E1"/>
          <Components property="Elements"><Object type="Core/Diagram.ShapeUsage">
            <Data property="Position"><AggregatedDataValue type="Core/Diagram.Point"><Data property="X"><Double>50</Double></Data><Data property="Y"><Double>20</Double></Data></AggregatedDataValue></Data>
            <Data property="ScaleX"><Double>2</Double></Data>
            <References property="Shape" objects="#Round"/>
          </Object></Components>
        </Object></Components>
      </Object>
      <Object type="Core/Diagram.Diagram">
        <Data property="Name"><String>Relief</String></Data>
        <Components property="Groups"><Object type="Core/Diagram.RepresentationGroup">
          <References property="Represents" objects="#P1"/>
          <Components property="Elements"><Object type="Core/Diagram.ShapeUsage">
            <Data property="Position"><AggregatedDataValue type="Core/Diagram.Point"><Data property="X"><Double>50</Double></Data><Data property="Y"><Double>20</Double></Data></AggregatedDataValue></Data>
            <Data property="ScaleX"><Double>2</Double></Data>
            <References property="Shape" objects="#Round"/>
          </Object></Components>
        </Object></Components>
      </Object>
    </Components>
    <Components property="ShapeCatalogues"><Object type="Core/Diagram.ShapeCatalogue">
      <Components property="Shapes"><Object id="Round" type="Core/Diagram.Shape">
        <Components property="Primitives"><Object type="Core/Diagram.Ellipse">
          <Data property="HorizontalSemiAxis"><Double>5</Double></Data>
          <Data property="VerticalSemiAxis"><Double>5</Double></Data>
        </Object></Components>
      </Object></Components>
    </Object></Components>
  </Object>
</Model>
