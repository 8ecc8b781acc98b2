package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;

class AssetInfoFilesTest extends Reading {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "asset,cost,group|GOLD,0.0005,Metals|CORN,,Ags|VIX,0.002,",
                "Group;Ticker;Cost|Metals;GOLD;0,05%|Ags;CORN;n/a|;VIX;20 bp",
                "Our markets||Symbol\tAsset class\tCost (bps)\tNote|GOLD\tMetals\t5\tliquid|CORN\tAgs|VIX\t\t0.2%",
                "\ufeff,sector,cost_pct| GOLD ,Metals,0.05|# grains|CORN,Ags,|VIX,,20bp",
                "[{\"asset\":\"GOLD\",\"cost\":0.0005,\"group\":\"Metals\"},{\"asset\":\"CORN\",\"group\":\"Ags\"},{\"asset\":\"VIX\",\"cost\":\"20bp\"}]"
            })
    void everySpellingGivesTheSameFacts(String text) throws IOException {
        AssetInfo info = AssetInfoFiles.read(file("assets.csv", text), warnings::add);
        assertThat(info.assets()).containsExactly("CORN", "GOLD", "VIX");
        assertThat(info.groups()).containsExactly("Ags", "Metals");
        assertThat(info.group("GOLD")).hasValue("Metals");
        assertThat(info.group("VIX")).isEmpty();
        assertThat(info.cost("GOLD")).hasValueCloseTo(0.0005, within(1e-18));
        assertThat(info.cost("VIX")).hasValueCloseTo(0.002, within(1e-18));
        assertThat(info.cost("CORN")).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void aTitleWithADateDoesNotDecideTheSeparator(String separator) throws IOException {
        String text =
                "Markets as of 2024-06-28 16:00||asset~group|GOLD~Precious metals|CORN~Ags".replace("~", separator);
        assertThat(AssetInfoFiles.read(file("assets.csv", text), warnings::add).groups())
                .containsExactly("Ags", "Precious metals");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "asset,weight|GOLD,0.6|CORN,0.4|VIX,0",
                "Ticker;Weight|GOLD;60%|CORN;40 %|VIX;0%",
                "asset;weight|GOLD;0,6|CORN;0,4|VIX;0"
            })
    void weightsAreReadAsWritten(String text) throws IOException {
        AssetInfo info = AssetInfoFiles.read(file("assets.csv", text), warnings::add);
        assertThat(info.weight("GOLD")).hasValueCloseTo(0.6, within(1e-15));
        assertThat(info.weight("CORN")).hasValueCloseTo(0.4, within(1e-15));
        assertThat(info.weight("VIX")).hasValue(0);
    }

    @Test
    void aGuessedCharacterSetIsWarnedOf() throws IOException {
        Path file = Files.write(
                folder.resolve("assets.csv"), "asset,group\nGOLD,Métaux\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(AssetInfoFiles.read(file, warnings::add).groups()).containsExactly("Métaux");
        assertThat(warnings).singleElement().asString().contains("not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            value = {
                "asset,cost|A,0.001|B,0.002|A,0.001>line 4, column 'asset': 'A' is repeated from line 2",
                "asset,cost|A,-5bp>line 2, column 'cost': the cost '-5bp' is negative",
                "asset,cost|A,25>the cost '25' is 100% or more",
                "asset,cost|A,cheap>'cheap' is not a cost",
                "asset,cost|A,0.001|B,0,002>line 3 has 3 cells where the header has 2",
                "asset,group|,Metals>the asset has no name",
                "asset,cost,cost (bp)|A,0.001,10>mean the same",
                "asset,colour|A,red>needs a header with 'asset' and any of 'cost', 'group' and 'weight'",
                "asset,cost>it lists no asset"
            })
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> AssetInfoFiles.read(file("assets.csv", text), warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("assets.csv", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            value = {
                "asset,commission|A,0.0004>0.0004>took 'commission'",
                "Fees by asset,as of 2024,|,,|asset,group,fee_bps|A,x,4>0.0004>took 'fee_bps'",
                "asset,group,commission|A,x,4.95>>passed over 'commission'",
                "asset,group,fee,commission|A,x,1bp,2bp>>passed over 'fee', 'commission'",
                "asset,cost,slippage,lot|A,4bp,1bp,100>0.0004>passed over 'slippage';",
                "asset,group,Kosten|A,x,0.001>>passed over 'Kosten'"
            })
    void aCostUnderAnotherNameIsReadOrNamed(String text, Double cost, String warning) throws IOException {
        assertThat(AssetInfoFiles.read(file("assets.csv", text), warnings::add).cost("A"))
                .isEqualTo(cost == null ? OptionalDouble.empty() : OptionalDouble.of(cost));
        assertThat(warnings).singleElement().asString().contains(warning);
    }
}
