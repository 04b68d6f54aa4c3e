import type { Project } from '@core/project/project';
import { useStore } from 'zustand';
import { app } from '../shell/app';
import type { WorkspaceState } from '../workspace/state';

/** A part of the workspace's state, kept up to date. */
export function useWorkspace<Part>(select: (state: WorkspaceState) => Part): Part {
  return useStore(app.store, select);
}

/** A part of the open project, kept up to date. */
export function useProject<Part>(select: (project: Project) => Part): Part {
  return useWorkspace(({ project }) => select(project));
}
