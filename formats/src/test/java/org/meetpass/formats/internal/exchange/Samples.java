package org.meetpass.formats.internal.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Small invented sources in each format. */
final class Samples {
    static final String OUDIA = """
            FileType=OuDiaSecond.1.10
            Rosen.
            Rosenmei=谷線
            Eki.
            Ekimei=港
            .
            Eki.
            Ekimei=十\\里
            .
            Eki.
            Ekimei=峠
            .
            Eki.
            Ekimei=十\\里
            BrunchCoreEkiIndex=1
            .
            Eki.
            Ekimei=湖
            .
            Ressyasyubetsu.
            Syubetsumei=普通
            DiagramSenColor=000000FF
            .
            Dia.
            DiaName=平日
            Kudari.
            Ressya.
            Ressyabangou=1
            EkiJikoku=1;2350,1;003$1,1;013/
            .
            Ressya.
            Ressyabangou=3
            EkiJikoku=1;900,1;910/,,1;91230,1;920/
            .
            .
            Nobori.
            Ressya.
            Ressyabangou=2
            EkiJikoku=,,1;2352,2,1;012/
            Bikou=休日運休
            .
            .
            .
            Dia.
            DiaName=休日
            Kudari.
            Ressya.
            Ressyabangou=5
            EkiJikoku=1;100,2,1;120/
            .
            .
            .
            KitenJikoku=400
            .
            """;

    static final String FPL = """
            <?xml version="1.0" encoding="utf-8"?>
            <jTrainGraph_timetable version="012" name="Talbahn">
              <stations>
                <sta name="Au" kml="0.0" kmr="0.0" tr="2"/><sta name="Brück" kml="2.0" kmr="2.0"/><sta name="Cham" kml="8.0" kmr="8.0"/>
              </stations>
              <trains>
                <ti name="1" id="1" d="1111111"><t a="" d="08:00"/><t a="" d=""/><t a="08:20" d=""/></ti>
                <ta name="2" id="2" d="1111100"><t a="08:50" d=""/><t a="08:44" d="08:45"/><t a="" d="08:30"/></ta>
              </trains>
              <transitions><tra first="1" next="2" df="1111111"/></transitions>
            </jTrainGraph_timetable>
            """;

    static final String FPL_NETWORK = """
            <jTrainGraph_timetable version="100">
              <stations>
                <sta name="Au" km="0:0.0" fpl-id="1" fpl-rt="0"/><sta name="Dorf" km="1:5.0" fpl-id="4" fpl-rt="1"/>
                <sta name="Cham" km="0:8.0" fpl-id="3" fpl-rt="0"/><sta name="Brück" km="0:2.0;1:0.0" fpl-id="2" fpl-rt="0,1"/>
              </stations>
              <trains><tr name="9"><t fpl-id="4" d="07:00"/><t fpl-id="2" a="07:10" d="07:11"/><t fpl-id="1" a="07:15"/></tr></trains>
            </jTrainGraph_timetable>
            """;

    private Samples() {}

    /** Quay - Heath - Wood - Summit - Far in a row, with Spur off to one side of Heath. */
    static Map<String, String> gtfs() {
        Map<String, String> files = new TreeMap<>();
        files.put("agency.txt", "agency_name,agency_url,agency_timezone\nHill Rail,https://hill.example,Europe/Oslo\n");
        files.put("routes.txt", "route_id,route_short_name,route_type\nL,Local,106\nX,Express,2\nB,Bus,714\n");
        files.put("calendar_dates.txt", "service_id,date,exception_type\nday,20270301,1\nother,20270302,1\n");
        files.put("stops.txt", """
                stop_id,stop_name,stop_lat,stop_lon,parent_station
                Q,Quay,60.0,10,
                Q1,Quay platform 1,60.0,10,Q
                Q2,Quay platform 2,60.0,10,Q
                H,Heath,60.1,10,
                W,Wood,60.2,10,
                S,Summit,60.3,10,
                F,Far,60.4,10,
                P,Spur,60.1,10.5,
                """);
        files.put("trips.txt", """
                route_id,service_id,trip_id,block_id
                L,day,out,unit
                L,day,back,unit
                X,day,fast,
                L,day,spur,
                L,day,shuttle,
                B,day,bus,
                L,other,never,
                """);
        files.put("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nshuttle,06:00:00,07:00:00,1800\n");
        files.put("stop_times.txt", """
                trip_id,stop_sequence,stop_id,arrival_time,departure_time
                out,30,S,24:25:00,24:25:00
                out,1,Q1,23:50:00,23:50:00
                out,2,H,24:00:00,24:05:00
                out,20,W,,
                back,1,S,24:40:00,24:40:00
                back,2,W,24:50:00,24:50:00
                back,3,H,25:00:00,25:00:00
                back,4,Q2,25:10:00,25:10:00
                fast,1,F,23:40:00,23:40:00
                fast,2,S,23:48:00,23:49:00
                fast,3,Q2,24:07:00,24:07:00
                spur,1,Q1,9:00:00,9:00:00
                spur,2,H,9:10:00,9:10:00
                spur,3,P,9:30:00,9:30:00
                shuttle,1,Q1,00:00:00,00:00:00
                shuttle,2,H,00:10:00,00:10:00
                bus,1,Q1,8:00:00,8:00:00
                bus,2,S,9:00:00,9:00:00
                never,1,Q1,8:00:00,8:00:00
                never,2,S,9:00:00,9:00:00
                """);
        return files;
    }

    static Path write(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(Files.createDirectories(folder).resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    static final String QETRC = """
            {"line": {"name": "河谷线", "ordinate": "b",
                "stations": [{"zhanming": "东", "licheng": 0}, {"zhanming": "中", "licheng": 8, "prevSingle": true},
                  {"zhanming": "西", "licheng": 20.5, "prevSingle": false, "tracks": ["1", "2"]}],
                "rulers": [{"name": "a", "nodes": []}, {"name": "b", "nodes": [
                  {"fazhan": "东", "daozhan": "中", "interval": 420, "start": 120, "stop": 60},
                  {"fazhan": "中", "daozhan": "西", "interval": 540, "start": 120, "stop": 60}]}]},
             "lines": [{"stations": [{"zhanming": "中", "licheng": 0}, {"zhanming": "港", "licheng": 3}]}],
             "circuits": [{"order": [{"checi": "K1"}, {"checi": "K2"}]}],
             "trains": [
              {"checi": ["K1", "K1", ""], "type": "快速", "UI": {"Color": "#0000ff"}, "timetable": [
                {"zhanming": "东", "ddsj": "23:40:00", "cfsj": "23:45:00"}, {"zhanming": "中::客场", "ddsj": "23:55:00", "cfsj": "23:55:00"},
                {"zhanming": "西", "ddsj": "00:06:00", "cfsj": "00:06:00"}]},
              {"checi": ["K2"], "timetable": [{"zhanming": "西", "ddsj": "08:00:00", "cfsj": "08:00:00"},
                {"zhanming": "中", "ddsj": "08:12:00", "cfsj": "08:14:00"}, {"zhanming": "港", "ddsj": "08:20:00", "cfsj": "08:20:00"}]},
              {"checi": ["K3"], "timetable": [{"zhanming": "远", "ddsj": "09:00:00", "cfsj": "09:00:00"}]}]}
            """;
}
