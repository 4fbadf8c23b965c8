// The IDs that Prolific puts in a listener's link.

const query = new URLSearchParams(location.search);
const PLACEHOLDER = /[{}%]|(PROLIFIC_P|STUDY_|SESSION_)ID/i;

const given = (name) => query.get(name)?.trim() || null;

/** As they came, so that the server can warn the researcher of any that were not filled in. */
export const linkIds = {
  prolific_pid: given("PROLIFIC_PID"),
  study_id: given("STUDY_ID"),
  session_id: given("SESSION_ID"),
};

export const idIsUnfilled = PLACEHOLDER.test(linkIds.prolific_pid ?? "");
export const prolificPid = idIsUnfilled ? null : linkIds.prolific_pid;
