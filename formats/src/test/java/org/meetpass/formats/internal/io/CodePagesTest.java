package org.meetpass.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest {
    private static String table(String names) {
        return "name,km\n" + names.replace(" ", ",1\n") + ",2\n";
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 北京 天津",
        "GBK, 成都 遂宁 大英",
        "GBK, 上海 南京",
        "GBK, 广州 佛山",
        "GBK, 东站 西站",
        "GBK, 哈尔滨 长春",
        "x-windows-949, 서울 부산",
        "x-windows-949, 대전 동대구 포항",
        "x-windows-949, 강릉 정동진",
        "x-windows-949, 춘천 가평",
        "windows-31j, 東京 品川",
        "windows-31j, 港 峠",
        "windows-31j, あおば みどり",
        "Big5, 台北 花蓮",
        "windows-1251, Москва Тверь",
        "windows-1251, Омск Орша",
        "windows-1251, Київ Львів",
        "KOI8-R, Москва Тверь",
        "windows-1252, Zürich Genève",
        "windows-1252, Ås Bodø Mosjøen",
        "windows-1252, 3¾ 1½",
        "windows-1252, Größe",
        "windows-1250, Łódź Gdańsk Wałbrzych",
        "windows-1250, Plzeň Šťáhlavy Žďár"
    })
    void aFewNamesAreEnough(String charset, String names) {
        byte[] bytes = table(names).getBytes(Charset.forName(charset));
        assertThat(new Decoder(null, new Notes()).decode(bytes, "stations")).isEqualTo(table(names));
    }

    @ParameterizedTest
    @CsvSource({
        // Alone, the trains would pass for Korean.
        "UTF-8, 啊, 啊",
        // Alone, the stations would pass for UTF-8.
        "GBK, 山, 山 遂宁"
    })
    void theTablesOfAPlanAreReadSoThatTheyAgree(String charset, String station, String trainCells) {
        byte[] stations = table(station).getBytes(Charset.forName(charset));
        byte[] trains = table(trainCells).getBytes(Charset.forName("GBK"));
        Decoder decoder = new Decoder(null, new Notes());
        decoder.preview(stations);
        decoder.preview(trains);
        assertThat(decoder.decode(stations, "stations")).isEqualTo(table(station));
        assertThat(decoder.decode(trains, "trains")).isEqualTo(table(trainCells));
    }
}
