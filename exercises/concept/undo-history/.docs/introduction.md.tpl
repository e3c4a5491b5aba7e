# Introduction

%{concept:structural-sharing}
