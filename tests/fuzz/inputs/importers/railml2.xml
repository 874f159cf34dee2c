<railml><infrastructure><tracks><track id="a"><trackTopology><trackBegin pos="0"><bufferStop/></trackBegin><trackEnd pos="500"/>
<connections><switch id="s" pos="100"><connection id="1" ref="2" orientation="outgoing" course="left"/></switch>
<crossing id="k" pos="300" type="doubleSwitchCrossing"><connection id="3" ref="4" orientation="incoming" course="left"/><connection id="5" ref="6" orientation="outgoing"/></crossing></connections></trackTopology>
<trackElements><speedChange pos="5" dir="up" vMax="60"/><geoMapping pos="5"><geoCoord coord="1 2"/></geoMapping><tunnel pos="9" length="4"/></trackElements>
<ocsElements><signal id="g" pos="40" dir="up"/><trainDetector id="d" pos="50"/><trackCircuitBorder id="j" pos="400" insulatedRail="left"/></ocsElements></track>
<track id="b"><trackTopology><trackBegin pos="0"><connection id="2" ref="1"/></trackBegin><trackEnd pos="200"><connection id="4" ref="3"/></trackEnd></trackTopology></track>
<track id="c"><trackTopology><trackBegin pos="0"><connection id="6" ref="5"/></trackBegin><trackEnd pos="90"/></trackTopology></track>
</tracks><area id="A" type="trackSection"><l ref="d"/><l ref="j"/></area></infrastructure></railml>
