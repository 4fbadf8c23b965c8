"""In each sentence, / marks a gap that must break and _ one that must not."""

import re

import pytest

import accentor


def check(marked):
    text, wanted = "", {}
    for part in re.split(r" ([/_]) ", marked):
        if part in ("/", "_"):
            wanted[len(text)] = part
            text += " "
        else:
            text += part
    ends = {p.words[-1].span[1] for s in accentor.analyze(text).sentences for p in s.phrases}
    found = {n: "/" if len(text[:n].rstrip(',)"')) in ends else "_" for n in wanted}
    assert wanted
    assert found == wanted


@pytest.mark.parametrize(
    "marked",
    [
        "A fire was glowing in the stove / and frost was shining on the windows.",
        "Arsenal were drawn at home to Stoke / and Chelsea will play host to Leeds.",
        "If someone else pushes to the branch / or the ten minute period passes, it is final.",
        "I fed the cat / and the neighbours complained.",
        "It makes its trucks in Salem, South Carolina / but its cars come from Europe.",
        "The minister said that teachers _ and nurses would be paid more.",
        "Lee said on Thursday the United States _ and China were close to a deal.",
        "Anyone who is rude to a customer _ or a colleague is sent home.",
        "Do you want to delete this folder _ and any messages it contains?",
        "The only route has heavy traffic / is that going to be okay?",
        "The plan is fraught with risks _ though as the rupee falls.",
        "Maximum size of the cache / The default is ten.",
        "She reads the newspaper _ The Times when she is at home.",
    ],
)
def test_a_second_clause_starts_a_phrase_and_a_second_noun_does_not(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "But when the commotion subsided / he looked at her and winked.",
        "When school was dismissed / the children ran down to the river.",
        "If you have more than one key / it will ask you to select one.",
        "When the object is deleted everything _ it allocated will be freed again.",
        "He complains because the whisky isn't as good as some _ he once tasted in Belfast.",
        "As we entered _ the room in the wake of the inspector everyone ceased his occupation.",
        "But when Kerchak spoke to _ her about it Kala threatened to run away from the tribe.",
        "His claim that he can't comply _ because he's being audited is nonsense.",
        "If the configuration file _ you selected is missing, make another.",
        "He left the room, with that irresistible air of finality _ he could assume at will.",
    ],
)
def test_an_opening_ends_before_the_main_subject(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "Habitat loss, warmer seas, and pollution / are driving many species to extinction.",
        "Regular monitoring of water quality and infrastructure performance / is essential to "
        "ensure that standards are met.",
        "Oak, hickory or mesquite / is a popular choice for smoking.",
        "Last night, Tom and Ann _ were late for dinner again.",
        "The latest numbers suggest the nation's trade surplus _ with Canada rose to a record.",
        'The famous saying that "God _ is dead" never meant a literal death.',
    ],
)
def test_a_subject_breaks_at_its_end_if_anywhere(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "The ruling could force the administration _ to pump billions of dollars into insurers.",
        "Ministers are anxious to avoid a strike in the lead-up _ to the next general election.",
        "The singer's later music shares a similar warmth _ and emotional depth with her work.",
        "The office admitted that it had potentially significant _ and far-reaching implications.",
        "The controversial auction was dramatically halted just moments _ before it was to begin.",
        "Can you tell me about a time _ when you had to handle a difficult customer?",
        "The temperature will be between seventy degrees Fahrenheit _ and one hundred degrees "
        "Fahrenheit on Monday.",
        "Yet there was in his condescension _ and disdain no trace of spuriousness.",
        "The White House said he would sign the orders _ on Thursday afternoon as opponents of the "
        "tariffs engaged in last-minute lobbying.",
        "Spending could easily be reduced in a way _ that is proportional to income.",
        "The laboratory conducts research in areas _ such as robot vision and manipulation.",
        "It includes labelling software which lets people design _ and print customised covers.",
        "The assistant gathers information about the customer's preferences _ and needs in order "
        "to give advice.",
        "More than a few traders and investors are no doubt _ looking forward to happy hour.",
        "We are as powerless to conceive the moral of it _ all as the dog is to understand us.",
        "He decided to quit and use his considerable skills to try _ and help friends in the arts.",
        "The tool will read the file extension of the script _ being run and monitor that instead.",
        "The packageManager field defines _ which package manager is expected to be used.",
    ],
)
def test_no_break_parts_a_word_from_what_completes_it(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "Spread the sesame seeds evenly on a baking sheet / and toast them for five minutes.",
        "The pull request can be fast-tracked / if two collaborators approve it.",
        "You can override the default log level / by supplying an object with a level.",
    ],
)
def test_a_long_sentence_breaks_before_a_predicate_or_a_modifier_of_its_clause(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "This is a safer, _ more efficient method.",
        "He was driven by jealous, _ insane fury.",
        "He and his wife are blunt, _ outspoken people.",
        "Cold, _ hard facts are needed.",
        "Three tall, _ grey towers stood there.",
        "It offers fast, _ secure payments.",
        "First, / small firms must act.",
        "He ran fast, / small dogs followed him.",
        "In general, / stainless steel is cheap.",
        "The night was cold, / thick fog covered the town.",
        "Well, _ I never saw it.",
        "We download it as a single _ (compressed) _ file and read it.",
        "Many people think _ (the tax cuts) _ were a gift.",
        "Anything you write / (including comments) / should be clear.",
        "Ask Jane / (the author) / today.",
        "While most are non-magnetic, / specific grades can be magnetic.",
        "But in April, / Oregon-based Moda was sued.",
        "It was praised by Kevin Hogan, / senior manager at Acme.",
        "It needs a secure site, / that is, HTTPS is necessary.",
        "If it rains, _ however, we stay.",
        "Give your reason, / for example, a new job.",
        "To the fans, / thank you.",
    ],
)
def test_a_mark_inside_a_phrase_makes_no_break_and_its_look_alike_does(marked):
    check(marked)
