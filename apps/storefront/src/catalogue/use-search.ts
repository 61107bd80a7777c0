import { useLocation, useNavigate, useNavigation } from 'react-router';

type Edit = (search: URLSearchParams) => void;

/** The search in the URL, or the one that is loading, so that a control answers at once. */
export function useSearch(): [URLSearchParams, (edit: Edit) => void] {
  const navigate = useNavigate();
  const shown = useLocation();
  const search = new URLSearchParams((useNavigation().location ?? shown).search);

  function change(edit: Edit) {
    const changed = new URLSearchParams(search);
    edit(changed);
    changed.delete('page');
    void navigate(`?${changed}`, { preventScrollReset: true });
  }
  return [search, change];
}
