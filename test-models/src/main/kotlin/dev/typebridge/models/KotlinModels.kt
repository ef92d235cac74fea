package dev.typebridge.models

import dev.typebridge.bind.BindName
import dev.typebridge.bind.NotBound
import dev.typebridge.format.DateTimeFormat
import jakarta.validation.constraints.Max
import java.time.LocalDate
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

data class Search(val q: String, @field:Max(100) val size: Int = 20)

data class AllDefaults(val q: String? = null, val size: Int = 20, val tags: List<String> = listOf("new"))

data class Mixed(val q: String = "", var size: Int = 20, var limit: Int = size * 2) {
    var note: String? = null
}

@JvmRecord
data class SearchRecord(val q: String, val size: Int = 20)

data class Person(val first: String, val last: String, val title: String?, val age: Int, val tags: List<String>)

data class Team(val lead: Person, val search: Search = Search("all"))

class Guarded(
    @BindName("n") val name: String = "",
    @NotBound val role: String = "guest",
    private val secret: String = "kept",
) {
    override fun toString() = "$name $role $secret"
}

data class Flags(var isActive: Boolean = false, val isAdmin: Boolean = false)

class Several(val a: Int, val b: Int = 2) {
    constructor(both: Long) : this(both.toInt(), both.toInt())
}

data class Page<T>(val first: T, val rest: List<T> = emptyList())

/** Has more defaults than one mask of the compiler's has bits. */
data class Wide(
    val a0: Int = 0, val a1: Int = 1, val a2: Int = 2, val a3: Int = 3, val a4: Int = 4, val a5: Int = 5,
    val a6: Int = 6, val a7: Int = 7, val a8: Int = 8, val a9: Int = 9, val a10: Int = 10, val a11: Int = 11,
    val a12: Int = 12, val a13: Int = 13, val a14: Int = 14, val a15: Int = 15, val a16: Int = 16, val a17: Int = 17,
    val a18: Int = 18, val a19: Int = 19, val a20: Int = 20, val a21: Int = 21, val a22: Int = 22, val a23: Int = 23,
    val a24: Int = 24, val a25: Int = 25, val a26: Int = 26, val a27: Int = 27, val a28: Int = 28, val a29: Int = 29,
    val a30: Int = 30, val a31: Int = 31, val a32: Int = 32, val a33: Int = 33,
)

@JvmInline
value class UserId(val value: Long) {
    init {
        require(value > 0) { "must be positive" }
    }
}

@JvmInline
value class Sku(val text: String)

@JvmInline
value class Day(@DateTimeFormat(pattern = ["dd/MM/yyyy"]) val date: LocalDate)

data class Purchase(
    @field:Max(1000) val user: UserId,
    val sku: Sku = Sku("none"),
    val referrer: UserId? = null,
    val gift: Sku? = null,
    val friends: List<UserId> = emptyList(),
    @BindName("on") val day: Day? = null,
)

class Session {
    var user: UserId = UserId(1)

    @NotBound
    var owner: UserId = UserId(1)

    override fun toString() = "$user $owner"
}

data class Stock(val count: UInt)

/** Has a parameter that no client could send. */
class Clocked(var q: String = "", val timeout: Duration = 2.seconds) {
    override fun toString() = "$q $timeout"
}

data class Marked(val q: String, @set:NotBound var isAdmin: Boolean = false, @get:BindName("on") val isOn: Boolean = false)

class Accessors(email: String = "@", role: String = "user", private val secret: String = "kept") {
    var email = email
        set(value) {
            require("@" in value)
            field = value.lowercase()
        }
    var role = role
        private set

    override fun toString() = "$email $role $secret"
}

class PartlyPrivate(val q: String, private val secret: String = "kept") {
    override fun toString() = "$q $secret"
}

@JvmInline
value class Nickname(val text: String?)

data class Member(val q: String, val nickname: Nickname = Nickname("none"))

data class Word(val q: String? = null)

data class Phrase(val word: Word, val search: Search? = null)

data class Unbindable(val q: String, @NotBound val owner: String)
