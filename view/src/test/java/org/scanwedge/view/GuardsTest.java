package org.scanwedge.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class GuardsTest {
    private static final String CHANGE = "key=output.prefix&value=x";

    @Test
    void onlyItsOwnNamesAreServedAtAnyPort() throws IOException {
        try (var viewed = new ViewedScanner("0", null)) {
            assertThat(viewed.view.url()).isEqualTo("http://127.0.0.1:" + viewed.port + "/");
            for (String host : new String[] {"localhost", "LocalHost:9000", "127.0.0.1:1", "[::1]:80"}) {
                assertThat(viewed.get("/", "Host: " + host).status()).as(host).isEqualTo(200);
            }
            for (String host :
                    new String[] {"shop.example", "localhost.example", "127.0.0.1.example:80", "", "[::2]"}) {
                assertThat(viewed.get("/", "Host: " + host).status()).as(host).isEqualTo(403);
            }
            assertThat(viewed.get("/../module-info.class").status()).isEqualTo(404);
        }
    }

    @Test
    void anotherOriginCanNeitherChangeNorLook() throws IOException {
        try (var viewed = new ViewedScanner("0", null)) {
            for (String header : new String[] {
                "Origin: http://shop.example", "Origin: null", "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: same-site"
            }) {
                assertThat(viewed.post("/settings", CHANGE, header).status()).isEqualTo(403);
                assertThat(viewed.get("/scene", header).status()).isEqualTo(403);
            }
            assertThat(viewed.get("/trigger?command=start").status()).isEqualTo(404);
            assertThat(viewed.scanner.settings().get("output.prefix")).isEmpty();
            assertThat(viewed.post("/settings", CHANGE, "Origin: http://127.0.0.1:" + viewed.port)
                            .status())
                    .isEqualTo(204);
            assertThat(viewed.get("/", "Sec-Fetch-Site: cross-site").head()).contains("frame-ancestors 'none'");
        }
    }

    @Test
    void offLoopbackAllButThePagesOwnFilesNeedTheToken() throws IOException {
        try (var viewed = new ViewedScanner("0.0.0.0:0", null);
                var other = new ViewedScanner("0.0.0.0:0", null)) {
            String token = URI.create(viewed.view.url()).getQuery();
            String othersToken = URI.create(other.view.url()).getQuery();
            assertThat(token).matches("token=[0-9a-f]{32}");
            assertThat(viewed.log).contains("live view: " + viewed.view.url());
            for (String path : new String[] {"/", "/state", "/scene", "/settings", "/recording"}) {
                assertThat(viewed.get(path).status()).isEqualTo(403);
                assertThat(viewed.get(path + "?" + othersToken).status()).isEqualTo(403);
            }
            assertThat(viewed.post("/settings", CHANGE).status()).isEqualTo(403);
            assertThat(viewed.post("/settings?" + token, CHANGE).status()).isEqualTo(204);
            assertThat(viewed.get("/?" + token, "Host: shop.example").status()).isEqualTo(403);
            assertThat(viewed.get("/view.js").status()).isEqualTo(200);
        }
    }

    @Test
    void aLongBodyIsRefusedBeforeItComes() throws IOException {
        try (var viewed = new ViewedScanner("0", null)) {
            assertThat(viewed.post("/settings", "", "Content-Length: 16385").status())
                    .isEqualTo(413);
        }
    }

    @Test
    void aPortThatIsTakenIsNamed() throws IOException {
        try (var viewed = new ViewedScanner("0", null)) {
            assertThatThrownBy(() -> new ViewedScanner("" + viewed.port, null))
                    .hasMessageStartingWith("the live view cannot listen on 127.0.0.1:" + viewed.port + ": ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "http", "65536", "-1", ":80", "pi:", "::1:80", "http://pi:80"})
    void aBadAddressIsRefused(String address) {
        assertThatThrownBy(() -> ViewAddress.parse(address)).hasMessageContaining("such as 8080");
    }
}
