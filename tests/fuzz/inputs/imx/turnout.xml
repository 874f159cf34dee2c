<ImSpoor xmlns="http://www.prorail.nl/IMSpoor"><Project><InitialSituation><RailInfrastructure>
<MicroNode junctionRef="s"><Jumper fromIndex="0" toIndex="1"><PassageRefs>pl</PassageRefs></Jumper>
<Jumper fromIndex="0" toIndex="2"><PassageRefs>pr</PassageRefs></Jumper></MicroNode><MicroNode junctionRef="b"/>
<MicroLink implementationObjectRef="v"><FromMicroNode nodeRef="e" portIndex="0"/><ToMicroNode nodeRef="s" portIndex="0"/></MicroLink>
<MicroLink implementationObjectRef="l"><FromMicroNode nodeRef="b" portIndex="0"/><ToMicroNode nodeRef="s" portIndex="1"/></MicroLink>
<MicroLink implementationObjectRef="r"><FromMicroNode nodeRef="s" portIndex="2"/><ToMicroNode nodeRef="f" portIndex="0"/></MicroLink>
<TrackEnd puic="e"><Location><coordinates>0,0</coordinates></Location></TrackEnd><BufferStop puic="b"><Location><coordinates>1200,150</coordinates></Location></BufferStop>
<SingleSwitch puic="s" name="21" angleRatio="1:9"><Location><coordinates>1000,0</coordinates></Location><FoulingPoint><Location><coordinates>1045,2</coordinates></Location></FoulingPoint>
<Passage puic="pl" passageSpeed="40"><Location><coordinates>1000,0 1040,30</coordinates></Location></Passage><Passage puic="pr"><Location><coordinates>1040,0 1000,0</coordinates></Location></Passage>
<DivergingPassageRefs>pl</DivergingPassageRefs></SingleSwitch>
<Track puic="tv"><Location><coordinates>1000,0 0,0</coordinates></Location></Track><Track puic="tl"><Location><coordinates>1040,30 1200,150</coordinates></Location></Track><Track puic="tr"><Location><coordinates>1040,0 2000,0</coordinates></Location></Track>
<RailConnection puic="v" name="21V" trackRef="tv" isElectrified="Yes" voltageClass="V1500"/>
<RailConnection puic="l" name="21L" trackRef="tl" hasInterlocking="No"><PassageRefs>pl</PassageRefs></RailConnection>
<RailConnection puic="r" name="21R" trackRef="tr"><PassageRefs>pr</PassageRefs></RailConnection>
<SpeedSign puic="z" speed="100"><RailConnectionInfo railConnectionRef="v" atMeasure="0" direction="Downstream"/></SpeedSign>
<Signal puic="g" name="12" signalType="DistantSignal"><RailConnectionInfo railConnectionRef="v" atMeasure="90" direction="Upstream"/></Signal>
<AxleCounterDetectionPoint puic="1" name="A"><RailConnectionInfo railConnectionRef="v" atMeasure="100" direction="None"/><Announcement installationRef="x" delayTime="2"/></AxleCounterDetectionPoint>
<AxleCounterDetectionPoint puic="2" name="B"><RailConnectionInfo railConnectionRef="v" atMeasure="900" direction="None"/></AxleCounterDetectionPoint>
<AxleCounterDetectionPoint puic="3" name="C"><RailConnectionInfo railConnectionRef="r" atMeasure="60" direction="None"/></AxleCounterDetectionPoint>
<AxleCounterDetectionPoint puic="4" name="D"><RailConnectionInfo railConnectionRef="l" atMeasure="190" direction="None"/></AxleCounterDetectionPoint>
<AxleCounterDetectionPoint puic="5" name="E"><RailConnectionInfo railConnectionRef="v" atMeasure="950" direction="None"/></AxleCounterDetectionPoint>
<LevelCrossing puic="x" name="1.6" levelCrossingType="AHOB"><RailConnectionInfo railConnectionRef="v" atMeasure="700" direction="None"/></LevelCrossing>
<AxleCounterSection puic="t1" name="1T"><AxleCounterDetectionPointRefs>1 2</AxleCounterDetectionPointRefs></AxleCounterSection>
<AxleCounterSection puic="t2" name="21T"><DemarcationObject objectRef="2"/><DemarcationObject objectRef="3"/><DemarcationObject objectRef="4"/></AxleCounterSection>
<AxleCounterSection puic="t3" name="NT" axleCounterFunction="Announcement"><AxleCounterDetectionPointRefs>1 5</AxleCounterDetectionPointRefs></AxleCounterSection>
</RailInfrastructure></InitialSituation></Project></ImSpoor>
