package dev.typebridge.example.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.chrome.ChromeDriver;

/** What axios and {@code FormData} really send, from a browser in Berlin. */
class AxiosIT {

    private static WeldContainer beans;
    private static HttpServer server;
    private static ChromeDriver browser;

    @BeforeAll
    static void start() {
        beans = new Weld().skipShutdownHook().initialize();
        server = GrizzlyHttpServerFactory.createHttpServer(
                URI.create("http://127.0.0.1:0/"),
                new ResourceConfig(Parcels.class)
                        .property(ServerProperties.WADL_FEATURE_DISABLE, true)
                        .property(CommonProperties.PROVIDER_DEFAULT_DISABLE, "DATASOURCE"));
        browser = Chromium.start();
        browser.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Europe/Berlin"));
        browser.get(
                "http://127.0.0.1:" + server.getListeners().iterator().next().getPort() + "/");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
        server.shutdownNow();
        beans.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "axios.get('lists', {params: data})",
                "axios.get('lists', {params: data, paramsSerializer: {indexes: true}})",
                "axios.get('lists', {params: data, paramsSerializer: {indexes: null}})",
                "axios.post('lists', data, {headers: {'Content-Type': 'application/x-www-form-urlencoded'}})"
            })
    void listsArriveWhole(String call) {
        assertThat(answer("const data = {ids: [3, 1, 2], tags: ['Doe, Jo', 'ä & ö+']};", call))
                .isEqualTo("[3, 1, 2] Doe, Jo|ä & ö+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "axios.get('parcel', {params: data})",
                "axios.get('parcel', {params: data, paramsSerializer: {dots: true}})",
                "axios.post('parcel', data, {headers: {'Content-Type': 'application/x-www-form-urlencoded'}})",
                "axios.postForm('parcel', data)"
            })
    void nestedObjectsArriveWhole(String call) {
        String data = """
                const data = {
                  ids: [1, 2],
                  address: {city: 'Köln', floors: ['1', '2a']},
                  lines: [{sku: 'A-1', qty: 2}, {sku: 'B-2', qty: 3}],
                  notes: {door: 'left'},
                  sent: new Date(2024, 2, 9, 11)
                };
                """;

        assertThat(answer(data, call))
                .isEqualTo("Parcel[ids=[1, 2], address=Address[city=Köln, floors=[1, 2a]],"
                        + " lines=[Line[sku=A-1, qty=2], Line[sku=B-2, qty=3]], notes={door=left},"
                        + " sent=2024-03-09T10:00:00Z]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter", "JSON.stringify(filter)"})
    void aNamedObjectArrivesInBracketsOrAsJson(String value) {
        assertThat(answer(
                        "const filter = {city: 'Köln', floors: ['1', '2a']};",
                        "axios.get('filter', {params: {filter: " + value + "}})"))
                .isEqualTo("Address[city=Köln, floors=[1, 2a]]");
    }

    @Test
    void datesKeepTheDayAndTheTimeThatTheUserSaw() {
        assertThat(answer(
                        "const at = new Date(2024, 2, 9, 11);",
                        "axios.get('dates', {params: {at, now: at.getTime(), day: new Date(2024, 2, 9), time: at}})"))
                .isEqualTo("2024-03-09T10:00:00Z 2024-03-09T10:00:00Z 2024-03-09 2024-03-09T11:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new Blob([json], {type: 'application/json'})", "json"})
    void aJsonPartArrivesBesideAFile(String part) {
        assertThat(upload("{title: 'Tee für 2', due: '2024-03-09', lines: [{sku: 'A-1', qty: 2}]}", part))
                .isEqualTo("Meta[title=Tee für 2, due=2024-03-09, lines=[Line[sku=A-1, qty=2]]]"
                        + " Müller.txt=Grüße [0, -1] [1, 2]");
    }

    @Test
    void aMistakeInAJsonPartHasItsPath() {
        assertThat(upload("{due: '2024-02-30', lines: [{qty: 1.5}]}", "new Blob([json], {type: 'application/json'})"))
                .isEqualTo("400 meta.due/invalid meta.lines[0].qty/lossy");
    }

    private static String upload(String meta, String part) {
        return answer("""
                const json = JSON.stringify(%s);
                const form = new FormData();
                form.append('meta', %s);
                form.append('file', new File(['Grüße'], 'Müller.txt', {type: 'text/plain'}));
                form.append('seal', new Blob([new Uint8Array([0, 255])]));
                form.append('pages', 1);
                form.append('pages', 2);
                """.formatted(meta, part), "axios.post('upload', form)");
    }

    /** Gives the body of a success; else the status, and the name and code of each error. */
    private static String answer(String before, String call) {
        return (String) browser.executeScript(before + "return " + call + """
                .then(
                  response => response.data,
                  ({response}) => [response.status, ...(response.data.errors ?? []).map(e => e.name + '/' + e.code)].join(' '));
                """);
    }
}
