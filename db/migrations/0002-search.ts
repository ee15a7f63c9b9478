import { script } from './script.ts';

export const search = script(String.raw`
create extension if not exists pg_trgm;
create extension if not exists unaccent;
create extension if not exists fuzzystrmatch;

-- Text as it is compared: without case or accents.
create function fold(original text) returns text language sql immutable parallel safe
  return case
    when octet_length(original) = length(original) then lower(original collate "C")
    else translate(
      lower(normalize(unaccent('unaccent'::regdictionary, normalize(original, nfkd)), nfc) collate "und-x-icu"),
      'ς', 'σ') collate "C"
  end;

-- array_to_string is not marked immutable, though for text it is.
create function joined(parts text[]) returns text language sql immutable parallel safe
  return array_to_string(parts, E'\n');

-- A LIKE pattern in which only * is special.
create function like_pattern(typed text) returns text language sql immutable parallel safe
  return replace(regexp_replace(fold(typed), '[\\%_]', '\\\&', 'g'), '*', '%');

-- A regular expression for one whole word, in which only * is special.
create function word_pattern(typed text) returns text language sql immutable parallel safe
  return '(?<![[:alnum:]])'
    || replace(regexp_replace(fold(typed), '[\\^$.|?+(){}\[\]]', '\\\&', 'g'), '*', '[^[:space:]]*')
    || '(?![[:alnum:]])';

create procedure index_for_search(target regclass, texts text) language plpgsql as $$
begin
  execute format('alter table %s add search text generated always as (fold(joined(array[%s]))) stored', target, texts);
  execute format('create index %I on %s using gin (search gin_trgm_ops)', target || '_search', target);
end $$;

-- Only an index's owner may file its pending entries.
create function flush_search(target regclass) returns bigint language sql security definer set search_path from current
  return gin_clean_pending_list((target || '_search')::regclass);

-- LIKE is not leakproof, so under row-level security it cannot use an index. This function runs as
-- the owner and applies the office itself. Its answers are only candidates: the caller still checks
-- which rows and fields the asker may see.
create function search_candidates(target regclass, words text[]) returns setof integer
language plpgsql stable security definer set search_path from current rows 20 as $$
begin
  return query execute format(
    'select id from %s where office_id = current_office() and %s', target,
    (select string_agg(format('search like %L', '%' || like_pattern(word) || '%'), ' and ') from unnest(words) as word));
end $$;
`);
