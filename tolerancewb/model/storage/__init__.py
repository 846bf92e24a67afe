# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the workbench keeps in a document, and the files that a document rests on."""
