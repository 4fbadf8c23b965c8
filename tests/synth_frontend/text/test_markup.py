"""What chatbots, READMEs, subtitles, e-books and PDFs put in text, and what only looks like it."""

import pytest


def rows(table):
    return [[cell.strip() for cell in line.split(" => ")] for line in table.strip().splitlines()]


SPOKEN = r"""
The area is $\pi r^2$. => the area is pi R squared
$x \leq 10$ => X less than or equal to ten
\(\frac{3}{4}\) or $\frac{a}{b+1}$ => three quarters or A over B plus one
$$\sum_{i=1}^{n} i^3$$ => the sum from I equals one to N of I cubed
\[ f(x) = \sqrt{x_1} \] => F of X equals the square root of X one
$90^\circ$, $50\%$, $\$1,200$ => ninety degrees fifty percent one thousand two hundred dollars
$5 \text{ kg}$ is \boxed{12} => five kilograms is twelve
$5 and $10, or $5-$10 => five dollars and ten dollars or five to ten dollars
Pay $5 + $3 => pay five dollars plus three dollars
Call handlers[name](event) => call handlers name event
[0,1](inclusive) => zero one inclusive
Big【3†source】 [cite: 1, 2] :contentReference[oaicite:0]{index=0}<|im_end|> => big
<think>Let me see.</think>Hello => hello
The <think> tag => the think tag
<think>Never closed => never closed
{\an8}{\i1}Hello\Nthere [00:12.50]♫ friend ♫ => hello there friend
Use [`add`]({{< relref "cli#add" >}} "A title") now => use add now
{{% note %}} Hi {% if x %}there{% endif %} {{< /note >}} => hi there
See :func:`open`, :py:class:`Path` and `$ ls` => see open path and ls
- [🔥 Fetch adapter](#fetch) => fetch adapter
{: .callout .note} Use the `<<` operator => use the less than less than operator
Use `-p`/`--prepare` or `\n` => use dash P or dash dash prepare or backslash N
Like `{}`, `mux.Router` => like left brace right brace mux dot router
In `$(tool root)/plugins` or `O(n)` => in tool root slash plugins or O of N
Use `{name:kind}` => use name kind
Dial *67 first. => dial star six seven first
Big [1][3], a[1][2] => big a one two
some- thing (he said).3 Then => something he said then
$\frac12$, $P(A|B)$ => one half P of A given B
2.5 Cups at 2.4 GHz => two point five cups at two point four gigahertz
docs\New => docs new
T he night. O NCE UPON. I t was. M ary ran. => the night once upon it was mary ran
A long time. B is for ball. T cells die. => a long time B is for ball T cells die
amaz- ing, pre- and post-war => amazing pre and post war
In 44 ʙᴄ. Cʜᴀᴘᴛᴇʀ ᴏɴᴇ => in forty four B C chapter one
H~2~O and [this]{.big #it} => H two O and this
"""

LAID_OUT = r"""
He said it.12 Then he left,3 and so. => He said it. | Then he left, and so.
See Fig.3 now => See Figure three now
**Summary**⏎This is it⏎**Age:** ten => Summary | This is it | Age: ten
the⏎**big dog**⏎barks => the big dog barks
Plan:⏎✅ Fast⏎❌ no docs⏎→ Go⏎That is all => Plan: | Fast | no docs | Go | That is all
🎉 Thanks! 😊 Bye. 👍 => Thanks! | Bye. | thumbs up
Our plan ✨ is a 🚀 => Our plan is a rocket
End.⏎⏎IV⏎⏎So.⏎⏎I⏎⏎Then => End. ¶ four ¶ So. ¶ one ¶ Then
so⏎I⏎think => so I think
[![CI][img]][url] See [docs][1], or read [Help].⏎⏎[img]: a/b.svg => CI See docs, or read Help.
[Rust] is fast.⏎⏎[Rust]:⏎  https://a.org⏎[mit]: LICENSE => Rust is fast.
***Wow***⏎so⏎III⏎Then => Wow | so ¶ three ¶ Then
He [the king] left => He [the king] left
So⏎$$⏎a + b⏎$$⏎Done => So | a plus b | Done
to the⏎⏎12⏎⏎station and⏎Page 3 of 9⏎then => to the station and then
an exam-⏎⏎- 14 -⏎␌THE TITLE⏎ple of⏎␌it => an example of it
Done.⏎7⏎␌Next => Done. ¶ Next
I bought⏎12⏎eggs => I bought twelve eggs
So.⏎1.2. Aims⏎We try => So. ¶ one point two. Aims ¶ We try
1. Mix⏎1. Bake => one: Mix | two: Bake
| May | 5 |⏎| Yes. | No | => May, five | Yes. | No
So⏎⏎  Name   Age⏎  ------ -----⏎  Ann    7⏎⏎End => So ¶ Name, Age | Ann, seven ¶ End
Run⏎⏎    make all⏎    make test => Run ¶ make all | make test
So⏎⏎    A wrapped⏎    quotation => So ¶ A wrapped quotation
> [!NOTE]⏎> Take care => NOTE | Take care
<h1>Tea</h1><ul><li>Hot</li><li>Cold</li></ul> => Tea ¶ Hot | Cold
i. Mix⏎ii. Bake => one: Mix | two: Bake
So.⏎⏎CXII⏎⏎Then => So. ¶ one hundred twelve ¶ Then
Term⏎:   Its sense => Term | Its sense
She got a B-⏎⏎So => She got a B minus ¶ So
"""


@pytest.mark.parametrize(("text", "expected"), rows(SPOKEN))
def test_words(spoken, text, expected):
    assert spoken(text) == expected


@pytest.mark.parametrize(("text", "expected"), rows(LAID_OUT))
def test_lines(punctuated, text, expected):
    assert punctuated(text.replace("⏎", "\n").replace("␌", "\f")) == expected


def test_a_long_line_of_verse_is_a_sentence(punctuated):
    line = "I see a love that has been with me for ever and ever"
    assert punctuated(f"{line}\nA love") == f"{line} | A love"
