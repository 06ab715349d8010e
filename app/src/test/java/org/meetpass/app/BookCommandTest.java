package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookCommandTest {
    @TempDir
    private Path folder;

    private Path starter(String name) {
        Run.of("init", folder.resolve(name)).succeeded();
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx", "plan.ods"})
    void whatIsBookedComesBackFromEveryCommand(String name) {
        Path plan = starter(name);
        String booked = Run.of("optimize", plan, "--free", "Out", "--book", "--format", "csv")
                .succeeded();
        assertThat(booked)
                .isNotEqualTo(
                        Run.of("schedule", starter("other"), "--format", "csv").succeeded());
        Run again = Run.of("schedule", plan, "--format", "csv");
        assertThat(again.succeeded()).isEqualTo(booked);
        assertThat(again.err()).isEmpty();
        assertThat(Run.of("check", plan).succeeded()).startsWith("Safe");
        assertThat(Run.of("stress", plan, "--runs", "100").succeeded()).contains("counts from the booked arrivals");
    }

    @Test
    void bookingAgainKeepsTheUsersOwnColumns() throws IOException {
        Path plan = starter("plan");
        Files.writeString(
                plan.resolve("booked.csv"), "train;station;arrival;departure;note\nGoods;Market Cross;;;water\n");
        Run.of("schedule", plan, "--book").succeeded();
        assertThat(Files.readString(plan.resolve("booked.csv")))
                .containsPattern("Goods;Market Cross;[\\d:]+;[\\d:]+;water");
    }

    @Test
    void aTableOfThatNameThatHoldsSomethingElseIsLeftAlone() throws IOException {
        Path plan = starter("plan");
        Path parties = Files.writeString(plan.resolve("booked.csv"), "train,party,seats\nOut/1,School,40\n");
        Run run = Run.of("schedule", plan, "--book");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("booked.csv", "give it another name");
        assertThat(parties).hasContent("train,party,seats\nOut/1,School,40\n");
    }

    @Test
    void aTrainThatIsWishedEarlierIsToldHowToBeReleased() throws IOException {
        Path plan = starter("plan");
        Files.writeString(
                plan.resolve("trains.csv"), "name,from,to,departure,speed\nOut,Market Cross,Lakeside,9:00,40\n");
        Run.of("schedule", plan, "--book").succeeded();
        Files.writeString(
                plan.resolve("trains.csv"), "name,from,to,departure,speed\nOut,Market Cross,Lakeside,8:30,40\n");
        assertThat(Run.of("schedule", plan).err())
                .contains("Out may leave Market Cross at 08:30, but its booking holds it until 09:00", "fit --book");
        Run.of("fit", plan, "Out", "--book").succeeded();
        assertThat(Run.of("schedule", plan, "--now", "9:00", "--cancel", "Out").err())
                .contains("never to have left");
        assertThat(Run.of("schedule", plan, "--format", "csv").succeeded()).contains("Out,Market Cross,,08:30:00");
    }

    @Test
    void trainsThatCannotKeepTheirBookingAreNamed() throws IOException {
        Path plan = starter("plan");
        Files.delete(plan.resolve("stops.csv"));
        String trains =
                "name,from,to,departure,speed\nLate,Lakeside,Market Cross,15:00,40\nOut,Market Cross,Lakeside,9:00,";
        Files.writeString(plan.resolve("trains.csv"), trains + "40\n");
        Run.of("schedule", plan, "--book").succeeded();
        assertThat(Run.of("schedule", plan, "--delay", "Out=5").err()).isEmpty();
        Files.writeString(plan.resolve("trains.csv"), trains + "20\n");
        assertThat(Run.of("export", plan, "-o", folder.resolve("sheets.html")).err())
                .contains("other times or tracks than booked, for 1 train: Out;", "schedule --book");
        assertThat(Run.of("schedule", plan, "--book").err())
                .contains("for 1 train: Out;")
                .doesNotContain("schedule --book");
        assertThat(Run.of("schedule", plan).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Sa, false", "Sa;Su, true"})
    void aHoldThatAnotherDayNeedsIsNotCalledNeedless(String daysOfGoods, boolean goodsGoes) throws IOException {
        Path plan = Files.createDirectory(folder.resolve("line"));
        Files.writeString(plan.resolve("stations.csv"), "name,km\nA,0\nB,10\n");
        String trains = "name,from,to,departure,speed,days\nMail,A,B,9:00,60,Sa;Su\n";
        Files.writeString(plan.resolve("trains.csv"), trains + "Goods,B,A,8:55,60," + daysOfGoods + "\n");
        Run.of("schedule", plan, "--day", "Sat", "--book").succeeded();
        if (goodsGoes) {
            Files.writeString(plan.resolve("trains.csv"), trains);
        }
        assertThat(Run.of("schedule", plan, "--day", "Sun").err().contains("its booking holds it until 09:05"))
                .isEqualTo(goodsGoes);
    }

    @Test
    void aTrainThatBecomesALightEngineMayKeepItsTrackInTheBooking() throws IOException {
        Path plan = Files.createDirectory(folder.resolve("line"));
        Files.writeString(plan.resolve("stations.csv"), "name,km\nA,0\nB,10\n");
        Files.writeString(plan.resolve("tracks.csv"), "station,name\nA,1\nA,2\n");
        Files.writeString(plan.resolve("stops.csv"), "train,station,track\nRun,A,2\n");
        String trains = "name,from,to,departure,speed,engine,set\nRun,A,B,9:00,60,Heron,";
        Files.writeString(plan.resolve("trains.csv"), trains + "Vans\n");
        Run.of("schedule", plan, "--book").succeeded();
        Files.writeString(plan.resolve("trains.csv"), trains + "\n");
        assertThat(Run.of("schedule", plan).err()).isEmpty();
    }

    @Test
    void badDaysAreRefusedWithTheirCause() throws IOException {
        Path plan = starter("plan");
        Path actual = Files.writeString(
                folder.resolve("actual.csv"),
                "train,station,departure\nOut/1,Market Cross,8:30\nOtu/2,Market Cross,9:30\n");
        assertThat(Run.of("schedule", plan, "--actual", actual).refused()).contains("actual.csv, line 3", "Otu/2");
        assertThat(Run.of("schedule", plan, "--now", "noonish").refused()).contains("--now", "noonish");
        assertThat(Run.of("schedule", plan, "--cancel", "Good").refused()).contains("--cancel", "Goods");
        assertThat(Run.of("schedule", plan, "--delay", "Goods=5", "--book").refused())
                .contains("-o");
        assertThat(Run.of("optimize", plan, "--free", "Goods").refused()).contains("does not repeat");
    }

    @Test
    void aPathBeforeTheWishedTimeBecomesTheWish() throws IOException {
        Path plan = starter("plan");
        Files.writeString(
                plan.resolve("trains.csv"),
                "name,from,to,departure,speed\nOut,Market Cross,Lakeside,9:00,60\nBack,Lakeside,Market Cross,8:00,60\n");
        assertThat(Run.of("fit", plan, "Out", "--window", "8:00-9:00", "--book").err())
                .contains("The departure of Out is now 08:10.");
        assertThat(plan.resolve("trains.csv")).content().contains("Lakeside,08:10,");
    }

    @Test
    void withNoPathFitSaysWhatIsInTheWay() throws IOException {
        Path plan = Files.createDirectory(folder.resolve("plan"));
        Files.writeString(plan.resolve("stations.csv"), "name,km\nAsh,0\nElm,30\n");
        Files.writeString(
                plan.resolve("trains.csv"),
                "name,from,to,departure,speed\nMail,Ash,Elm,9:00,60\nExtra,Elm,Ash,9:05,60\n");
        Run run = Run.of("fit", plan, "Extra", "--window", "9:05-9:15", "--book");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("No path for Extra", "Mail", "The next path leaves at 09:30");
        assertThat(plan.resolve("booked.csv")).doesNotExist();
    }
}
