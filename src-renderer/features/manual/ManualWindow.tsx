import { useEffect, useRef, useState, type MouseEvent, type ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { useTitle } from '../../ui/use-title';
import { anchorOf, manualPages } from './pages';
import './manual.css';

export function ManualWindow(): ReactElement {
  useTitle('Fragmatic manual');
  const [pages] = useState(manualPages);
  const [place, setPlace] = useState({ page: pages[0]!, anchor: '' });
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const headings = [...article.current!.querySelectorAll('h2, h3')];
    article.current!.scrollTop = 0;
    headings.find(({ textContent }) => anchorOf(textContent) === place.anchor)?.scrollIntoView();
  }, [place]);
  const followLink = (event: MouseEvent): void => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    const [file, anchor = ''] = href.split('#');
    const page = file ? pages.find((other) => other.file === file) : place.page;
    if (page) setPlace({ page, anchor });
  };
  return (
    <div className="window">
      <div className="split">
        <nav className="manual-pages" aria-label="Pages">
          {pages.map((page) => (
            <Button
              key={page.file}
              look="quiet"
              aria-current={page === place.page}
              onClick={() => setPlace({ page, anchor: '' })}
            >
              {page.title}
            </Button>
          ))}
        </nav>
        {/* The HTML is made from our own docs, never from a user's text. */}
        <main
          ref={article}
          className="manual"
          tabIndex={0}
          onClick={followLink}
          dangerouslySetInnerHTML={{ __html: place.page.html }}
        />
      </div>
    </div>
  );
}
