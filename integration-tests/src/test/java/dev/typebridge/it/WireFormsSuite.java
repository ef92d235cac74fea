package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** What real clients send, and the models that other compilers make. */
abstract class WireFormsSuite {

    @Table
    @CsvSource(delimiterString = " | ", textBlock = """
            lists?ids[]=1&ids[]=2&tags[]=a,b&set[]=2&set[]=1 | [1, 2] [a,b] [1, 2]
            lists?ids[10]=3&ids[2]=2&ids[0]=1&tags[0]=a      | [1, 2, 3] [a] []
            lists?ids=1&ids[]=2&tags[x]=a                    | [1] [] []
            lists?ids[]=1&ids[]=x                            | 400 ids[1]/invalid
            namesakes?ids[]=1                                | [] [1]
            twice?tags[]=a                                   | [] null
            bean?ids[]=1&ids[]=2&box[w]=3&n=0                | [1, 2] Box[w=3, h=null, owner=null] 0
            bean?n=1                                         | [] null 1
            bean?box.w=x                                     | 400 box.w/invalid, n/required
            styles?csv=a,b&pipes=1|2&spaces=a%20b&above=a,b  | 2[a, b] 2[1, 2] 2[a, b] 2[a, b]
            styles?csv=a&csv=b,c&pipes=1,2&spaces=a,b        | 3[a, b, c] 2[1, 2] 1[a,b] 0[]
            styles?pipes=1|x                                 | 400 pipes[1]/invalid
            objects                                          | null null []
            objects?box=&boxed.w=1                           | null null []
            objects?box[w]=1&box[height]=2&counts[a]=3       | Box[w=1, h=2, owner=null] {a=3} []
            objects?boxes[0][w]=1&boxes[1][w]=2              | null null [Box[w=1, h=null, owner=null], Box[w=2, h=null, owner=null]]
            objects?box[height]=x&counts[a]=y                | 400 box[height]/invalid, counts[a]/invalid
            objects?box={"w":1,"owner":"me"}&counts={"a":3}  | Box[w=1, h=null, owner=null] {a=3} []
            objects?box={"w":                                | 400 box/invalid
            objects?box={"w":"x"}                            | 400 box.w/invalid
            objects?box=1                                    | 400 box/invalid
            required?n=0&ids[]=1&q=a&box.w=2                 | 0 [1] a 2
            required                                         | 400 n/required, ids/required, q/required, box/required
            required?n=&ids=&q=%20&box=                      | 400 n/required, ids/required, q/required, box/required
            required?n=%20&n=1&ids=&ids=1&q=%20&q=a&box.w=2  | 400 n/required, q/required
            required?n=x&ids=1&box.w=2                       | 400 n/invalid, q/required
            """)
    void readsAQuery(String request, String answer) {
        assertThat(Apps.main().get("wire/" + request).summary()).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            lists    | ids%5B%5D=1&ids%5B%5D=2&tags%5B0%5D=a&tags%5B1%5D=b | [1, 2] [a, b]
            lists    | tags=a&tags[]=b | [] [a]
            objects  | box[w]=1        | Box[w=1, h=null, owner=null]
            objects  | other=1         | null
            required | n=0&tags[]=a    | 0 [a]
            required | tags=           | 400 form:n/required, form:tags/required
            """)
    void readsAForm(String path, String form, String answer) {
        assertThat(Apps.main().form("wire/" + path, form).summary()).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            meta   | -      | application/json         | {"due":"2024-01-02","owner":"me"} | Meta[due=2024-01-02, owner=null] null null null null []
            meta   | blob   | application/json         | {"due":"2024-01-02"} | Meta[due=2024-01-02, owner=null] null null null null []
            meta   | -      | text/plain               | {"due":"2024-01-02"} | Meta[due=2024-01-02, owner=null] null null null null []
            meta   | blob   | application/json         | {"due":"soon"}       | 400 form:meta.due/invalid
            meta   | blob   | application/json         | {"due"               | 400 form:meta/invalid
            meta   | a.png  | image/png                | x                    | 400 form:meta/invalid
            bytes  | a.bin  | application/octet-stream | äb                   | null äb null null null []
            stream | a.json | application/json         | [1]                  | null null [1] null null []
            stream | -      | text/plain               | ab                   | null null ab null null []
            count  | -      | application/json         | 5                    | null null null 5 null []
            count  | -      | application/octet-stream | 5                    | null null null 5 null []
            count  | 5.txt  | text/plain               | 5                    | 400 form:count/invalid
            note   | -      | application/json         | "tea"                | null null null null tea []
            note   | -      | application/json         | {"a":1}              | null null null null {"a":1} []
            note   | -      | text/html;charset=UTF-8  | <b>ä</b>             | null null null null <b>ä</b> []
            sizes  | blob   | application/json         | [1,2]                | null null null null null [1, 2]
            """)
    void readsAPartAsItsMemberWantsIt(String name, String file, String type, String content, String answer) {
        assertThat(multipart("parcel", part(name, file, type, content))).isEqualTo(answer);
    }

    @Test
    void readsParametersFromAMultipartForm() {
        assertThat(multipart("objects", part("box", "blob", "application/json", "{\"w\":1}")))
                .isEqualTo("Box[w=1, h=null, owner=null]");
        assertThat(multipart("objects", part("box[w]", "-", "text/plain", "1")))
                .isEqualTo("Box[w=1, h=null, owner=null]");
        assertThat(multipart(
                        "required", part("n", "-", "application/json", "1") + part("tags", "-", "text/plain", "a")))
                .isEqualTo("1 [a]");
        assertThat(multipart("required", part("other", "-", "text/plain", "a")))
                .isEqualTo("400 form:n/required, form:tags/required");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            kotlin?q=a           | Search(q=a, size=20)
            kotlin?size=101      | 400 q/required, size/Max
            person               | null
            person?person[age]=1 | 400 person.first/required, person.last/required
            value?user=5         | UserId(value=5)
            value?user=0         | 400 user/invalid
            purchase?user=5      | Purchase(user=UserId(value=5), sku=Sku(text=none), referrer=null, gift=null, friends=[], day=null)
            lombok?isActive=true | BuiltSearch(q=null, size=20, tags=[], role=guest, isActive=true)
            inherited?q=a        | PagedSearch(super=Paged(size=20), q=a)
            """)
    void bindsKotlinAndLombok(String request, String answer) {
        assertThat(Apps.main().get("models/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void warnsAtTheStartOfAMemberThatNothingSets() {
        assertThat(Target.shared(Apps.mainApp()).log().get()).containsPattern("Basket.items: .*@BindName.*@NotBound");
    }

    @Test
    void warnsAtTheStartOfARecordAsBeanParam() {
        assumeTrue(
                Target.platform().isOneOf(Platform.JERSEY3, Platform.JERSEY4),
                "Jersey deploys one, and cannot fill it");
        assertThat(Target.shared(Apps.mainApp()).log().get())
                .containsPattern("RecordBean.get.*record as a @BeanParam.*@Bind");
    }

    private static String part(String name, String file, String type, String content) {
        return "--b\r\nContent-Disposition: form-data; name=\"" + name
                + (file.equals("-") ? "" : "\"; filename=\"" + file) + "\"\r\nContent-Type: " + type + "\r\n\r\n"
                + content + "\r\n";
    }

    private static String multipart(String path, String parts) {
        return Apps.main()
                .post("wire/" + path, "multipart/form-data; boundary=b", parts + "--b--\r\n")
                .summary();
    }
}
