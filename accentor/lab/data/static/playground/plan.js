// Ways into a plan's JSON.

export const total = (numbers) => numbers.reduce((sum, n) => sum + n, 0);
export const lengthOf = (syllable) => total(syllable.phone_ms);
export const startOf = (word) => word.syllables[0].start_ms;
export const endOf = (word) => startOf(word) + total(word.syllables.map(lengthOf));
export const wordsOf = (sentence) => sentence.phrases.flatMap((phrase) => phrase.words);

/** The sentences of an answer from `api/plan`, with its other lists hung on the parts that they describe. */
export function annotated({ plan, ipa, reasons, differences }) {
  const shaded = new Set(differences.flatMap((difference) => difference.words));
  const words = plan.sentences.flatMap(wordsOf);
  words.forEach((word, place) => {
    const twins = words.slice(0, place).filter((other) => other.span[0] === word.span[0] && other.text === word.text);
    Object.assign(word, { ipa: ipa[place], differs: shaded.has(place), click: [word.span[0], word.text, twins.length] });
  });
  plan.sentences.forEach((sentence, n) => {
    wordsOf(sentence).forEach((word, place) => (word.reasons = reasons[n].words[place]));
    sentence.phrases.forEach((phrase, place) => (phrase.reasons = reasons[n].phrases[place]));
    sentence.nominals.forEach((nominal, place) => (nominal.branches = reasons[n].nominals[place]));
    sentence.sequences = reasons[n].sequences;
  });
  return plan.sentences.filter((sentence) => wordsOf(sentence).length);
}
