<railML version="3.2"><infrastructure><topology><netElements>
<netElement id="w" length="100"/><netElement id="e" length="200"/><netElement id="n" length="300"/>
<netElement id="s"><associatedPositioningSystem><intrinsicCoordinate intrinsicCoord="0"><linearCoordinate measure="900"/></intrinsicCoordinate><intrinsicCoordinate intrinsicCoord="1"><linearCoordinate measure="500"/></intrinsicCoordinate></associatedPositioningSystem></netElement>
</netElements><netRelations>
<netRelation id="slip" positionOnA="1" positionOnB="1" navigability="Both"><elementA ref="w"/><elementB ref="n"/></netRelation>
<netRelation id="we" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="w"/><elementB ref="e"/></netRelation>
<netRelation id="ns" positionOnA="1" positionOnB="1" navigability="Both"><elementA ref="n"/><elementB ref="s"/></netRelation>
<netRelation id="ws" positionOnA="1" positionOnB="1" navigability="None"><elementA ref="w"/><elementB ref="s"/></netRelation>
</netRelations></topology><functionalInfrastructure>
<switchesIS><switchIS id="K1"><straightBranch netRelationRef="we"/></switchIS></switchesIS>
<trainDetectionElements>
<trainDetectionElement id="W"><spotLocation netElementRef="w" pos="90"/></trainDetectionElement>
<trainDetectionElement id="E"><spotLocation netElementRef="e" intrinsicCoord="0.2"/></trainDetectionElement>
<trainDetectionElement id="N"><spotLocation netElementRef="n" pos="285"/></trainDetectionElement>
<trainDetectionElement id="S"><spotLocation netElementRef="s"><linearCoordinate measure="530"/></spotLocation></trainDetectionElement>
</trainDetectionElements>
<signalsIS><signalIS id="B"><spotLocation netElementRef="w" pos="5" applicationDirection="normal"/><isSpeedSignal/></signalIS></signalsIS>
<speeds><speedSection id="V" maxSpeed="60"><linearLocation applicationDirection="both"><associatedNetElement netElementRef="w"/></linearLocation></speedSection></speeds>
</functionalInfrastructure></infrastructure></railML>
