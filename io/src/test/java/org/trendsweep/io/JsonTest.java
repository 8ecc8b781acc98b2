package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes in which services and pandas write JSON. A {@code '} in a text is a quote. */
class JsonTest extends Reading {
    private String read(String text) throws IOException {
        return brief(read(file("a.json", text.replace('\'', '"')), InputOptions.DETECT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'date':'2020-01-02','close':1.5},{'close':2,'date':'2020-01-03'},{'date':'2020-01-06','close':null}]",
                "{'date':'2020-01-02','close':1.5}|{'date':'2020-01-03','close':2}|{'date':'2020-01-06','close':NaN}",
                "{'Meta':{'1. Symbol':'A'},'Series':{'2020-01-03':{'1. open':'9','4. close':'2'},'2020-01-02':{'1. open':'9','4. close':'1.5'}}}",
                "{'bpi':{'2020-01-02':1.5,'2020-01-03':2},'disclaimer':'none'}",
                "{'Open':{'1577923200000':9,'1578009600000':9},'Close':{'1577923200000':1.5,'1578009600000':2}}",
                "{'Date':{'0':'2020-01-02','1':'2020-01-03'},'Close':{'0':1.5,'1':2}}",
                "{'columns':['Open','Close'],'index':[1577923200000,1578009600000],'data':[[9,1.5],[9,2]]}",
                "{'dataset':{'column_names':['Date','Settle'],'data':[['2020-01-03',2],['2020-01-02',1.5]]}}",
                "{'schema':{'fields':[{'name':'date'},{'name':'close'}]},'data':[{'date':'2020-01-02T00:00:00.000','close':1.5},{'date':'2020-01-03T00:00:00.000','close':2}]}",
                "{'c':[1.5,2],'h':[3,3],'l':[1,1],'o':[2,2],'s':'ok','t':[1577923200,1578009600]}",
                "{'results':[{'v':5,'o':2,'c':1.5,'h':3,'l':1,'t':1577923200000},{'v':5,'o':2,'c':2,'h':3,'l':1,'t':1578009600000}]}",
                "{'chart':{'result':[{'meta':{'validRanges':['1d','5d','1mo']},'timestamp':[1577975400,1578061800],'indicators':{'quote':[{'close':[8,9]}],'adjclose':[{'adjclose':[1.5,2]}]}}],'error':null}}",
                "{'market_caps':[[1577923200000,8],[1578009600000,9]],'prices':[[1577923200000,1.5],[1578009600000,2]]}",
                "[[1577923200000000000,'2','2.1','1.4','1.5'],[1578009600000000000,'1.9','2.1','1.8','2']]"
            })
    void oneAsset(String text) throws IOException {
        assertThat(read(text)).isEqualTo("a price 2 2020-01-02=1.5 2020-01-03=2.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'X':{'2020-01-02':1,'2020-01-03':2},'Y':{'2020-01-03':4,'2020-01-02':3}}",
                "{'2020-01-02':{'X':1,'Y':3},'2020-01-03':{'X':2,'Y':4}}",
                "{'bars':{'X':[{'t':'2020-01-02','c':1},{'t':'2020-01-03','c':2}],'Y':[{'t':'2020-01-02','c':3},{'t':'2020-01-03','c':4}]}}",
                "[{'symbol':'X','historical':[{'date':'2020-01-02','close':1},{'date':'2020-01-03','close':2}]},{'symbol':'Y','historical':[{'date':'2020-01-02','close':3},{'date':'2020-01-03','close':4}]}]"
            })
    void severalAssets(String text) throws IOException {
        assertThat(read(text))
                .isEqualTo("X price 2 2020-01-02=1.0 2020-01-03=2.0 & Y price 2 2020-01-02=3.0 2020-01-03=4.0");
    }

    @Test
    void faultsAreNamed() throws IOException {
        assertThat(read("{'code':429,'message':'Too many requests'}")).contains("no table", "Too many requests");
        assertThat(read("[{'date':'2020-01-02','close':1}")).contains("ends too early");
        assertThat(read("[{'date':'2020-01-02','close' 1}]")).contains("damaged at line 1");
        assertThat(read("{'2020-01-02':1,'2020-01-02':2}")).contains("two different values");
        assertThat(read("[".repeat(100_000))).contains("limit of 32 levels");
    }

    @Test
    void aFoldersJsonIsReadOnlyWhereThereIsNoOtherData() throws IOException {
        read("{'2020-01-02':1,'2020-01-03':1.01}");
        assertThat(read(folder, InputOptions.DETECT)).extracting(Asset::name).containsExactly("a");
        file("b.csv", "date,close|2020-01-02,1");
        assertThat(read(folder, InputOptions.DETECT)).extracting(Asset::name).containsExactly("b");
        assertThat(warnings).containsExactly("passed over 1 file of another type: a.json");
    }
}
